/** Far above real use. Beyond them the figure is refused before time or memory runs out. */
export const LIMITS = {
  /** Sets of traces that have controls of their own. Each state is one of the whole figure. */
  clusters: 100,
  /** States of controls that act together, besides one for each control. */
  states: 20_000,
  /** States times the rows of the transformed traces. */
  rowsRead: 500_000_000,
  /** Values in the precomputed arrays of all states. */
  values: 20_000_000,
};
