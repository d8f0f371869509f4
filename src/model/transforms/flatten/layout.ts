// What plotly.js settled in the layout from the data as it was before filter, aggregate and sort.
import { deepEqual } from '../../../figure/equal.js';
import { getOwn } from '../../../figure/path.js';
import { axesOf, type SubplotAxis } from '../../axis/axes.js';
import { Categories, isValueOrder } from '../../axis/categories.js';
import { FigureAxes } from '../../axis/figure-axes.js';
import { visibilityOf, type TemplatedTrace } from '../../axis/settings.js';
import type { Expansion } from '../expand.js';
import { transformNamed } from '../registry.js';
import { addCategoriesInOrder } from '../scales.js';
import { pinColorAxes } from './color-axes.js';
import type { LayoutPins } from './pins.js';

/** `counts` has the number of plain traces of each input trace. */
export function pinLayout(
  expansion: Expansion,
  targets: FigureAxes[],
  counts: number[],
  isMoved: boolean,
): LayoutPins {
  const plain = targets[0]!;
  let typed: FigureAxes | undefined;
  const pins: LayoutPins = { values: {}, shared: false, ties: [] };
  const [seen, ordered] = [new Set<string>(), new Set<string>()];
  const source = expansion.scales.axes;
  for (const { parent, start, parts } of expansion.families) {
    if ((!start && counts[parent.index] === 1) || parts.some(({ type }) => type !== parent.type))
      continue;
    const moved = parts.filter(({ state }) => state.style?.xaxis ?? state.style?.yaxis);
    for (const trace of [parent, ...moved.map((part) => ({ ...parent, own: part.toTrace() }))]) {
      for (const axis of axesOf(trace)) {
        if (seen.size === seen.add(axis.path).size) continue;
        const wanted = source.typeOf(axis);
        // An axis that has no type yet takes one from whatever a control shows.
        const differs = (target: FigureAxes): boolean =>
          target.typeOf(axis) !== wanted ||
          (isMoved && !target.isSettled(axis) && source.isSettled(axis));
        if (targets.some(differs)) {
          pins.values[`${axis.path}.type`] = wanted;
        }
        if (wanted !== 'category') continue;
        const leader = source.leaderOf(axis);
        if (ordered.size === ordered.add(leader.path).size) continue;
        pinCategories(leader, expansion, (typed ??= typedLike(source, plain)), pins);
      }
    }
  }
  pinColorAxes(expansion.scales, plain.figure, pins);
  return pins;
}

/** The plain figure's axes once their types are pinned, on which it depends whether they match. */
function typedLike(source: FigureAxes, { figure, release }: FigureAxes): FigureAxes {
  const axes = [...source.cartesian.values()];
  return new FigureAxes(
    figure,
    release,
    new Map(axes.map((one) => [one.path, source.typeOf(one)])),
  );
}

function pinCategories(
  axis: SubplotAxis,
  expansion: Expansion,
  plain: FigureAxes,
  pins: LayoutPins,
): void {
  const { axes: source, isTransformed } = expansion.scales;
  const order = source.setting(axis, 'categoryorder');
  const shown = (axes: FigureAxes): TemplatedTrace[] =>
    axes.tracesOn(axis).filter((trace) => visibilityOf(trace) === true);
  const listed = (first: Categories, traces: TemplatedTrace[], axes: FigureAxes): Categories =>
    traces.reduce((list, trace) => addCategoriesInOrder(list, trace, axis, axes), first);

  // plotly.js throws when it is to order by value an axis on which no trace has data.
  if (isValueOrder(order) && !plain.columnsOn(axis).some(({ length }) => length > 0)) {
    pins.values[`${axis.path}.categoryorder`] = 'trace';
    pins.shared = true;
    return;
  }

  // Where only groupby was at work, its traces had the first word on the order.
  const traces = axis.path.startsWith('scene') ? [] : shown(source);
  const leaders = traces.filter(({ index }) => isTransformed(index));
  const isLed = leaders.some((trace, at) => trace !== traces[at]) && onlyGroups(expansion);
  if (!isLed && !String(order).startsWith('category ')) return;

  pins.shared = true;
  const first = listed(source.firstCategories(axis), isLed ? leaders : [], source).names;
  const wanted = listed(new Categories(first), shown(plain), plain);
  const natural = listed(plain.firstCategories(axis), shown(plain), plain);
  // Every release throws when it sorts the categories of such a trace.
  const throws = String(order).startsWith('category ') && plain.hasBlankTrace(axis);
  if (deepEqual(wanted.names, natural.names) && !throws) return;
  if (isValueOrder(order)) return void pins.ties.push(axis.path);
  pins.values[`${axis.path}.categoryorder`] = 'array';
  pins.values[`${axis.path}.categoryarray`] = first;
}

/** A disabled filter, aggregate or sort counts too. */
function onlyGroups({ families }: Expansion): boolean {
  return families.every(
    ({ parent, start }) =>
      !start ||
      visibilityOf(parent) !== true ||
      (parent.own.transforms as unknown[]).every((written) => {
        const module = transformNamed(getOwn(written, 'type'));
        return !module || module.runsFirst;
      }),
  );
}
