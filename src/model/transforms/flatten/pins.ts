import type { Attributes } from '../../../figure/types.js';

/** What the layout must state for plain traces to draw as the transformed ones did. */
export interface LayoutPins {
  /** Values to write, by path in the layout. */
  values: Attributes;
  /** Whether a value, written or not, depends on several traces at once. */
  shared: boolean;
  /** Axes ordered by value, on which categories of equal value may now come in another order. */
  ties: string[];
}
