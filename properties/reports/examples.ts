import { readLegacyCases } from '../legacy-cases.js';
import type { Attributes, Figure } from '../../src/figure/types.js';
import { LATEST, type Version } from '../../src/figure/version.js';
import type { Call } from '../../src/model/plot/types.js';

/** A figure that shows one way in which releases differ. */
export interface Example {
  /** Names its picture. */
  id: string;
  heading: string;
  description: string;
  /** The old release. */
  from: Version;
  figure: Figure;
  calls: Call[];
}

export function legacyExamples(): Example[] {
  return readLegacyCases().map(({ id, title, description, figure, calls }) => ({
    ...{ id, description, figure, calls },
    heading: `${id}. ${title}`,
    from: LATEST['1.41'],
  }));
}

const QUARTERS = ['Q1', 'Q2', 'Q3', 'Q4'];

export const TRANSFORM_EXAMPLES: Example[] = [
  transformExample(
    'A filter keeps the rows that pass its test. Without it the rows that were meant to be hidden are drawn too.',
    { x: ['oak', 'elm', 'ash', 'yew', 'fir', 'box'], y: [9, 2, 7, 1, 8, 3] },
    { type: 'filter', target: 'y', operation: '>', value: 5 },
  ),
  transformExample(
    'A groupby splits a trace into one for each group, with its own colour and legend entry. Without it all rows are one trace.',
    { type: 'scatter', x: [1, 2, 3, 4, 1, 2, 3, 4], y: [2, 3, 5, 6, 7, 6, 4, 1] },
    { type: 'groupby', groups: ['oak', 'oak', 'oak', 'oak', 'elm', 'elm', 'elm', 'elm'] },
  ),
  transformExample(
    'An aggregate makes one point of each group of rows, here their average. Without it the bars of a group pile up, and read as its sum.',
    {
      x: QUARTERS.flatMap((quarter, at) => Array<string>(at + 1).fill(quarter)),
      y: [90, 75, 65, 55, 50, 45, 35, 30, 30, 25],
    },
    { type: 'aggregate', groups: 'x', aggregations: [{ target: 'y', func: 'avg' }] },
  ),
  transformExample(
    'A sort orders the rows, and with them the categories. Without it they are drawn as stored.',
    { x: ['oak', 'elm', 'ash', 'yew', 'fir'], y: [4, 9, 2, 7, 5] },
    { type: 'sort', target: 'y', order: 'descending' },
  ),
];

function transformExample(description: string, trace: Attributes, transform: Attributes): Example {
  const id = transform.type as string;
  const figure = { data: [{ type: 'bar', ...trace, transforms: [transform] }] };
  return { id, heading: id, description, from: LATEST['2'], figure, calls: [] };
}
