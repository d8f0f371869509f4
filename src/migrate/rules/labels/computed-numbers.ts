import type { FigureAxes } from '../../../model/axis/figure-axes.js';
import { isBox } from '../../../model/axis/positions.js';
import { layoutSetting, type TemplatedTrace } from '../../../model/axis/settings.js';
import { positionLetterOf } from '../shared/bars.js';
import { axisAt, tracesAt } from '../shared/reach.js';
import { isSet, statedValue } from '../shared/stated.js';
import type { FormatUse } from './format-uses.js';

/**
 * Whether a format also spells numbers that plotly.js works out, such as a quartile, a share, an
 * error or the middle of a bin. These can have fractions, and many digits, where the figure's data has none.
 */
export function spellsComputed({ site, name, variable }: FormatUse, axes: FigureAxes): boolean {
  const attribute = variable ?? axisAt(site)?.attribute ?? /^(\w)hoverformat$/.exec(name)?.[1];
  if (!attribute) return false;
  return tracesAt(site, axes.figure).some((index) =>
    computes(axes.traces[index]!, attribute, axes),
  );
}

function computes(trace: TemplatedTrace, attribute: string, { figure }: FigureAxes): boolean {
  const { type, own } = trace;
  const isScaled = (): boolean =>
    Boolean(statedValue(trace, 'histnorm')) ||
    (statedValue(trace, 'histfunc') ?? 'count') !== 'count';
  if (type === 'scatterternary') return /^[abc]$/.test(attribute);
  if (type === 'scattercarpet') return /^[xy]$/.test(attribute);
  if (type.startsWith('histogram2d')) return attribute !== 'z' || isScaled();
  // An angle goes by way of radians.
  if (attribute === 'theta') return true;
  if (!/^[xy]$/.test(attribute)) return false;
  if (isSet(trace, `error_${attribute}`)) return true;
  if (isBox(trace)) return attribute !== positionLetterOf(trace);
  if (positionLetterOf(trace) === attribute) return type === 'histogram';
  const norms = /^(bar|histogram)$/.test(type) ? layoutSetting(figure, 'barnorm') : [own.groupnorm];
  return norms.some(Boolean) || (type === 'histogram' && isScaled());
}
