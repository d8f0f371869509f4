import type { Page as Tab } from 'playwright-core';
import type { Drawing } from '../../drawing/types.js';
import { cached } from '../../figure/collections.js';
import type { Figure } from '../../figure/types.js';
import type { Call } from '../../model/plot/types.js';
import type { PlayOptions } from '../play.js';
import { EngineError } from '../real-plotly.js';
import type { BrowserWorker } from './browser-worker.js';
import { closeTab, openTab } from './tabs.js';

/** Later steps are read but not photographed. */
const MOST_SCREENSHOTS = 12;
const LONGEST_SIDE = 3000;
/** Old releases leak WebGL contexts, of which a tab gets 16. */
const FIGURES_PER_TAB = 200;

declare const figshiftWorker: BrowserWorker;

/** One real build of plotly.js in Chromium. A tab that hangs or dies is replaced for the next figure. */
export class BrowserPlotly {
  /** With and without figshift's runtime. */
  readonly #tabs = new Map<boolean, Promise<Tab>>();
  #figures = 0;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly name: string,
    private readonly bundle: string,
    private readonly seconds: number,
  ) {}

  paint(
    figure: Figure,
    calls: readonly Call[] = [],
    { runtime = false }: Pick<PlayOptions, 'runtime'> = {},
  ): Promise<Drawing[]> {
    const drawings = this.#queue.then(async () => {
      try {
        if (++this.#figures % FIGURES_PER_TAB === 0) await this.close();
        const tab = await cached(this.#tabs, runtime, () => openTab(this.bundle, runtime));
        return await this.#paintIn(tab, figure, calls);
      } catch (error) {
        await this.close();
        const [problem] = (error as Error).message.split('\n');
        throw new EngineError(`plotly.js ${this.name} in Chromium: ${problem}`, true);
      }
    });
    this.#queue = drawings.catch(() => {});
    return drawings;
  }

  async close(): Promise<void> {
    const tabs = [...this.#tabs.values()];
    this.#tabs.clear();
    // One that failed to open has been closed.
    await Promise.all(tabs.map((tab) => tab.then(closeTab, () => {})));
  }

  async #paintIn(tab: Tab, figure: Figure, calls: readonly Call[]): Promise<Drawing[]> {
    const task: unknown[] = [figure, calls];
    await this.#inTime(
      tab.evaluate((args) => figshiftWorker.begin(...(args as [Figure, Call[]])), task),
    );
    const drawings: Drawing[] = [];
    for (;;) {
      const step = await this.#inTime(tab.evaluate(() => figshiftWorker.next()));
      if (!step) return drawings;
      const [width, height] = [step.width, step.height].map((side) => Math.min(side, LONGEST_SIDE));
      if (drawings.length < MOST_SCREENSHOTS && width && height) {
        const clip = { x: 0, y: 0, width, height };
        step.drawing.png = await this.#inTime(tab.screenshot({ clip, fullPage: true }));
      }
      drawings.push(step.drawing);
    }
  }

  async #inTime<Result>(work: Promise<Result>): Promise<Result> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      const give = (): void => reject(new Error(`no answer within ${this.seconds} s`));
      timer = setTimeout(give, this.seconds * 1000);
    });
    return Promise.race([work, late]).finally(() => clearTimeout(timer));
  }
}
