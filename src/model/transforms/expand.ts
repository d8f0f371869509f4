import type { Column } from '../../figure/arrays.js';
import { withLayout } from '../../figure/edit.js';
import { getOwn } from '../../figure/path.js';
import { typeOf, type Figure, type Trace } from '../../figure/types.js';
import { LATEST } from '../../figure/version.js';
import { pickCalendar } from '../axis/calendars.js';
import { FigureAxes } from '../axis/figure-axes.js';
import { layoutSetting, templatedTraces, type TemplatedTrace } from '../axis/settings.js';
import { textOf } from './built-in/groupby.js';
import { chainOf, runLink, type Link } from './chain.js';
import { Dataset } from './columns.js';
import { lengthOf, pointsOf } from './length.js';
import { Part, rowsAfter, stepsOf, type PartOrigin } from './part.js';
import { takeColumns } from './point-arrays.js';
import { checkReferences } from './references.js';
import { isBuiltIn } from './registry.js';
import { Scales } from './scales.js';
import { pinnedTemplates, withInherited } from './templates.js';
import type { ExpandOptions } from './types.js';
import { isRead } from './unread.js';

/** One input trace and what became of it. */
export interface Family {
  parent: TemplatedTrace;
  /** The parent as the first transform gets it. Undefined where no transform runs. */
  start?: Part;
  chain: Link[];
  /** Its parts after the transforms that run first, and after all of them. */
  groups: Part[];
  parts: Part[];
}

export interface Expansion {
  input: Figure;
  /** The same, with its shared columns and inherited settings in place. */
  figure: Figure;
  families: Family[];
  /** Its `axes` are those of the figure after grouping, from which plotly.js settles them. */
  scales: Scales;
}

export interface ExpandedTrace {
  /** The trace with the arrays that its transforms leave it, and without `transforms`. */
  trace: Trace;
  /** Its parent's index in `data`, and its own among the expanded traces. */
  input: number;
  index: number;
  /** Stays the same while the parent's `uid`, or else its index, does. */
  uid: string;
  /** The value it was grouped by: the last one, if it was grouped more than once. */
  group?: unknown;
  /** The input rows behind each point. A gap has none. */
  rows: number[][];
}

/** Applies every transform of a figure. Hidden traces are expanded too. Edits nothing. */
export function expandTransforms(figure: Figure, options: ExpandOptions = {}): ExpandedTrace[] {
  return expandFamilies(figure, options)
    .families.flatMap(({ parent, start, parts }) => {
      const { transforms: _, ...plain } = parent.own;
      const [input, uid] = [parent.index, textOf(plain.uid) ?? `trace${parent.index}-`];
      if (!start || !hasTransforms(parent.own))
        return { trace: plain, input, uid, rows: ownRows(pointsOf(plain)) };
      return parts.map((part, at) => ({
        trace: part.toTrace(),
        input,
        uid: uid + at,
        ...(part.state.groups.length > 0 && { group: part.state.groups.at(-1) }),
        rows: rowsOf(part),
      }));
    })
    .map((expanded, index) => ({ ...expanded, index }));
}

export function rowsOf(part: Part): number[][] {
  return part.state.step ? rowsAfter(stepsOf(part)) : ownRows(part.length);
}

function ownRows(length: number): number[][] {
  return Array.from({ length }, (_, row) => [row]);
}

export function hasTransforms(trace: unknown): boolean {
  const transforms = getOwn(trace, 'transforms');
  return Array.isArray(transforms) && transforms.length > 0;
}

/** Even an empty list made plotly.js compute the trace twice, and first before all others. */
function listsTransforms(trace: unknown): boolean {
  return Array.isArray(getOwn(trace, 'transforms'));
}

