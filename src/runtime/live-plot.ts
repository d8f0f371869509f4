// `gd.data` holds the input traces, so plotly.js's own methods edit them and count by them. Only
// where plotly.js resolves its defaults, which is where version 2 expanded them, is it shown the
// plain traces instead. The resolved traces and all that is drawn follow from those.
import { getOwn, setPath } from '../figure/path.js';
import { objectsIn, type Attributes, type Trace } from '../figure/types.js';
import type { Link } from '../model/transforms/chain.js';
import type { Flattened, Origin } from '../model/transforms/flatten/flatten.js';
import { stepsFollowed } from '../model/transforms/flatten/selection.js';
import { respell } from '../model/transforms/options.js';
import { rowsAfter } from '../model/transforms/part.js';
import { storeTypesOfEmptied } from './axis-types.js';
import { isAnimating } from './internals/animation.js';
import { isResolvedFrom, lendFigure, resolvedTraces } from './internals/resolving.js';
import type { FullTrace } from './internals/types.js';
import { plainFigureOf } from './plain-figure.js';
import { ReaderEdits } from './reader-edits.js';
import type { GraphDiv, Plotly } from './types.js';
import { WorkingCopies } from './working-copies.js';

/** One of the plain traces that are on show. */
export interface Drawn extends Origin {
  parent: Trace;
  plain: Trace;
  /** What `plain` held before plotly.js could write into it. */
  given: Trace;
  chain: Link[];
}

/** A plot that has transforms, or has had them since its `newPlot`. */
export class LivePlot {
  readonly copies = new WorkingCopies();
  readonly readerEdits = new ReaderEdits();
  /** The shared columns that came with the figure. */
  dataset: unknown;
  /** In the order of the resolved traces. */
  drawn: Drawn[] = [];
  /** Edits that finish a call, to be made once plotly.js has made its own. */
  readonly pending: (() => void)[] = [];
  /** How many calls of `restyle` have yet to settle. */
  restyling = 0;
  /** Whether a frame has changed more than its transition paints. */
  needsRedraw = false;
  /** The last error in applying the transforms. */
  failure: unknown;
  readonly #warned = new Set<string>();
  /** Those of the traces on show before the plot had transforms. */
  readonly #firstUids: string[];
  #isResolving = false;

  constructor(
    readonly gd: GraphDiv,
    readonly Plotly: Plotly,
  ) {
    this.#firstUids = resolvedTraces(gd).map(({ uid }) => uid);
  }

  /** Expands the transforms for the resolving of defaults that is about to start. */
  lendPlainFigure(): void {
    const { gd } = this;
    this.collectWrites();
    for (const edit of this.pending.splice(0)) edit();
    for (const [, trace] of objectsIn(gd.data)) respellTransforms(trace);
    const [flat, names] = [this.flatten(), namesOf(this.drawn)];
    this.drawn = this.#drawnOf(flat);
    if (isAnimating(gd) && names !== namesOf(this.drawn)) this.needsRedraw = true;

    const overrides: Attributes = {};
    for (const [path, value] of Object.entries(flat.pins.values)) {
      // plotly.js stores the axis types that it detects, and later calls keep them.
      setPath(path.endsWith('.type') ? gd.layout : overrides, path, value);
    }
    storeTypesOfEmptied(flat, gd.layout);
    const traces = this.drawn.map(({ plain }) => plain);
    lendFigure(gd, traces, overrides);
    this.#isResolving = true;
  }

  flatten(): Flattened {
    const { data = [], layout } = this.gd;
    const figure = { data, layout, dataset: this.dataset };
    try {
      return plainFigureOf(figure, this.Plotly.version, this.#warned);
    } catch (error) {
      throw (this.failure = error);
    }
  }

  #drawnOf({ figure, origins, expansion }: Flattened): Drawn[] {
    let member = 0;
    return origins.map((origin, index) => {
      const [{ input }, trace] = [origin, figure.data[index]!];
      member = input === origins[index - 1]?.input ? member + 1 : 0;
      // Without a uid, plotly.js matches traces by their place, which moves when a group comes or goes.
      const family = this.#firstUids[input] ?? `figshift${input}`;
      const given = { ...trace, uid: trace.uid || (member ? `${family}-${member}` : family) };
      const { chain } = expansion.families[input]!;
      return { ...origin, parent: this.gd.data[input]!, chain, given, plain: { ...given } };
    });
  }

  /** The resolved traces, once after each expansion, as soon as they are all there. */
  newlyResolved(): FullTrace[] {
    if (!this.#isResolving || !isResolvedFrom(this.gd, -1, this.drawn.at(-1)?.plain)) return [];
    this.#isResolving = false;
    return resolvedTraces(this.gd);
  }

  /** Throws if plotly.js has not drawn the traces it was shown. */
  checkDrawn(): void {
    if (isResolvedFrom(this.gd, 0, this.drawn[0]?.plain)) return;
    throw new Error(`figshift/runtime cannot apply transforms in plotly.js ${this.Plotly.version}`);
  }

  /** Moves what plotly.js has written into the plain traces, such as a selection, to their inputs. */
  collectWrites(): void {
    const selections = new Map<number, Drawn[]>();
    for (const one of this.drawn) {
      const { plain, given, input, parent } = one;
      for (const key of Object.keys({ ...given, ...plain })) {
        if (Object.is(plain[key], given[key])) continue;
        given[key] = plain[key];
        if (key !== 'selectedpoints' || !one.part) assign(parent, key, plain[key]);
        else if (!selections.get(input)?.push(one)) selections.set(input, [one]);
      }
    }
    for (const [input, members] of selections) {
      const { parent, plain } = members[0]!;
      this.readerEdits.note(parent, input, 'selectedpoints');
      assign(parent, 'selectedpoints', plain.selectedpoints && members.flatMap(selectedRows));
    }
  }
}

function namesOf(drawn: Drawn[]): string {
  return drawn.map(({ plain }) => plain.name).join('\n');
}

function assign(trace: Trace, key: string, value: unknown): void {
  if (value === undefined) delete trace[key];
  else trace[key] = value;
}

function selectedRows({ plain, part, chain }: Drawn): unknown[] {
  const points = Array.from((plain.selectedpoints ?? []) as number[]);
  const steps = part ? stepsFollowed(part, chain) : [];
  const rows = rowsAfter(steps);
  return steps.length > 0 ? points.flatMap((point) => rows[point] ?? []) : points;
}

/** An older spelling would otherwise win over what `restyle` sets later. */
function respellTransforms(trace: Trace): void {
  const transforms = getOwn(trace, 'transforms') as unknown[];
  for (const [at, written] of objectsIn(transforms)) {
    const spelt = respell(written);
    if (spelt !== written) transforms[at] = spelt;
  }
}
