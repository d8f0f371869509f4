// Which axes a trace is on.
import { axisIdOf, axisName, subplotOf, type Letter, type TemplatedTrace } from './settings.js';

/** An axis of any kind of subplot. */
export interface SubplotAxis {
  /** Its place in the layout: `xaxis2`, `polar.angularaxis`, `scene.zaxis`. */
  path: string;
  /** The attribute of a trace that it measures. */
  attribute: string;
  /** Only cartesian axes have one: `x2`. */
  id?: string;
}

export interface CartesianAxis extends SubplotAxis {
  attribute: Letter;
  id: string;
}

const CARTESIAN = new Set(
  `scatter scattergl bar box violin histogram histogram2d histogram2dcontour heatmap heatmapgl
  contour ohlc candlestick funnel waterfall image pointcloud carpet`.split(/\s+/),
);
const POLAR = /^(scatterpolar(gl)?|barpolar)$/;

export function isCartesian({ type }: TemplatedTrace): boolean {
  return CARTESIAN.has(type);
}

/** The axis with an id such as `x` or `y2`. */
export function cartesianAxis(id: string): CartesianAxis {
  return { path: axisName(id), attribute: id[0] as Letter, id };
}

export function cartesianAxisOf(trace: TemplatedTrace, letter: Letter): CartesianAxis {
  return cartesianAxis(axisIdOf(trace, letter));
}

export function axesOf(trace: TemplatedTrace): SubplotAxis[] {
  if (isCartesian(trace)) return [cartesianAxisOf(trace, 'x'), cartesianAxisOf(trace, 'y')];
  if (POLAR.test(trace.type)) {
    const subplot = subplotOf(trace, 'polar');
    return [
      { path: `${subplot}.radialaxis`, attribute: 'r' },
      { path: `${subplot}.angularaxis`, attribute: 'theta' },
    ];
  }
  if (trace.type !== 'scatter3d') return [];
  const scene = subplotOf(trace, 'scene');
  return ['x', 'y', 'z'].map((attribute) => ({ path: `${scene}.${attribute}axis`, attribute }));
}
