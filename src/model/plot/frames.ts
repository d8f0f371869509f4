import { getOwn } from '../../figure/path.js';
import { isAttributes, objectsIn, type Figure, type Frame } from '../../figure/types.js';
import { readTraceList } from './arguments.js';
import { InvalidCall } from '../../figure/edit.js';
import { merge } from './merge.js';
import { LAYOUT_LISTS } from './relayout.js';
import { TRACE_LISTS } from './restyle.js';

/** A figure's frames as plotly.js files them: a repeated name keeps the last, in the first's place. */
export function framesByName(figure: Figure): Map<string, Frame> {
  const frames = new Map<string, Frame>();
  let unnamed = 0;
  for (const [, frame] of objectsIn(figure.frames)) {
    frames.set(textOf(frame.name) || `frame ${unnamed++}`, frame);
  }
  return frames;
}

/** A named frame with its chain of `baseframe`s merged in. Its `traces` are spelled out. */
export function resolveFrame(frames: ReadonlyMap<string, Frame>, name: string): Frame {
  const chain = new Set<Frame>();
  let next = frames.get(name);
  while (next && !chain.has(next)) {
    chain.add(next);
    next = frames.get(textOf(next.baseframe));
  }
  const patches = new Map<unknown, unknown>();
  let layout: unknown;
  for (const frame of [...chain].reverse()) {
    if (frame.layout) layout = merge(layout, frame.layout, LAYOUT_LISTS);
    for (const [at, patch] of (Array.isArray(frame.data) ? frame.data : []).entries()) {
      const trace = frame.traces ? getOwn(frame.traces, at) : at;
      if (trace != null) patches.set(trace, merge(patches.get(trace), patch, TRACE_LISTS));
    }
  }
  return { name, data: [...patches.values()], traces: [...patches.keys()], layout };
}

/**
 * The resolved frames that `animate(gd, ...args)` plays, in order: all, a group, a list of names and
 * objects, or one object. None if a name is unknown. `fromcurrent` counts as from the start.
 */
export function framesPlayed(
  frames: ReadonlyMap<string, Frame>,
  [which, options]: readonly unknown[],
): Frame[] {
  const wanted: unknown[] = isAttributes(which)
    ? [which]
    : Array.isArray(which)
      ? which.filter((item) => isAttributes(item) || isName(item))
      : [...frames.keys()].filter(
          (name) => which == null || (isName(which) && `${frames.get(name)!.group}` === `${which}`),
        );
  if (wanted.some((item) => isName(item) && !frames.has(`${item}`))) return [];
  const played = wanted.map((item) =>
    isAttributes(item) ? item : resolveFrame(frames, `${item}`),
  );
  return getOwn(options, 'direction') === 'reverse' ? played.reverse() : played;
}

/** The figure once a resolved frame has been played. */
export function applyFrame(figure: Figure, frame: Frame): Figure {
  const patches: unknown[] = Array.isArray(frame.data) ? frame.data : [];
  const data = figure.data.slice();
  const traces = readTraceList(frame.traces, data.length).slice(0, patches.length);
  for (const [position, at] of traces.entries()) {
    if (!data[at]) throw new InvalidCall(`there is no trace ${at}`);
    data[at] = merge(data[at], patches[position], TRACE_LISTS);
  }
  if (!frame.layout) return { ...figure, data };
  return { ...figure, data, layout: merge(figure.layout, frame.layout, LAYOUT_LISTS) };
}

function isName(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

function textOf(value: unknown): string {
  return isName(value) ? `${value}` : '';
}