/** Traces that are still those of the `known` families are not expanded again. */
export function expandFamilies(
  input: Figure,
  options: ExpandOptions,
  known: readonly Family[] = [],
): Expansion {
  const figure = withInherited(withColumns(input, options));
  const release = options.release ?? LATEST['2'];
  const calendar = pickCalendar(...layoutSetting(figure, 'calendar'));
  const transformed = (index: number): boolean => listsTransforms(figure.data[index]);
  let scales = new Scales(new FigureAxes(figure, release, options.axisTypes), transformed);
  // The trace that is being transformed, as it stands in the figure that `scales` knows.
  let current: TemplatedTrace;
  const scaleOf: PartOrigin['scaleOf'] = (_, target, values) => scales.of(current, target, values);

  const families = templatedTraces(figure).map((parent) => {
    if (known[parent.index]?.parent.own === parent.own) return known[parent.index]!;
    const family = familyOf((current = parent), figure, options, { calendar, release, scaleOf });
    for (const link of family.chain) {
      if (link.module.runsFirst) family.groups = runLink(link, family.groups);
    }
    return family;
  });

  const grouped = groupedTraces(families);
  if (families.some(({ start, groups }) => start && groups[0] !== start)) {
    const split = { ...figure, data: grouped.map(({ trace }) => trace.own) };
    const templates = pinnedTemplates(split, (index) => grouped[index]!.trace);
    const axes = new FigureAxes(withLayout(split, templates), release, options.axisTypes);
    const { readsCategories } = scales;
    scales = Object.assign(new Scales(axes, (index) => grouped[index]!.group !== undefined), {
      readsCategories,
    });
  }
  for (const { family, group, trace } of grouped) {
    if (family === known[family.parent.index]) continue;
    let parts = group ? [group] : [];
    current = trace;
    // A group without points is hidden before the other transforms get to it.
    const chain = group?.length === 0 && group !== family.start ? [] : family.chain;
    for (const link of chain) if (!link.module.runsFirst) parts = runLink(link, parts);
    for (const part of parts) family.parts.push(part);
  }
  return { input, figure, families, scales };
}

function withColumns(figure: Figure, options: ExpandOptions): Figure {
  if (!figure.dataset && !options.dataset) return figure;
  const dataset = new Dataset(figure, options.dataset);
  const data = figure.data.map((trace) => dataset.resolve(trace, typeOf(trace ?? {})));
  return { ...figure, data };
}

function familyOf(
  parent: TemplatedTrace,
  figure: Figure,
  options: ExpandOptions,
  shared: Pick<PartOrigin, 'calendar' | 'release' | 'scaleOf'>,
): Family {
  const untouched = { parent, chain: [], groups: [], parts: [] };
  if (!listsTransforms(parent.own)) return untouched;
  const { transforms: _, ...own } = parent.own;
  const columns = new Map<string, Column>();
  const attributes = takeColumns(own, parent.type, columns);
  const length = lengthOf(parent.type, attributes, columns);
  const chain = chainOf(parent, figure.data.length, columns, options);
  const source: PartOrigin = {
    name: textOf(parent.template?.name) ?? `trace ${parent.index}`,
    isRead: (path) => isRead(parent, length, path),
    ...shared,
  };
  const start = new Part(source, { attributes, columns, length, groups: [] });
  checkReferences(parent, start, chain, Boolean(figure.dataset ?? options.dataset));
  // A plugin may make the data itself; plotly.js's own transforms need points to work on.
  if (length === 0 && chain.every(({ module }) => isBuiltIn(module))) return untouched;
  return { parent, start, chain, groups: [start], parts: [] };
}

/** The figure's traces once it is grouped, each with the part it stands for. */
function groupedTraces(
  families: Family[],
): { family: Family; group?: Part; trace: TemplatedTrace }[] {
  const grouped: ReturnType<typeof groupedTraces> = [];
  for (const family of families) {
    const { parent, start } = family;
    for (const group of start ? family.groups : [undefined]) {
      const own = group && group !== start ? group.toTrace() : parent.own;
      if (parent.own.visible === false && own !== parent.own) {
        // plotly.js did not group a hidden trace, and the name of a hidden box can type an axis.
        Object.assign(own, { visible: false, name: parent.own.name ?? start!.source.name });
      }
      const trace = { own, type: typeOf(own), index: grouped.length, template: parent.template };
      grouped.push({ family, group, trace });
    }
  }
  return grouped;
}
