// Where the source release drew something wrong through a fault of its own, the result draws what
// was meant, and says so.
import { isNumeric } from '../../axis/numbers.js';
import { layoutSetting, templatedTraces, visibilityOf } from '../../axis/settings.js';
import type { Aspect } from '../../drawing/types.js';
import { asColumn } from '../../figure/arrays.js';
import { deepEqual } from '../../figure/equal.js';
import { getPath } from '../../figure/path.js';
import { objectsIn } from '../../figure/types.js';
import { atLeast, type Version } from '../../figure/version.js';
import { axesOf } from '../../transforms/axes.js';
import { expandFamilies, type Family } from '../../transforms/expand.js';
import type { Flattened } from '../../transforms/flatten/flatten.js';
import type { RuleContext, Scope } from '../types.js';
import { binFault } from './histograms.js';

interface Scene {
  family: Family;
  flat: Flattened;
  from: Version;
  /** Whether controls or frames give the figure further states. */
  isMoved: boolean;
  /** The family as the source release expanded it, faults and all. */
  asDrawn(): Family;
}

interface Fault {
  /** The first release without it, if there is one that has transforms. */
  until?: string;
  /** What differs: in the trace's own plain traces, and with `spreads` in those on its axes too. */
  scope: Omit<Scope, 'traces'>;
  spreads?: boolean;
  /** Completes "plotly.js 1.41.3 …". */
  find(scene: Scene): string | false | undefined;
}

const DATA: Aspect[] = ['points', 'bins', 'axes', 'style', 'traces', 'legend', 'layout'];

const FAULTS: Fault[] = [
  {
    until: '1.54.6',
    scope: { aspects: [...DATA, 'name'] },
    spreads: true,
    find: ({ family, asDrawn }) => family.start && wrongData(family, asDrawn),
  },
  {
    until: '1.46',
    scope: { aspects: ['points', 'traces', 'error'] },
    spreads: true,
    find: ({ family: { parent, start }, flat }) =>
      parent.type === 'scatter' &&
      Boolean(parent.own.stackgroup) &&
      (Boolean(start) || flat.origins[parent.index]!.input !== parent.index) &&
      'stacked the wrong traces where stackgroup met a transform; now each is stacked once, in order',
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
    scope: { aspects: ['error'] },
    find: ({ family: { parent, parts } }) =>
      parent.type === 'ohlc' &&
      parts.some(({ length }) => length === 0) &&
      'threw on an ohlc trace that a filter had emptied, and drew nothing',
  },
  {
    scope: { aspects: ['points'], paths: ['.offset'] },
    spreads: true,
    find: ({ family: { parent, start }, flat }) =>
      Boolean(start) &&
      /^(box|violin|candlestick)$/.test(parent.type) &&
      layoutSetting(flat.figure, parent.type === 'violin' ? 'violinmode' : 'boxmode').find(
        Boolean,
      ) === 'group' &&
      'counted each transformed box or violin twice, and drew the grouped ones too narrow and off centre; now they share the room evenly',
  },
  {
    scope: { aspects: ['points'], paths: ['.scale'] },
    spreads: true,
    find: ({ family: { parent, chain, parts, groups } }) =>
      parent.type === 'violin' &&
      !parent.own.width &&
      (chain.some(({ module }) => module.name === 'aggregate') ||
        parts.some((part, at) => part.length !== groups[at]?.length) ||
        chain.some(({ options }) => options.preservegaps)) &&
      'let the rows that were removed count towards the width of the violins; now only those that are drawn count',
  },
  {
    scope: { aspects: ['points', 'style', 'legend', 'error'] },
    find: ({ family: { start, parts, chain } }) =>
      chain.some(({ module }) => module.name === 'aggregate') &&
      parts.some(({ state: { style, columns } }) =>
        [...start!.state.columns.keys()].some((path) => style && !columns.has(path)),
      ) &&
      "aggregated the letters of a value that a group's style had put in place of an array; now the style applies",
  },
  {
    scope: {
      aspects: ['points', 'traces', 'axes', 'legend', 'style', 'titles', 'layout', 'error'],
    },
    find: ({ family: { parent, parts } }) =>
      /^(splom|parcoords|parcats)$/.test(parent.type) &&
      parts.some(({ state }) => state.style) &&
      'lost the values of the dimensions when it grouped them; now each group has its rows',
  },
  {
    scope: { aspects: ['points'], paths: ['tickvals', 'ticktext', 'categoryarray'] },
    find: ({ family: { parent, start, parts } }) =>
      parts[0] !== start &&
      objectsIn(parent.own.dimensions).some(
        ([, one]) => one.tickvals ?? one.ticktext ?? one.categoryarray,
      ) &&
      "transformed the ticks of the dimensions as if they were the trace's rows; now the ticks stay",
  },
  {
    scope: { aspects: ['bins', 'traces', 'error'] },
    spreads: true,
    find: ({ family, flat, from, isMoved }) => binFault(family, flat, from, isMoved),
  },
];

