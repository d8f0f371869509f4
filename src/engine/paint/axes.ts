import type { AxisPaint, AxisView } from '../../drawing/paint.js';
import type { Internals, PlotElement } from '../plotly-types.js';
import { pathOfAxis } from '../read/axes.js';

/** Data this far beyond an end, as a share of the range, is cut off. */
const OVERHANG = 0.005;

export function ticksFollow(axis: Internals): AxisPaint['ticks'] {
  if (axis.tickmode === 'array') return 'listed';
  if (axis.tickmode === 'linear') return 'stepped';
  return axis.tickformat ? 'formatted' : 'automatic';
}

/** Undefined for an axis without ends, such as an angular one. */
export function viewOf(
  { _fullData, _fullLayout }: PlotElement,
  axis: Internals,
): AxisView | undefined {
  if (!axis.r2l || !Array.isArray(axis.range) || axis.autorange === undefined) return undefined;
  const range: AxisView['range'] = [axis.r2l(axis.range[0]), axis.r2l(axis.range[1])];
  const slack = OVERHANG * Math.abs(range[1] - range[0]);
  const [least, most] = [Math.min(...range) - slack, Math.max(...range) + slack];
  const isCutOff = ({ val }: Internals): boolean => val < least || val > most;
  const extremes = (_fullData as Internals[]).flatMap(({ visible, _extremes }): Internals[] => {
    const { min = [], max = [] } = _extremes?.[axis._id] ?? {};
    return visible === true ? [...min, ...max] : [];
  });
  const [cutsOff, isEmpty] = [extremes.some(isCutOff), extremes.length === 0];
  const isWhole = axis.autorange === true || axis.autorange === 'reversed';
  const groups: Internals[] = _fullLayout._axisConstraintGroups ?? [];
  const isTied = groups.some((group) => axis._id in group);
  return { range, automaticEnds: isWhole ? 2 : axis.autorange ? 1 : 0, cutsOff, isEmpty, isTied };
}

export function edgesOfPlot({ _fullLayout: fullLayout }: PlotElement): number[] {
  const { l: left, t: top, w: width, h: height } = fullLayout._size ?? {};
  const { xaxis = [], yaxis = [] } = fullLayout._subplots ?? {};
  const ends = [...xaxis, ...yaxis].flatMap((id: string) => endsOf(id, fullLayout));
  return [left, top, left + width, top + height, ...ends];
}

export function areaOf({ xaxis, yaxis }: Internals, fullLayout: Internals): number[] | undefined {
  if (!xaxis || !yaxis) return undefined;
  const [[left, right], [top, bottom]] = [endsOf(xaxis, fullLayout), endsOf(yaxis, fullLayout)];
  return [left, top, right, bottom];
}

function endsOf(id: string, fullLayout: Internals): [number, number] {
  const { _offset: offset = 0, _length: length = 0 } = fullLayout[pathOfAxis(id)] ?? {};
  return [offset, offset + length];
}
