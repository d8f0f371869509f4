import { setPath } from '../../../figure/path.js';
import type { Figure, Trace } from '../../../figure/types.js';
import type { Version } from '../../../figure/version.js';
import { toNumber } from '../../../model/axis/numbers.js';
import { templatedTraces, type TemplatedTrace } from '../../../model/axis/settings.js';
import { binRelease } from '../../../model/bins/models.js';
import { roundNumber } from '../../../model/bins/round-size.js';
import { statedValue } from '../shared/stated.js';
import { defineRule } from '../shared/define.js';
import { extentOf, numbersIn } from '../shared/numbers.js';
import { mayShow } from '../shared/shown.js';
import { forEachSite } from '../../walk/walk.js';

const CONTOURS = /^(contour|contourcarpet|histogram2dcontour)$/;
const RANGE = ['zmin', 'zmax', 'zauto'];
/** What the levels or their colours follow. */
const SOURCES = [
  ...RANGE,
  'x',
  'y',
  'z',
  'type',
  'contours',
  'ncontours',
  'autocontour',
  'histfunc',
  'histnorm',
];

interface Levels {
  start: number;
  end: number;
  size: number;
}

export const contourSpan = defineRule({
  name: 'contour-span',
  description:
    "Writes out a contour's levels, and removes `zmin` and `zmax`. Its colours and colour bar spanned the levels; since plotly.js 2.25 they span `zmin` to `zmax`, unless the figure states only levels. A figure whose controls bring other values is `changed`.",
  since: '2.25',
  sign: { name: /^type$/, when: (type) => CONTOURS.test(String(type)), notIn: 'template' },
  example: {
    from: '1',
    figure: {
      data: [
        {
          type: 'contour',
          z: [
            [0, 4],
            [6, 10],
          ],
          ncontours: 5,
        },
      ],
    },
  },
  apply(figure, context) {
    const updated = updatedTracesOf(figure);
    for (const trace of templatedTraces(figure)) {
      if (!CONTOURS.test(trace.type) || !mayShow(trace.own, figure)) continue;
      const stated = statedLevelsOf(trace);
      const range = rangeOf(trace, figure, context.from);
      const levels =
        stated ?? automaticLevels(range, toNumber(statedValue(trace, 'ncontours')) || 15);
      if (!(range[0] < range[1]) || !isAffected(trace, levels, range, !stated)) continue;
      const { own, index } = trace;
      if (updated.has(own) || own.transforms || isConstraint(trace)) {
        context.differs({
          path: `data[${index}]`,
          message: `the colours and the colour bar spanned the contour levels, and now span zmin to zmax${isConstraint(trace) ? '' : '; state contours.start, end and size, without zmin and zmax, to keep them'}`,
          scope: { aspects: ['style', 'text'], traces: [index], paths: ['colorbar', 'colors'] },
        });
        continue;
      }
      if (!stated) {
        for (const [key, value] of Object.entries(levels)) setPath(own, ['contours', key], value);
        own.autocontour = false;
        delete own.ncontours;
        context.edited(
          `data[${index}].contours`,
          'set to the levels that were drawn, so that the colour bar keeps its span',
        );
      }
      for (const name of RANGE.filter((one) => one in own)) {
        delete own[name];
        context.edited(`data[${index}].${name}`, 'removed: the colours followed the levels alone');
      }
    }
  },
});

function updatedTracesOf(figure: Figure): Set<Trace> {
  const updated = new Set<Trace>();
  forEachSite(figure, (site) => {
    if (!site.is('trace') || site.position.medium === 'figure') return;
    if (SOURCES.some((name) => site.has(name)))
      for (const trace of site.position.traces) updated.add(trace);
  });
  return updated;
}

function statedLevelsOf(trace: TemplatedTrace): Levels | undefined {
  const [start, end, size] = ['start', 'end', 'size'].map((key) =>
    toNumber(statedValue(trace, `contours.${key}`)),
  ) as [number, number, number];
  if (Number.isNaN(start + end) || statedValue(trace, 'autocontour') === true) return undefined;
  return {
    start: Math.min(start, end),
    end: Math.max(start, end),
    size: size > 0 ? size : roundNumber(Math.abs(end - start) / 15),
  };
}

function rangeOf(trace: TemplatedTrace, figure: Figure, from: Version): [number, number] {
  const [min, max] = ['zmin', 'zmax'].map((key) => toNumber(statedValue(trace, key))) as [
    number,
    number,
  ];
  if (min < max && statedValue(trace, 'zauto') !== true) return [min, max];
  if (trace.type !== 'histogram2dcontour') return extentOf(numbersIn(trace.own.z));
  // A hidden trace has no counts until the reader switches it on.
  const data = figure.data.with(trace.index, { ...trace.own, visible: true });
  const drawn = binRelease({ ...figure, data }, from)
    .draw()
    .traces.find(({ input }) => input === trace.index);
  return extentOf(numbersIn(drawn?.grid?.z));
}

/** The multiples of a round size that lie inside the range, and not on its ends. */
function automaticLevels([min, max]: [number, number], count: number): Levels {
  const size = roundNumber((max - min) / count);
  const slack = (max - min) / 10_000;
  let [first, last] = [Math.ceil((min - slack) / size), Math.floor((max + slack) / size)];
  if (first * size === min) first++;
  if (last * size === max) last--;
  if (first > last) first = last = (first + last) / 2;
  const tidy = (value: number): number => Number(value.toPrecision(12)) + 0;
  return { start: tidy(first * size), end: tidy(last * size), size: tidy(size) };
}

function isConstraint(trace: TemplatedTrace): boolean {
  return statedValue(trace, 'contours.type') === 'constraint';
}

function isAffected(
  trace: TemplatedTrace,
  { start, end, size }: Levels,
  [min, max]: [number, number],
  isAutomatic: boolean,
): boolean {
  // Of the constraints, only those on a density have a colour bar.
  if (isConstraint(trace))
    return trace.type === 'histogram2dcontour' && statedValue(trace, 'showscale') !== false;
  const coloring = statedValue(trace, 'contours.coloring') ?? 'fill';
  if (coloring !== 'fill' && coloring !== 'lines') return false;
  const hasRange = typeof trace.own.zmin === 'number' && typeof trace.own.zmax === 'number';
  if (hasRange && (start <= min || end >= max)) return true;
  // Filled bands reach half a step beyond the outer levels.
  const margin = coloring === 'fill' ? size / 2 : 0;
  const grows = start - margin > min || end + margin < max;
  return grows && (hasRange || isAutomatic) && statedValue(trace, 'showscale') !== false;
}