/** With `mendedBy`, only the faults that this release no longer has. */
export function declareFaults(states: Flattened[], context: RuleContext, mendedBy?: Version): void {
  const { from } = context;
  const faults = FAULTS.filter(({ until }) => (until ? !atLeast(from, until) : !mendedBy));
  const found = new Set<string>();
  for (const flat of states) {
    let drawn: Family[] | undefined;
    for (const family of flat.expansion.families) {
      const { parent, start } = family;
      if (visibilityOf(parent) === false || !(start || parent.own.stackgroup)) continue;
      const asDrawn = (): Family =>
        (drawn ??= expandFamilies(flat.expansion.figure, { release: from }).families)[
          parent.index
        ]!;
      for (const fault of faults) {
        const cause = fault.find({ family, flat, from, isMoved: states.length > 1, asDrawn });
        if (!cause || found.size === found.add(parent.index + cause).size) continue;
        context.differs({
          path: `data[${parent.index}].${start ? 'transforms' : 'stackgroup'}`,
          message: `plotly.js ${from} ${cause}`,
          scope: { ...fault.scope, traces: tracesAffected(flat, parent.index, fault, !mendedBy) },
        });
      }
    }
  }
}

function tracesAffected(
  flat: Flattened,
  input: number,
  { spreads }: Fault,
  isPlain: boolean,
): number[] {
  const { figure, origins } = flat;
  const axes = templatedTraces(figure).map((trace) => axesOf(trace).map(({ path }) => path));
  const own = new Set(axes.filter((_, index) => origins[index]!.input === input).flat());
  const isAffected = (index: number): boolean =>
    origins[index]!.input === input ||
    (spreads === true && axes[index]!.some((path) => own.has(path)));
  return [...origins.keys()]
    .filter(isAffected)
    .map((index) => (isPlain ? index : origins[index]!.input));
}

function wrongData({ parts, chain }: Family, asDrawn: () => Family): string | undefined {
  const has = (name: string): boolean => chain.some(({ module }) => module.name === name);
  const contents = (list: Family['parts']): unknown[] =>
    list.map(({ state }) => [...state.columns]);
  const names = (list: Family['parts']): unknown[] => list.map((part) => part.get('name'));
  const drawn = asDrawn().parts;
  if (drawn.length !== parts.length)
    return 'did not group by a typed array; now the groups are drawn';
  if (deepEqual(contents(drawn), contents(parts))) {
    return deepEqual(names(drawn), names(parts)) ? undefined : 'left the group 0 without a name';
  }
  const hasMedian = chain.some(({ options }) =>
    objectsIn(options.aggregations).some(([, { func }]) => func === 'median'),
  );
  const causes = [
    hasMedian && 'sorted numbers as text to find their median',
    has('sort') && 'let gaps disturb the sort',
  ].filter(Boolean);
  return `${causes.join(', or ') || 'emptied the trace for a filter without a target'}; now the values are correct`;
}

function hasNumbers(value: unknown): boolean {
  return (asColumn(value) as unknown[] | undefined)?.some(isNumeric) ?? false;
}

/** plotly.js 3 drew the raw rows, so applying the transforms changes the chart. */
export function declareIgnored(states: Flattened[], context: RuleContext): void {
  const inputs = new Set(
    states.flatMap(({ expansion }) =>
      expansion.families
        .filter(({ start, parts }) => parts[0] !== start)
        .map(({ parent }) => parent.index),
    ),
  );
  for (const input of inputs) {
    context.differs({
      path: `data[${input}].transforms`,
      message: `plotly.js ${context.from} ignored these transforms and drew the raw rows; now they are applied as plotly.js 2 applied them`,
      // More traces move the colours, bins and stacks of the others.
      scope: { aspects: [...DATA, 'name', 'titles'] },
    });
  }
}
