import type { Drawing } from '../drawing/types.js';
import type { Figure } from '../figure/types.js';
import type { Call } from '../model/plot/types.js';
import { BrowserPlotly } from './browser/browser-plotly.js';
import type { PlayOptions } from './play.js';
import { RealPlotly } from './real-plotly.js';

/** A real build of plotly.js whose drawings hold what was painted. */
export interface Painter {
  readonly name: string;
  /** One drawing for the figure and one after each call. Rejects with an `EngineError`. */
  paint(
    figure: Figure,
    calls?: readonly Call[],
    options?: Pick<PlayOptions, 'runtime'>,
  ): Promise<Drawing[]>;
  close(): void | Promise<void>;
}

export interface PainterOptions {
  /** Paints in Chromium, with WebGL and screenshots. Default: in jsdom. */
  browser?: boolean;
  /** How long one drawing or one call may take. */
  seconds?: number;
}

/** It starts when it is first used, and paints one figure at a time. */
export function openPainter(
  name: string,
  bundle: string,
  { browser = false, seconds = 30 }: PainterOptions = {},
): Painter {
  return browser
    ? new BrowserPlotly(name, bundle, seconds)
    : new RealPlotly(name, bundle, { seconds });
}
