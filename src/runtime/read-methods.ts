// The methods that read a plot or a figure without changing it.
import { clone } from '../figure/clone.js';
import { isAttributes, objectsIn, type Figure, type Trace } from '../figure/types.js';
import { elementOf } from './element.js';
import { plainPoints } from './events.js';
import { whilePicturing } from './internals/pictures.js';
import { plainFigureOf, withoutTransforms } from './plain-figure.js';
import { plotOf } from './plots.js';
import type { Method, Plotly } from './types.js';
import { setsTransforms } from './uses-transforms.js';

export function readMethods(Plotly: Plotly): Record<string, unknown> & { downloadImage: Method } {
  const { Fx, Snapshot, version } = Plotly;
  const picturing = (real: unknown): Method => pictureMethod(real as Method, version);
  const snapshots = ['clone', 'toImage', 'downloadImage'].map((name) => [
    name,
    picturing(Snapshot[name]),
  ]);
  return {
    toImage: picturing(Plotly.toImage),
    downloadImage: picturing(Plotly.downloadImage),
    Snapshot: { ...Snapshot, ...Object.fromEntries(snapshots) },
    Fx: { ...Fx, hover: hoverMethod(Fx.hover!) },
    validate: (data: unknown, layout: unknown) =>
      (Plotly.validate as Method)(
        setsTransforms(data) ? (data as Trace[]).map(withoutTransforms) : data,
        layout,
      ),
  };
}

function pictureMethod(real: Method, version: string): Method {
  return (target, ...args) => {
    const plot = plotOf(elementOf(target));
    if (plot) {
      plot.collectWrites();
      return whilePicturing(plot.gd, plot.flatten().figure, () => real(target, ...args));
    }
    const isFigure = isAttributes(target) && (setsTransforms(target.data) || target.dataset);
    if (!isFigure) return real(target, ...args);
    return real(clone(plainFigureOf(target as Figure, version).figure), ...args);
  };
}

function hoverMethod(real: Method): Method {
  return (target, points, ...rest) => {
    const plot = plotOf(elementOf(target));
    if (!plot || !Array.isArray(points)) return real(target, points, ...rest);
    return real(
      target,
      objectsIn(points).flatMap(([, point]) => plainPoints(plot, point)),
      ...rest,
    );
  };
}
