import type { DOMWindow } from 'jsdom';

/** The insides of plotly.js, which have no types and differ from release to release. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Internals = Record<string, any>;

/** The element that holds a plot. */
export type PlotElement = HTMLElement & Internals;

/** A window with one build of plotly.js loaded. */
export interface Page {
  window: DOMWindow;
  Plotly: Internals;
  /** True in a real browser, which has WebGL. */
  isBrowser?: boolean;
}

/** A resolved trace's index in `gd.data`. Under figshift's runtime, `index` counts expanded traces. */
export function inputIndexOf(trace: Internals): number {
  return trace.inputIndex ?? trace.index;
}
