import type { Drawing } from '../../src/drawing/types.js';
import { RealPlotly } from '../../src/engine/real-plotly.js';
import type { Figure } from '../../src/figure/types.js';
import { atLeast, LATEST, type Version } from '../../src/figure/version.js';
import type { Call } from '../../src/model/plot/types.js';
import { MODELS } from '../models.js';
import type { Build } from '../types.js';
import { defaultBuild, locateBundle } from './locate.js';

export interface OpenBuild extends Build {
  /** Like `play`, and paints too, so that the drawings have legends. It takes three times as long. */
  paint: Build['play'];
  /** The drawings with all that was painted, and the figure's `config`. A model gives its own. */
  drawingsOf(figure: Figure, calls: readonly Call[]): Promise<Drawing[]>;
  /** Ends its worker processes. */
  close(): void;
}

export interface OpenOptions {
  /** How many worker processes draw. Default 1. */
  jobs?: number;
  /** How long one drawing may take before the build counts as hung. Default 20. */
  seconds?: number;
}

const TRACE_TYPES = ['histogram', 'histogram2d', 'histogram2dcontour', 'bar', 'box', 'pie'];

/**
 * Loads what `figshift gate --plotly` takes: `reference`, `legacy`, any release,
 * a bundle or a package. By default the project's own plotly.js, or else the latest.
 */
export async function openBuild(
  name: string = defaultBuild(),
  { jobs = 1, seconds = 20 }: OpenOptions = {},
): Promise<OpenBuild> {
  const model = MODELS.find((candidate) => candidate.name === name);
  if (model) {
    const drawingsOf: OpenBuild['drawingsOf'] = async (figure, calls) =>
      (await model.play(figure, calls)).map(({ drawing }) => drawing);
    return { ...model, paint: model.play, drawingsOf, close: () => {} };
  }

  const bundle = await locateBundle(name);
  const workers = Array.from({ length: jobs }, () => ({
    plotly: new RealPlotly(name, bundle, { seconds }),
    waiting: 0,
  }));
  const close = (): void => workers.forEach(({ plotly }) => plotly.close());
  const onIdlest = <T>(task: (plotly: RealPlotly) => Promise<T>): Promise<T> => {
    const worker = workers.reduce((idlest, next) =>
      next.waiting < idlest.waiting ? next : idlest,
    );
    worker.waiting++;
    return task(worker.plotly).finally(() => worker.waiting--);
  };
  const playing =
    (paint: boolean): Build['play'] =>
    (figure, calls) =>
      onIdlest((plotly) => plotly.play(figure, calls, { paint }));
  const [play, paint] = [playing(false), playing(true)];
  const drawingsOf: OpenBuild['drawingsOf'] = (figure, calls) =>
    onIdlest((plotly) => plotly.paint(figure, calls));
  try {
    const [statedVersion] = await Promise.all(workers.map(({ plotly }) => plotly.version()));
    const features = await featuresOf(play, statedVersion);
    if (features.lacks.includes('histogram')) throw new Error(`${name} has no histogram traces`);
    return { name, ...features, play, paint, drawingsOf, close };
  } catch (error) {
    close();
    throw error;
  }
}

/** A probe that fails proves nothing absent, so a broken build is still held to everything. */
async function featuresOf(
  play: Build['play'],
  stated: string | undefined,
): Promise<Required<Pick<Build, 'version' | 'hasTransforms' | 'lacks'>>> {
  const filter = { type: 'filter', target: 'y', operation: '>', value: 1 };
  const data = [
    { x: [1, 2], y: [1, 2], transforms: [filter] },
    ...TRACE_TYPES.map((type) => ({ type, x: [1, 2], y: [1, 2] })),
  ];
  const [first] = await play({ data }).catch(() => []);
  const drawn = first?.drawing.traces ?? [];
  const filters = drawn[0]?.marks?.y?.length === 1;
  const version = releaseOf(stated) ?? LATEST[filters ? '2' : '4'];
  // plotly.js draws a type that it does not know as a scatter trace.
  const lacks = drawn
    .filter(({ type, input }) => type === 'scatter' && input > 0)
    .map(({ input }) => data[input] as { type: string })
    .map(({ type }) => type);
  return { version, hasTransforms: filters || !atLeast(version, '3'), lacks };
}

/** `2.35.3-acme.1` is a fork of 2.35.3. `0.0.0-dev` says nothing. */
export function releaseOf(stated: string | undefined): Version | undefined {
  return /^v?([1-9]\d*\.\d+\.\d+)/.exec(`${stated}`)?.[1] as Version | undefined;
}
