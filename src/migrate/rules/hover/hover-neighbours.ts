import { groupBy } from '../../../figure/collections.js';
import { getOwn } from '../../../figure/path.js';
import { atLeast, type Version } from '../../../figure/version.js';
import { cartesianAxisOf, isCartesian } from '../../../model/axis/axes.js';
import { coordinateReader } from '../../../model/axis/coordinates.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import {
  layoutSetting,
  traceColumn,
  type Letter,
  type TemplatedTrace,
} from '../../../model/axis/settings.js';
import type { Scope } from '../../types.js';
import { defineRule } from '../shared/define.js';
import { extentOf } from '../shared/numbers.js';
import { hasHoverLabels } from '../shared/shown.js';

/** The share of an axis within which a point counts as near: 23 pixels of a short axis, or a bar. */
const NEAR = 1 / 12;

export const hoverNeighbours = defineRule({
  name: 'hover-neighbours',
  description:
    "Reports traces with points near each other but not at the same place, in `hovermode` `'x'` or `'y'`. plotly.js 1 listed only points at the same place; since 2 their neighbours show too. That is a warning, or in a unified label makes the figure `changed`.",
  since: ['2', '4.3.1'],
  sign: { name: /^hovermode$/, when: (mode) => /^[xy]/.test(String(mode)) },
  example: {
    from: '1',
    figure: {
      data: [
        { x: [1, 2, 50], y: [2, 2, 2] },
        { x: [1, 50], y: [5, 6] },
      ],
      layout: { hovermode: 'x unified' },
    },
  },
  needs: ({ data }) => data.length > 1,
  apply(figure, context) {
    const { from, to } = context;
    const mode = String(layoutSetting(figure, 'hovermode').find((one) => one != null));
    if (!/^[xy]( unified)?$/.test(mode)) return;
    const letter = mode[0] as Letter;
    const axes = new FigureAxes(figure, to);
    const traces = axes.traces.filter((one) => isCartesian(one) && hasHoverLabels(one, figure));
    const plotAreaOf = (trace: TemplatedTrace): string =>
      [cartesianAxisOf(trace, 'x'), cartesianAxisOf(trace, 'y')]
        .map((axis) => axes.setting(axis, 'overlaying') || axis.id)
        .join();
    const affected = [...groupBy(traces, plotAreaOf).values()].filter((group) => {
      const type = axes.typeOf(cartesianAxisOf(group[0]!, letter));
      return (
        listsNeighbours(from, type) !== listsNeighbours(to, type) &&
        haveNeighbours(group, letter, axes)
      );
    });
    if (affected.length === 0) return;
    const [lacking, showing] = atLeast(from, '2') ? [to, from] : [from, to];
    const message = `on hover, plotly.js ${lacking} lists only the points at one ${letter}, and ${showing} also the nearest point of each other trace`;
    const scope: Scope = { aspects: ['hover'], traces: affected.flat().map(({ index }) => index) };
    // One label lists them all under a single heading. Labels of their own only come in addition.
    if (mode.endsWith('unified')) context.differs({ path: 'layout.hovermode', message, scope });
    else context.warn('layout.hovermode', message, { ...scope, only: 'gained' });
  },
});

function listsNeighbours(release: Version, axisType: string): boolean {
  return atLeast(release, '2') && !(axisType.endsWith('category') && atLeast(release, '4.3.1'));
}

/** Whether some trace has no point where another has one, but has one close by. */
function haveNeighbours(traces: TemplatedTrace[], letter: Letter, axes: FigureAxes): boolean {
  const type = axes.typeOf(cartesianAxisOf(traces[0]!, letter));
  const read = coordinateReader(type, { version: axes.release });
  const lists = traces.map((trace) => {
    const rows = traceColumn(trace, letter === 'x' ? 'y' : 'x', axes.release);
    const column =
      traceColumn(trace, letter, axes.release) ?? Array.from(rows ?? [], (_, row) => row);
    const places = Array.from(column as ArrayLike<unknown>, (value) => read(value));
    const drawn = places.filter((_, row) => !rows || getOwn(rows, row) != null);
    return new Set((type === 'log' ? drawn.map(Math.log10) : drawn).filter(Number.isFinite));
  });
  const all = [...new Set(lists.flatMap((list) => [...list]))].sort((a, b) => a - b);
  const [min, max] = extentOf(all);
  return all.slice(1).some((place, at) => {
    const isNear = place - all[at]! < (max - min) * NEAR;
    return isNear && lists.some((list) => list.has(place) !== list.has(all[at]!));
  });
}
