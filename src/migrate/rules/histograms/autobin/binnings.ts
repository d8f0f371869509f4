import { withAxisTypes } from '../../../../model/axis/written-types.js';
import type { Binning } from '../../../../model/bins/draw.js';
import { binRelease } from '../../../../model/bins/models.js';
import { cached } from '../../../../figure/collections.js';
import type { Figure, Layout } from '../../../../figure/types.js';
import type { Version } from '../../../../figure/version.js';
import type { UpdateCall } from '../../../../model/plot/arguments.js';
import type { Drawer } from '../../../../model/plot/model-plot.js';
import { isData } from './trial.js';

/** After these plotly.js paints again without binning again. */
const TRACE_STYLE =
  /^(name|opacity|showlegend|legend|hover(info|label|template)|marker\.(color|opacity|line)|line|(un)?selected|colorbar|showscale|reversescale)/;
const LAYOUT_THAT_BINS =
  /^(bar|template|calendar|[xy]axis\d*($|\.(type|category|matches|calendar)))/;
/** Of the faults outside binning, the one that is followed here. */
const FAULTS_OF_CONTROLS = new Set(['short-autobin-list-copies-bins']);

export function binsAgain({ traceUpdate, layoutUpdate }: UpdateCall): boolean {
  return (
    Object.entries(traceUpdate).some(
      ([key, values]) => !TRACE_STYLE.test(key) || [values].flat().some(Array.isArray),
    ) || Object.keys(layoutUpdate).some((key) => LAYOUT_THAT_BINS.test(key))
  );
}

/** Bins figures for one migration. Controls keep leading back to the same states, which are binned once. */
export class Binnings {
  readonly #known = new Map<string, Binning>();
  readonly #ids = new Map<unknown, number>();

  /** Draws only the bins of a plot, as this release does. */
  drawerFor(version: Version): Drawer<Binning> {
    return {
      behaviour: { version, hasTransforms: false, faults: FAULTS_OF_CONTROLS },
      decisionsOf: (binning) => [...binning.decisions, ...binning.undrawn()],
      draw: (figure, before, update) =>
        before && update && !binsAgain(update)
          ? { figure, drawn: before }
          : this.#draw(figure, version, before),
    };
  }

  #draw(figure: Figure, version: Version, before?: Binning): { figure: Figure; drawn: Binning } {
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
    const written = { ...binning.chart.figure.layout, updatemenus, sliders };
    return { figure: { ...figure, data: binning.data, layout: written }, drawn: binning };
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
