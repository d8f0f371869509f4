// The links of a sankey that plotly.js draws.
import { asColumn } from '../../../figure/arrays.js';
import { getPath } from '../../../figure/path.js';
import { toNumber } from '../../../model/axis/numbers.js';

export type Link = [source: number, target: number];

/** A link needs a positive value, and the number of a node at each end. */
export function drawnLinks(link: unknown): Link[] {
  const [sources, targets, values] = ['source', 'target', 'value'].map((name) =>
    columnAt(link, name).map(toNumber),
  ) as [number[], number[], number[]];
  return values
    .flatMap((value, at): Link[] => (value > 0 ? [[sources[at]!, targets[at]!]] : []))
    .filter((ends) => ends.every((node) => Number.isInteger(node) && node >= 0));
}

/** Whether some path along the links comes back to its start. */
export function hasCircle(links: Link[]): boolean {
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
