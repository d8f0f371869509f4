// A figure at each of its moments, as the model of one release bins it.
import type { Binning } from '../../../../model/bins/draw.js';
import { InvalidCall } from '../../../../figure/edit.js';
import { getPath } from '../../../../figure/path.js';
import { objectsIn, type Figure, type Frame } from '../../../../figure/types.js';
import { framesByName } from '../../../../model/plot/frames.js';
import { ModelPlot, type Cause, type Drawer } from '../../../../model/plot/model-plot.js';
import type { Call } from '../../../../model/plot/types.js';
import { binsAgain } from './binnings.js';
import { batchesOfHidden, type Moment, type Reveal } from './moments.js';

export interface State {
  /** With what drawing wrote into it. */
  figure: Figure;
  binning: Binning;
  /** Where the figure holds the edit that led here: the arguments of a control, or a frame. */
  carrier?: string;
  /** Whether that edit names `xbins` or `autobinx`. */
  setsBins?: boolean;
}

type Plot = ModelPlot<Binning>;

const SETS_BINS = /^([xy]bins|autobin[xy])/;

export function replay(figure: Figure, drawer: Drawer<Binning>, moments: Moment[]): State[] {
  const carriedBy = carrierFinder(figure);
  const plots: Plot[] = [];
  return moments.map(({ after }) => {
    const before = after && plots[after.moment]!;
    const plot = before ? advance(before, after.call) : ModelPlot.of(figure, drawer);
    plots.push(plot);
    return {
      figure: plot.figure,
      binning: plot.drawn,
      ...(plot !== before && carriedBy(plot.cause)),
    };
  });
}

function advance(plot: Plot, call: Call | Reveal): Plot {
  try {
    return call.method === 'reveal' ? reveal(plot, call.args[0]) : plot.after(call);
  } catch (error) {
    if (error instanceof InvalidCall) return plot;
    throw error;
  }
}

function reveal(plot: Plot, only: ReadonlySet<number> | undefined): Plot {
  const batches = only ? [[...only]] : batchesOfHidden(plot.drawn.chart.traces);
  return batches.reduce(
    (before, traces) => before.after({ method: 'restyle', args: [{ visible: true }, traces] }),
    plot,
  );
}

function carrierFinder(figure: Figure): (cause: Cause) => Pick<State, 'carrier' | 'setsBins'> {
  const indices = new Map(objectsIn(figure.frames).map(([at, frame]) => [frame, at]));
  const named = framesByName(figure);
  const placeOf = (frame: Frame, argsPath: string | undefined): string => {
    const asked = argsPath && getPath(figure, `${argsPath}[0]`);
    if (asked === frame) return `${argsPath}[0]`;
    if (Array.isArray(asked) && asked.includes(frame))
      return `${argsPath}[0][${asked.indexOf(frame)}]`;
    return `frames[${indices.get(named.get(String(frame.name))!)}]`;
  };
  return ({ argsPath, update, frame }) => {
    if (!frame && !(update && binsAgain(update))) return {};
    const patches = frame ? objectsIn(frame.data).map(([, patch]) => patch) : [update!.traceUpdate];
    return {
      carrier: frame ? placeOf(frame, argsPath) : argsPath,
      setsBins: patches.flatMap(Object.keys).some((key) => SETS_BINS.test(key)),
    };
  };
}
