// This folder holds all that the runtime relies on beyond plotly.js's documented API. A new release
// is checked against it. Elsewhere, the types give no access to these fields.
import type { Attributes, Frame, Trace } from '../../figure/types.js';
import type { GraphDiv, Listener } from '../types.js';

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

/** All but `_transitionData` and `calcdata` are there once the element has been drawn in. */
interface Insides {
  calcdata?: unknown;
  _fullData: FullTrace[];
  _fullLayout: FullLayout;
  _transitionData?: { _frames?: Frame[]; _animationRaf?: unknown };
  _ev: Record<'prependListener' | 'removeListener', (name: string, listener: Listener) => void>;
}

export function insidesOf(gd: GraphDiv): Insides {
  return gd as GraphDiv & Insides;
}
