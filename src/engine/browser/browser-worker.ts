// Runs in Chromium, after the bundle. It draws and reads with the very code that runs in jsdom.
import type { Drawing } from '../../drawing/types.js';
import type { Figure } from '../../figure/types.js';
import type { Call, Snapshot } from '../../model/plot/types.js';
import { play } from '../play.js';
import type { Internals, Page } from '../plotly-types.js';

export interface BrowserWorker {
  begin(figure: Figure, calls: readonly Call[]): void;
  /** Takes one step, and leaves it on the screen. Nothing once the plot has been taken down. */
  next(): Promise<{ drawing: Drawing; width: number; height: number } | undefined>;
}

let steps: AsyncGenerator<Snapshot>;

const worker: BrowserWorker = {
  begin(figure, calls) {
    const page = { window, Plotly: (window as Internals).Plotly, isBrowser: true };
    steps = play(page as unknown as Page, figure, calls, { readsPaint: true });
  },
  async next() {
    const step = await steps.next();
    if (step.done) return undefined;
    const { width = 0, height = 0 } = document.querySelector('svg')?.getBoundingClientRect() ?? {};
    return { drawing: step.value.drawing, width, height };
  },
};
Object.assign(window, { figshiftWorker: worker });
