import { getOwn, setOwn } from '../figure/path.js';
import { isAttributes, objectsIn, type Frame } from '../figure/types.js';
import { readTraceList } from '../model/plot/arguments.js';
import { framesByName, resolveFrame } from '../model/plot/frames.js';
import { expandPaths } from '../model/plot/merge.js';
import { areDrawnAlike, storedFrames, supplyPatch } from './internals/animation.js';
import type { LivePlot } from './live-plot.js';
import { isTransformPath } from './uses-transforms.js';

/**
 * plotly.js announces a frame before it applies it, and would put the frame's `transforms` in place
 * of the trace's. So they are taken out of it and merged item by item. Returns the frame as it was.
 */
export function prepareFrame(plot: LivePlot, frame: Frame, name: string | null): Frame {
  const { gd } = plot;
  const { data } = frame;
  if (!Array.isArray(data)) return frame;
  // plotly.js has merged a named frame with its base frames, and has lost transforms in doing so.
  const stored = framesByName({ data: [], frames: storedFrames(gd) });
  const patches = [...(name === null ? data : (resolveFrame(stored, name).data as unknown[]))];
  const traces = readTraceList(frame.traces, gd.data.length);

  for (const [position, patch] of objectsIn(data)) {
    const rest = Object.fromEntries(Object.entries(patch).filter(([key]) => !isTransformPath(key)));
    supplyPatch(data, position, () => {
      applyTransforms(plot, traces[position]!, patches[position]);
      return rest;
    });
  }
  return { ...frame, data: patches };
}

function applyTransforms(plot: LivePlot, input: number, patch: unknown): void {
  const [trace, { transforms }] = [plot.gd.data[input], expandPaths(patch)];
  if (trace && Array.isArray(transforms)) {
    if (!Array.isArray(trace.transforms)) trace.transforms = [];
    mergeInto(trace.transforms as object, transforms);
  }
  // plotly.js decides whether it can move the points by the drawn trace that has the input's index.
  const first = plot.drawn.findIndex((one) => one.input === input);
  if (!areDrawnAlike(plot.gd, input, first)) plot.needsRedraw = true;
}

/** In place, so that the transforms go on following the caller's objects. */
function mergeInto(target: object, patch: object): void {
  for (const [key, value] of Object.entries(patch)) {
    if (!isAttributes(value) || 'bdata' in value) {
      if (value !== undefined) setOwn(target, key, value);
      continue;
    }
    if (!isAttributes(getOwn(target, key))) setOwn(target, key, {});
    mergeInto(getOwn(target, key) as object, value);
  }
}

/** Frames given as objects, each with a list of its own for `prepareFrame` to edit. */
export function withOwnLists(frames: unknown): unknown {
  if (Array.isArray(frames)) return frames.map(withOwnLists);
  const data = getOwn(frames, 'data');
  return Array.isArray(data) ? { ...(frames as Frame), data: [...data] } : frames;
}
