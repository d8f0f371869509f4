import { AVERAGE_MONTH } from '../src/model/bins/edges.js';
import type { Dimension } from '../src/model/bins/types.js';

/** Bins of months differ in width by up to this share, in some calendars by a whole leap month. */
const MONTH_SLACK = 0.15;
/** Their last month has a few days, so widths say nothing, and only `draws-reference` can judge. */
const HAS_SHORT_MONTH = /^(coptic|ethiopian|discworld)$/;
/** Edges are rounded, and dates to a tenth of a millisecond. */
const ROUNDING = 1e-3;

/** The share of its width by which a bin may differ from its neighbours. */
export function slackOf({ axis, calendar }: Dimension, width: number): number {
  if (HAS_SHORT_MONTH.test(calendar)) return Infinity;
  return mayBeMonths(axis.type, width) ? MONTH_SLACK : ROUNDING;
}

/** Whether a distance is a whole number of bins. With months only the nearest bins can tell. */
export function isWholeBins(distance: number, width: number, dimension: Dimension): boolean {
  if (HAS_SHORT_MONTH.test(dimension.calendar)) return true;
  const bins = Math.abs(distance / width);
  if (!mayBeMonths(dimension.axis.type, width)) return Math.abs(bins - Math.round(bins)) < ROUNDING;
  return bins < ROUNDING || bins > 1 - MONTH_SLACK;
}

function mayBeMonths(axisType: string, width: number): boolean {
  return axisType === 'date' && width > AVERAGE_MONTH * (1 - MONTH_SLACK);
}
