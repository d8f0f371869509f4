import { withAxisTypes } from '../../../../model/axis/written-types.js';
import type { Binning } from '../../../../model/bins/draw.js';
import { binRelease } from '../../../../model/bins/models.js';
import { cached } from '../../../../figure/collections.js';
import type { Figure, Layout } from '../../../../figure/types.js';
import type { Version } from '../../../../figure/version.js';
import { isData } from './draft.js';

/** Bins figures for one migration. Controls keep leading back to the same states, which are binned once. */
export class Binnings {
  readonly #known = new Map<string, Binning>();
  readonly #ids = new Map<unknown, number>();

  /** Gives the figure with what drawing writes into it, and its bins. */
  draw(figure: Figure, version: Version, before?: Binning): { figure: Figure; binning: Binning } {
    const { updatemenus, sliders, ...layout }: Layout = figure.layout ?? {};
    const memory = before?.decisions.map(({ remembered }) => remembered);
    const key = [
      version,
      JSON.stringify(memory),
      ...[...figure.data, ...Object.entries(layout).flat()].map((part) => this.#partKey(part)),
    ].join();
    if (!this.#known.has(key)) {
      const typed = withAxisTypes({ data: figure.data, layout }, version);
      this.#known.set(
        key,
        binRelease(typed, version, { samples: false, previous: before?.decisions }),
      );
    }
    const binning = this.#known.get(key)!;
    const drawn = { ...binning.chart.figure.layout, updatemenus, sliders };
    return { figure: { ...figure, data: binning.data, layout: drawn }, binning };
  }

  /** Equal for values that say the same. */
  keyOf(value: unknown): string {
    return JSON.stringify(value, (_, inner: unknown) => this.#brief(inner));
  }

  /** A call copies only what it alters, so most parts of a figure have been seen before. */
  #partKey(part: unknown): string {
    if (typeof part !== 'object') return JSON.stringify(part);
    return `#${cached(this.#ids, part, () => this.#idOf(this.keyOf(part)))}`;
  }

  #idOf(value: unknown): number {
    return cached(this.#ids, value, () => this.#ids.size);
  }

  /** Data is known by its identity, as spelling it out would take longer than binning it. */
  #brief(value: unknown): unknown {
    return isData(value) ? { data: this.#idOf(value) } : value;
  }
}
