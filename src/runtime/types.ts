import type { Attributes, Layout, Trace } from '../figure/types.js';

export type Method = (...args: unknown[]) => unknown;
export type Listener = (event: unknown) => unknown;

/** What the runtime uses of a plotly.js module. */
export interface Plotly extends Attributes {
  version: string;
  register(modules: unknown): void;
  Fx: Record<string, Method>;
  Snapshot: Record<string, Method>;
}

/** The element that holds a plot. */
export interface GraphDiv {
  data: Trace[];
  layout: Layout;
  on(name: string, listener: Listener): unknown;
  once(name: string, listener: Listener): unknown;
  emit(name: string, event?: unknown): void;
}
