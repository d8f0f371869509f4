import type { Attributes, Frame, Layout, Trace } from '../figure/types.js';

export type Method = (...args: unknown[]) => unknown;
type Listener = (event: unknown) => unknown;

/** What the runtime uses of a plotly.js module. */
export interface Plotly extends Attributes {
  version: string;
  register(modules: unknown): void;
  Fx: Record<string, Method>;
  Snapshot: Record<string, Method>;
}

/** A trace as plotly.js has resolved it. */
export interface FullTrace extends Attributes {
  index: number;
  uid: string;
  _input: Trace;
  _module?: { basePlotModule: { name: string } };
}

interface FullLayout extends Attributes {
  /** By uid and path, what each attribute was before the reader changed it. */
  _tracePreGUI: Record<string, Attributes | undefined>;
  _guiEditing?: boolean;
}

/** The element that holds a plot. */
export interface GraphDiv {
  data: Trace[];
  layout: Layout;
  calcdata?: unknown;
  _fullData: FullTrace[];
  _fullLayout: FullLayout;
  _transitionData?: { _frames?: Frame[]; _animationRaf?: unknown };
  _ev: Record<'prependListener' | 'removeListener', (name: string, listener: Listener) => void>;
  on(name: string, listener: Listener): unknown;
  once(name: string, listener: Listener): unknown;
  emit(name: string, event?: unknown): void;
}
