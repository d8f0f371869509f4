// The links of a sankey that plotly.js draws.
import { asColumn } from '../../../figure/arrays.js';
import { getPath } from '../../../figure/path.js';
import { toNumber } from '../../../model/axis/numbers.js';

export type FlowEnds = [source: number, target: number];

/** The links that have the number of a node at each end, whatever their value. */
export function statedLinks(
  link: unknown,
  counts: (row: number) => boolean = () => true,
): FlowEnds[] {
  const targets = columnAt(link, 'target');
  return columnAt(link, 'source')
    .map((source, row): FlowEnds => [toNumber(source), toNumber(targets[row])])
    .filter(
      (ends, row) => counts(row) && ends.every((node) => Number.isInteger(node) && node >= 0),
    );
}

/** Only a link with a positive value is drawn. */
export function drawnLinks(link: unknown): FlowEnds[] {
  const values = columnAt(link, 'value');
  return statedLinks(link, (row) => toNumber(values[row]) > 0);
}

/** Whether some path along the links comes back to its start. */
export function hasCircle(links: FlowEnds[]): boolean {
  // A link from a node that nothing flows into is part of no circle.
  for (let left = links; left.length > 0;) {
    const fed = new Set(left.map(([, target]) => target));
    const rest = left.filter(([source]) => fed.has(source));
    if (rest.length === left.length) return true;
    left = rest;
  }
  return false;
}

export function columnAt(holder: unknown, path: string): unknown[] {
  return Array.from(asColumn(getPath(holder, path)) ?? []);
}
