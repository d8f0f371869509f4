import { controlsOf } from '../figure/controls.js';
import { getOwn } from '../figure/path.js';
import type { Attributes, Figure } from '../figure/types.js';

export function isTransformPath(path: string): boolean {
  return /^transforms\b/.test(path);
}

/** Whether any of these traces, updates or parts of a frame holds or sets `transforms`. */
export function setsTransforms(list: unknown): boolean {
  const isSet = ([path, value]: [string, unknown]): boolean =>
    value !== undefined && isTransformPath(path);
  return Array.isArray(list) && list.some((item) => Object.entries(item ?? {}).some(isSet));
}

export function framesSetTransforms(frames: unknown): boolean {
  return Array.isArray(frames) && frames.some((frame) => setsTransforms(getOwn(frame, 'data')));
}

/** Whether a call sets `transforms`, by its first argument after the element. */
export function bringsTransforms(method: string, first: unknown): boolean {
  if (method === 'animate' || method === 'addFrames') return framesSetTransforms([first].flat());
  return typeof first === 'string' ? isTransformPath(first) : setsTransforms([first].flat());
}

/** Whether a figure has transforms or shared columns, or can get transforms from a control or a frame. */
export function usesTransforms(figure: Attributes): boolean {
  return (
    setsTransforms(figure.data) ||
    Boolean(figure.dataset) ||
    framesSetTransforms(figure.frames) ||
    controlsOf(figure as Figure).some(({ method, attributes: { args, args2 } }) =>
      [args, args2].some((list) => bringsTransforms(method, getOwn(list, 0))),
    )
  );
}
