import { clone } from '../../../figure/clone.js';
import { setPath } from '../../../figure/path.js';
import type { Figure } from '../../../figure/types.js';
import { atLeast, type Version } from '../../../figure/version.js';
import {
  subplotSetting,
  templatedTraces,
  type TemplatedTrace,
} from '../../../model/axis/settings.js';
import { AUTOMATIC_SCALES, kindOfScale } from '../shared/automatic-scales.js';
import { isSet, statedValue } from '../shared/stated.js';
import { defineRule } from '../shared/define.js';
import { mayShow } from '../shared/shown.js';
import { tracesUpdatedBy, updatesOf } from '../shared/updates.js';
import {
  isConstraint,
  levelsOf,
  rangeOf,
  statedLevelsOf,
  statedRangeOf,
  type Levels,
} from './contour-levels.js';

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
    const updated = tracesUpdatedBy(updatesOf(figure, ['trace'], SOURCES));
    for (const trace of templatedTraces(figure)) {
      if (!CONTOURS.test(trace.type) || !mayShow(trace.own, figure)) continue;
      const stated = statedLevelsOf(trace);
      const range = rangeOf(trace, figure, context.from);
      const levels = levelsOf(trace, range);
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
      const scale = scaleChosenByRange(trace, range, figure, context.from);
      if (scale) {
        Object.assign(own, { colorscale: clone(scale), autocolorscale: false });
        context.edited(`data[${index}].colorscale`, 'set to the scale that zmin and zmax chose');
      }
      for (const name of RANGE.filter((one) => one in own)) {
        delete own[name];
        context.edited(`data[${index}].${name}`, 'removed: the colours followed the levels alone');
      }
    }
  },
});

/** The automatic scale that a stated range chose. The values alone may choose another. */
function scaleChosenByRange(
  trace: TemplatedTrace,
  range: [number, number],
  figure: Figure,
  from: Version,
): unknown {
  const byDefault = trace.type === 'histogram2dcontour' && !isSet(trace, 'colorscale');
  const isAutomatic = statedValue(trace, 'autocolorscale') ?? byDefault;
  if (!isAutomatic || !statedRangeOf(trace)) return undefined;
  const kind = kindOfScale(...range);
  const named = atLeast(from, '1.43') && subplotSetting(figure, 'colorscale', kind);
  return named || AUTOMATIC_SCALES[kind];
}

function isAffected(
  trace: TemplatedTrace,
  { start, end, size }: Levels,
  [min, max]: [number, number],
  isAutomatic: boolean,
): boolean {
  // Of the constraints, only those on a density have colours and a colour bar.
  if (isConstraint(trace)) {
    const shows = statedValue(trace, 'showscale') !== false || statedRangeOf(trace) !== undefined;
    return trace.type === 'histogram2dcontour' && shows;
  }
  const coloring = statedValue(trace, 'contours.coloring') ?? 'fill';
  if (coloring !== 'fill' && coloring !== 'lines') return false;
  const hasRange = typeof trace.own.zmin === 'number' && typeof trace.own.zmax === 'number';
  if (hasRange && (start <= min || end >= max)) return true;
  // Filled bands reach half a step beyond the outer levels.
  const margin = coloring === 'fill' ? size / 2 : 0;
  const grows = start - margin > min || end + margin < max;
  return grows && (hasRange || isAutomatic) && statedValue(trace, 'showscale') !== false;
}
