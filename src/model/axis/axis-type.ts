// Old names, until their importers have moved to figure-axes.ts and positions.ts.
import type { Figure } from '../../figure/types.js';
import type { Version } from '../../figure/version.js';
import { cartesianAxis, isCartesian } from './axes.js';
import type { AxisType } from './detect.js';
import { FigureAxes } from './figure-axes.js';
import { axisIdOf, visibilityOf, type TemplatedTrace } from './settings.js';

export { isCartesian };
export { statedCartesianType as statedAxisType } from './cartesian-type.js';
export { calendarOf, sampleLetterOf } from './positions.js';

/** For each cartesian axis (`x`, `y2`), the traces on it that are not `visible: false`, in order. */
export function tracesByAxis(traces: TemplatedTrace[]): Map<string, TemplatedTrace[]> {
  const byAxis = new Map<string, TemplatedTrace[]>();
  for (const trace of traces) {
    if (!isCartesian(trace) || visibilityOf(trace) === false) continue;
    for (const id of [axisIdOf(trace, 'x'), axisIdOf(trace, 'y')]) {
      if (!byAxis.get(id)?.push(trace)) byAxis.set(id, [trace]);
    }
  }
  return byAxis;
}

export class AxisTypes {
  readonly #axes: FigureAxes;

  constructor(figure: Figure, version: Version) {
    this.#axes = new FigureAxes(figure, version);
  }

  of(id: string): AxisType {
    return this.#axes.typeOf(cartesianAxis(id));
  }

  detected(id: string): AxisType | undefined {
    return this.#axes.detectedType(cartesianAxis(id));
  }
}
