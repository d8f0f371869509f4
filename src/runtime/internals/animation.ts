import { controlsOf } from '../../figure/controls.js';
import { getOwn } from '../../figure/path.js';
import type { Attributes, Frame } from '../../figure/types.js';
import type { GraphDiv } from '../types.js';
import { insidesOf } from './types.js';

/** The API has no way to read the frames back. */
export function storedFrames(gd: GraphDiv): Frame[] | undefined {
  return insidesOf(gd)._transitionData?._frames;
}

/** A transition paints only part of a plot, so the runtime must know when one may be under way. */
export function isAnimating(gd: GraphDiv): boolean {
  return Boolean(insidesOf(gd)._transitionData?._animationRaf);
}

/**
 * plotly.js reads an item of a frame's `data` when its turn comes, after the last frame has been
 * cleared away. No event marks that moment.
 */
export function supplyPatch(data: unknown[], position: number, get: () => Attributes): void {
  Object.defineProperty(data, position, { get });
}

/** Whether a transition can move the points depends on the module that draws a trace. */
export function areDrawnAlike(gd: GraphDiv, at: number, other: number): boolean {
  const { _fullData: resolved } = insidesOf(gd);
  return resolved[at]?._module === resolved[other]?._module;
}

/** A control passes on the arguments of its resolved copy, and nothing else tells who is calling. */
export function isFrameOfControl(gd: GraphDiv, frame: Frame): boolean {
  return controlsOf({ data: [], layout: insidesOf(gd)._fullLayout }).some(({ attributes }) =>
    [attributes.args, attributes.args2].some((args) => getOwn(args, 0) === frame),
  );
}
