import { isNumeric } from '../../../axis/numbers.js';
import { asColumn } from '../../../figure/arrays.js';
import { deepEqual } from '../../../figure/equal.js';
import { getPath } from '../../../figure/path.js';
import { objectsIn } from '../../../figure/types.js';
import type { Family } from '../../../transforms/expand.js';
import { pointsOf } from '../../../transforms/scales.js';
import { DATA, isGrouped, uses, type Fault } from './fault.js';

/** Faults in the values that the transforms gave, or in drawing them at all. */
export const VALUE_FAULTS: Fault[] = [
  {
    until: '1.54.6',
    scope: { aspects: [...DATA, 'name'] },
    spreads: true,
    find: ({ family, asDrawn }) => family.start && wrongValues(family, asDrawn()),
  },
  {
    until: '1.43',
    scope: { aspects: ['error'] },
    find: ({ family: { parent, parts } }) =>
      !hasNumbers(getPath(parent.own, 'marker.color')) &&
      parts.some(({ state }) => hasNumbers(getPath(state.style, 'marker.color'))) &&
      "threw on numbers as the colours in a group's style, and drew nothing",
  },
  {
    types: /^(ohlc|candlestick)$/,
    scope: { aspects: ['error'] },
    find: ({ family }) =>
      family.parts.some(({ length }) => length === 0) &&
      'threw on prices that a filter had emptied, and drew nothing',
  },
  {
    scope: { aspects: ['points', 'style', 'legend', 'bins', 'error'] },
    find({ family }) {
      const path = uses(family, 'aggregate') && countMisread(family);
      return path && `did not draw the counts that it put into ${path}; now they are drawn`;
    },
  },
  {
    scope: { aspects: ['points', 'style', 'legend', 'error'] },
    find: ({ family }) =>
      isGrouped(family) &&
      uses(family, 'aggregate') &&
      family.parts.some(({ state }) =>
        [...family.start!.state.columns.keys()].some((path) => !state.columns.has(path)),
      ) &&
      "aggregated the letters of a value that a group's style had put in place of an array; now the style applies",
  },
  {
    types: /^(pie|funnelarea)$/,
    scope: { aspects: ['legend', 'traces', 'points'] },
    // Its labels also took colours from the later pies.
    spreads: true,
    find: ({ family: { parts, groups } }) =>
      parts.some((part, at) => groups[at]?.length && pointsOf(part.toTrace()) === 0) &&
      'listed a pie in the legend that its transforms had left without a slice; now it is hidden',
  },
  {
    types: /^(splom|parcoords|parcats)$/,
    scope: { aspects: [...DATA, 'titles', 'error'] },
    find: ({ family }) =>
      isGrouped(family) &&
      'lost the values of the dimensions when it grouped them; now each group has its rows',
  },
  {
    types: /^(parcoords|parcats)$/,
    scope: { aspects: ['points'], paths: ['tickvals', 'ticktext', 'categoryarray'] },
    find: ({ family: { parent, start, parts } }) =>
      parts[0] !== start &&
      objectsIn(parent.own.dimensions).some(
        ([, one]) => one.tickvals ?? one.ticktext ?? one.categoryarray,
      ) &&
      "transformed the ticks of the dimensions as if they were the trace's rows; now the ticks stay",
  },
];

/** The arrays of each of a family's traces, to be compared. */
export function contentsOf({ parts }: Family): unknown[] {
  return parts.map(({ state }) => [...state.columns]);
}

function wrongValues(correct: Family, drawn: Family): string | undefined {
  if (drawn.parts.length !== correct.parts.length) {
    return 'did not group by a typed array; now the groups are drawn';
  }
  if (deepEqual(contentsOf(drawn), contentsOf(correct))) {
    const names = ({ parts }: Family): unknown[] => parts.map((part) => part.get('name'));
    return deepEqual(names(drawn), names(correct))
      ? undefined
      : 'left the group 0 without a name; now it has one';
  }
  const hasMedian = correct.chain.some(({ options }) =>
    objectsIn(options.aggregations).some(([, { func }]) => func === 'median'),
  );
  const causes = [
    hasMedian && 'sorted numbers as text to find their median',
    uses(correct, 'sort') && 'let nulls and other gaps disturb the sort',
  ].filter(Boolean);
  return `${causes.join(', or ') || 'ignored a typed array or misread an empty one'}; now the values are correct`;
}

/** An array that a count made, and that needed defaults which the trace had not been given. */
function countMisread({ parent: { own, type }, start, parts }: Family): string | undefined {
  const hasScale = ['colorscale', 'showscale', 'colorbar', 'coloraxis'].some((key) =>
    getPath(own, ['marker', key]),
  );
  const needy =
    type === 'histogram' ? ['x', 'y'] : hasScale ? ['values'] : ['values', 'marker.color'];
  const isCounted = (path: string): boolean =>
    !start!.state.columns.has(path) &&
    parts.some(({ state }) => state.columns.has(path) && !getPath(state.style, path));
  return parts[0]?.type === type ? needy.find(isCounted) : undefined;
}

function hasNumbers(value: unknown): boolean {
  return (asColumn(value) as unknown[] | undefined)?.some(isNumeric) ?? false;
}
