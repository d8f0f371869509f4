import type { Internals } from '../plotly-types.js';

export function readLayout(fullLayout: Internals): Record<string, unknown> {
  const annotations: Internals[] = fullLayout.annotations ?? [];
  return { annotations: annotations.filter((note) => note.visible).map((note) => note.text) };
}
