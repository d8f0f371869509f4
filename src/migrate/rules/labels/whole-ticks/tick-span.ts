// How far the values on an axis or a colour bar reach.
import { getPath } from '../../../../figure/path.js';
import type { FigureAxes } from '../../../../model/axis/figure-axes.js';
import { toNumber } from '../../../../model/axis/numbers.js';
import { subplotSetting } from '../../../../model/axis/settings.js';
import { fixedRangeOf, valuesOnAxis, type ScaleValues } from '../../shared/axis-values.js';
import { extentOf, numbersIn } from '../../shared/numbers.js';
import { axisAt } from '../../shared/reach.js';
import { isStretched } from '../../shared/ties.js';
import { numbersOf, type FormatUse } from '../format-uses.js';

/** From the least to the greatest value that is known. NaN if none is. */
export function spanOf(use: FormatUse, axes: FigureAxes): { span: number; isWhole: boolean } {
  const { values, areAll } = scaleValuesOf(use, axes);
  const [min, max] = extentOf(values);
  const axis = axisAt(use.site);
  const isWhole = areAll && !(axis?.id && isStretched(axis, axes));
  return { span: min <= max ? max - min : NaN, isWhole };
}

function scaleValuesOf(use: FormatUse, axes: FigureAxes): ScaleValues {
  const only = (values: number[] = []): ScaleValues => ({ values, areAll: true });
  const axis = axisAt(use.site);
  if (!axis)
    return only(use.site.position.owner.endsWith('colorbar') ? colorValuesOf(use, axes) : []);
  // These span their whole side or circle, whatever the data.
  if (axis.attribute === 'theta' && axes.typeOf(axis) === 'linear')
    return only([0, axes.setting(axis, 'thetaunit') === 'radians' ? 2 * Math.PI : 360]);
  if (axis.path.startsWith('ternary'))
    return only([0, toNumber(subplotSetting(axes.figure, axis.path.split('.')[0]!, 'sum')) || 1]);
  if (axes.typeOf(axis) !== 'linear') return only();
  const range = fixedRangeOf(axis, axes);
  if (range) return only(range);
  const { values, areAll } = axis.id ? valuesOnAxis(axis, axes) : only(numbersOf(use, axes));
  const mode = axes.setting(axis, 'rangemode');
  if (mode === 'nonnegative') return { values: values.map((one) => Math.max(0, one)), areAll };
  const reachesZero = axis.attribute === 'r' || mode === 'tozero';
  return { values: values.length > 0 && reachesZero ? [0, ...values] : values, areAll };
}

function colorValuesOf(use: FormatUse, axes: FigureAxes): number[] | undefined {
  const { root, owner, traces } = use.site.position;
  const holder = root === 'trace' ? traces[0] : axes.figure.layout;
  const ends = ['cmin', 'cmax', 'zmin', 'zmax'].map((key) =>
    getPath(holder, owner.replace('colorbar', key)),
  );
  if (numbersIn(ends).length === 2) return numbersIn(ends);
  const values = numbersOf(use, axes);
  return values && numbersIn(ends, values);
}
