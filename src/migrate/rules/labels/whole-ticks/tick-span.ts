// How far the values on a scale reach, where the figure alone tells.
import { asColumn } from '../../../../figure/arrays.js';
import { getPath } from '../../../../figure/path.js';
import type { FigureAxes } from '../../../../model/axis/figure-axes.js';
import { sampleLetterOf } from '../../../../model/axis/positions.js';
import { layoutSetting, type TemplatedTrace } from '../../../../model/axis/settings.js';
import { binRelease } from '../../../../model/bins/models.js';
import { layoutModeOf, positionLetterOf } from '../../shared/bars.js';
import { isSet } from '../../shared/stated.js';
import { extentOf, numbersIn } from '../../shared/numbers.js';
import { axisAt } from '../../shared/reach.js';
import { numbersOf, type FormatUse } from '../format-uses.js';

const NORMS: Record<string, number[]> = { fraction: [0, 1], percent: [0, 100] };
const PLAIN_TYPES = /^(scatter(gl)?|bar|box|violin|histogram|heatmap|contour)$/;

/** From the least to the greatest value on the axis or colour bar. NaN where that is not known. */
export function spanOf(use: FormatUse, axes: FigureAxes): number {
  const [min, max] = extentOf(scaleValuesOf(use, axes) ?? []);
  return min <= max ? max - min : NaN;
}

function scaleValuesOf(use: FormatUse, axes: FigureAxes): number[] | undefined {
  const axis = axisAt(use.site);
  if (!axis)
    return use.site.position.owner.endsWith('colorbar') ? colorValuesOf(use, axes) : undefined;
  // These span their whole side or circle, whatever the data.
  const isWhole = axis.path.startsWith('ternary') || axis.attribute === 'theta';
  if (axes.typeOf(axis) !== 'linear' || isWhole) return undefined;
  const range = axes.setting(axis, 'autorange') ? [] : numbersIn(axes.setting(axis, 'range'));
  if (range.length === 2) return range;
  const values = axis.id
    ? valuesOn(axes.tracesOn(axis), axis.attribute, axes)
    : numbersOf(use, axes);
  const reachesZero = axis.attribute === 'r' || axes.setting(axis, 'rangemode') === 'tozero';
  return values?.length && reachesZero ? [0, ...values] : values;
}

function colorValuesOf(use: FormatUse, axes: FigureAxes): number[] | undefined {
  const { root, owner, traces } = use.site.position;
  const holder = root === 'trace' ? traces[0] : axes.figure.layout;
  const ends = ['cmin', 'cmax', 'zmin', 'zmax'].map((key) =>
    getPath(holder, owner.replace('colorbar', key)),
  );
  const values = numbersOf(use, axes);
  return values && numbersIn(ends, values);
}

function valuesOn(
  traces: TemplatedTrace[],
  letter: string,
  axes: FigureAxes,
): number[] | undefined {
  const isStacked = /stack|relative/.test(layoutModeOf(axes.figure, 'barmode'));
  const barNorm = layoutSetting(axes.figure, 'barnorm').find(Boolean);
  const lists: number[][] = [];
  let [bottom, top] = [0, 0];
  for (const trace of traces) {
    const values = ownValuesOf(trace, letter, axes);
    if (!values) return undefined;
    const isBar = /^(bar|histogram)$/.test(trace.type);
    const rises = (isBar || Boolean(trace.own.stackgroup)) && positionLetterOf(trace) !== letter;
    const norm = rises ? NORMS[String(isBar ? barNorm : trace.own.groupnorm)] : undefined;
    lists.push(norm ?? values);
    if (!rises || norm) continue;
    // Bars start at zero, and those of a stack add up.
    const [min, max] = isBar && !isStacked ? [0, 0] : extentOf(values);
    lists.push([0, (bottom += Math.min(0, min)), (top += Math.max(0, max))]);
  }
  return lists.flat();
}

function ownValuesOf(
  trace: TemplatedTrace,
  letter: string,
  axes: FigureAxes,
): number[] | undefined {
  const { type, own, index } = trace;
  const widening = [
    'base',
    'transforms',
    `error_${letter}`,
    `d${letter}`,
    `${letter}0`,
    `${letter}bins`,
  ];
  if (!PLAIN_TYPES.test(type) || widening.some((name) => isSet(trace, name))) return undefined;
  if (type === 'histogram' && sampleLetterOf(trace, axes.release) !== letter) {
    const drawn = binRelease(axes.figure, axes.release).draw().traces;
    return drawn.find(({ input }) => input === index)?.bars?.map(({ value }) => value);
  }
  if (own[letter]) return numbersIn(own[letter]);
  const grid = asColumn(own.z);
  const rows = grid
    ? (letter === 'x') === !own.transpose
      ? asColumn(grid[0])
      : grid
    : asColumn(own[letter === 'x' ? 'y' : 'x']);
  return rows && !/^(box|violin)$/.test(type) ? [0, rows.length - 1] : undefined;
}
