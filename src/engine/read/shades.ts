import type { LegendEntry } from '../../drawing/paint.js';
import type { DrawnTrace } from '../../drawing/types.js';
import type { Internals } from '../plotly-types.js';

/**
 * Once a pie has used up its colourway, plotly.js goes on with lighter and darker shades of it,
 * which 4 rounds another way (`#e77c7d` for `#e77c7c`). So a shade is read as its place in that order.
 */
export function nameShades(
  fullLayout: Internals,
  traces: DrawnTrace[],
  legend: LegendEntry[],
): void {
  const names = new Map<unknown, string>();
  for (const { type, marks } of traces) {
    const colorway: unknown[] | undefined = fullLayout[`${type}colorway`];
    if (!colorway || !marks?.color) continue;
    marks.color = marks.color.map((color) => {
      // Colours that the figure gives are held as rgb().
      if (!String(color).startsWith('#') || colorway.includes(color)) return color;
      if (!names.has(color)) names.set(color, `shade ${names.size + 1} of the colourway`);
      return names.get(color);
    });
  }
  for (const entry of legend) if (names.has(entry.color)) entry.color = names.get(entry.color);
}
