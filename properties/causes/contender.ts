import type { Drawing } from '../../src/drawing/types.js';
import { openPainter, type Painter } from '../../src/engine/painter.js';
import { RealPlotly, type Limits } from '../../src/engine/real-plotly.js';
import { cached } from '../../src/figure/collections.js';
import type { Figure } from '../../src/figure/types.js';
import type { Call } from '../../src/model/plot/types.js';

/** Narrowing a figure down draws the same small figures again and again. */
const DRAWINGS_KEPT = 500;

/** OLD gives up on a slow figure, or one with more labels than anyone reads, well before NEW would. */
export const [LIMITS_FOR_OLD, LIMITS_FOR_NEW] = [{ seconds: 10, texts: 150 }, { texts: 300 }];

/** One side of a comparison: a build that remembers its latest drawings. */
export class Contender implements Painter {
  /** The same build in jsdom, for its schema and its pictures. */
  readonly plotly: RealPlotly;
  readonly #painter: Painter;
  readonly #drawn = new Map<string, Promise<Drawing[]>>();
  /** How many figures it has really drawn. */
  drawings = 0;
  /** The errors with which it gave no drawing. */
  readonly failures = new WeakSet<object>();

  constructor(
    readonly name: string,
    bundle: string,
    readonly browser = false,
    /** For its drawings in jsdom. */
    limits?: Partial<Limits>,
  ) {
    this.plotly = new RealPlotly(name, bundle, limits);
    this.#painter = browser ? openPainter(name, bundle, { browser }) : this.plotly;
  }

  paint(figure: Figure, calls: readonly Call[] = []): Promise<Drawing[]> {
    if (this.#drawn.size > DRAWINGS_KEPT) this.#drawn.delete(this.#drawn.keys().next().value!);
    return cached(this.#drawn, JSON.stringify([figure, calls]), () => {
      this.drawings++;
      return this.#painter.paint(figure, calls).catch((error: Error) => {
        this.failures.add(error);
        throw error;
      });
    });
  }

  async close(): Promise<void> {
    this.plotly.close();
    await this.#painter.close();
  }
}
