import { asColumn, isTypedArray } from '../../../../figure/arrays.js';
import { deepEqual } from '../../../../figure/equal.js';
import { getPath } from '../../../../figure/path.js';
import { objectsIn } from '../../../../figure/types.js';
import type { Family } from '../../../../model/transforms/expand.js';
import { pointsOf } from '../../../../model/transforms/length.js';
import { DATA } from '../reach.js';
import { isSplitIntoGroups, uses, type TransformFault } from './fault.js';

/** Faults in the values that the transforms gave. */
export const VALUE_FAULTS: TransformFault[] = [
  {
    until: '2',
    scope: { aspects: [...DATA, 'name'] },
    spreads: true,
    find: ({ family, asDrawn }) => family.start && wrongValues(family, asDrawn()),
  },
  {
    scope: { aspects: ['name', 'legend', 'style', 'points', 'bins'] },
    spreads: true,
    find: ({ family: { chain } }) =>
      chain.length > 1 &&
      chain
        .filter(({ module }) => module.name === 'groupby')
        .map(({ options }) => asColumn(options.groups)?.length)
        .some((length, at, all) => length === 0 && all.slice(0, at).some(Boolean)) &&
      'let a later groupby without groups blank the names of the groups; now they keep them',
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
      isSplitIntoGroups(family) &&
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
    scope: { aspects: ['points'], paths: ['hoverinfo', 'hoverlabel'] },
    find({ family: { parent, start, parts } }) {
      const hasHover = parent.own.hoverinfo ?? parent.own.hoverlabel;
      const paths =
        !hasHover || !start || parts[0] === start ? [] : [...start.state.columns.keys()];
      const path = paths.find((one) => isListedTwice(parent.type, one));
      return (
        path &&
        `transformed ${path} twice, which gave points the values of others; now each keeps its own`
      );
    },
  },
  {
    types: /^(splom|parcoords|parcats)$/,
    scope: { aspects: [...DATA, 'titles', 'error'] },
    find: ({ family }) =>
      isSplitIntoGroups(family) &&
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

/** These trace types define for themselves what all traces have. */
function isListedTwice(type: string, path: string): boolean {
  if (path.startsWith('hoverlabel.')) return /^(ohlc|candlestick)$/.test(type);
  return (
    path === 'hoverinfo' &&
    !/^(scatter(gl)?|bar|box|violin|histogram.*|heatmap|contour|ohlc|candlestick|splom)$/.test(type)
  );
}

/** The arrays of each of a family's traces, to be compared. */
export function contentsOf({ parts }: Family): unknown[] {
  return parts.map(({ state }) =>
    Array.from(state.columns, ([path, column]) => [path, Array.from(column)]),
  );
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
  if (
    correct.chain.some(({ options }) =>
      isTypedArray(correct.start!.column(options.target ?? options.groups)),
    )
  ) {
    return 'ignored a transform that reads a typed array; now it is applied';
  }
  const hasMedian = correct.chain.some(({ options }) =>
    objectsIn(options.aggregations).some(([, { func }]) => func === 'median'),
  );
  const causes = [
    hasMedian && 'sorted numbers as text to find their median',
    uses(correct, 'sort') && 'let nulls and other gaps disturb the sort',
  ].filter(Boolean);
  return `${causes.join(', or ') || 'misread a typed or an empty array'}; now the values are correct`;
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
