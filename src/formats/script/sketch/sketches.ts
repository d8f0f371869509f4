import { cached } from '../../../figure/collections.js';
import type { Figure } from '../../../figure/types.js';
import type { MigrateOptions } from '../../../migrate/types.js';
import { byHand, type CodeOutcome } from '../../by-hand.js';
import type { Edit } from '../../edits.js';
import type { StoredFigure } from '../../types.js';
import type { Analysis } from '../flow/analyse.js';
import type { ThingPart } from '../flow/heap.js';
import { shareInferredType } from '../inferred-types.js';
import type { Sink } from '../sink.js';
import { pathOfSteps, type Change } from './changes.js';
import { notesOn, shownPath } from './notes.js';
import { planEdits, type Plan } from './plan.js';
import { sample } from './sampler.js';
import { knownIn, type ObjectShape, type Shape } from './shapes.js';
import { completeFigure } from './subplots.js';
import type { SinkSketch } from './trials.js';
import { vetoOf, type Surroundings } from './vetoes.js';
import { Writer } from './writer.js';

/** The figures of a file that cannot be read in full. They share objects, so they migrate together. */
export class Sketches {
  readonly #sketches: Map<Sink, SinkSketch>;
  readonly #plans = new Map<string, Plan & { edits: Edit[] }>();

  constructor(
    sinks: Sink[],
    analysis: Analysis,
    private readonly around: Surroundings,
  ) {
    this.#sketches = new Map(sinks.map((sink) => [sink, sketchOf(sink, analysis)]));
  }

  /** What is known of one of the figures that a sink is given. */
  figureOf(sink: Sink): Figure {
    return sink.arguments
      ? { data: [] }
      : (knownIn(this.#sketches.get(sink)!.shapes[0]!) as Figure);
  }

  unseenIn(sink: Sink): StoredFigure['unseen'] {
    return this.#sketches.get(sink)!.unseen;
  }

  /** Its edits are those of the whole file, since one may rely on another. */
  outcomeOf(sink: Sink, options: MigrateOptions): CodeOutcome {
    const sketch = this.#sketches.get(sink)!;
    const plan = cached(this.#plans, JSON.stringify(options), () => this.#plan(options));
    const lineOf = (offset: number): number => this.around.locate(offset).line;
    const outcome: CodeOutcome = { ...notesOn(sketch, plan, lineOf), edits: plan.edits };
    if (sketch.unseen?.includes('layout')) {
      const message = 'its layout may come from elsewhere, and that one was not checked';
      outcome.warnings.push({ rule: 'read', path: '', message });
    }
    for (const [{ node }, path] of sketch.transforms) {
      const { reasons, needsRuntime } = byHand(
        'transforms',
        shownPath(path, sketch),
        lineOf(node!.start),
        options,
      );
      outcome.reasons.push(...reasons);
      outcome.needsRuntime ??= needsRuntime;
    }
    return outcome;
  }

  #plan(options: MigrateOptions): Plan & { edits: Edit[] } {
    const { syntax } = this.around.flow;
    const plan = planEdits([...this.#sketches.values()], options, {
      veto: (change, isAgreed) => vetoOf(change, isAgreed, this.around),
      areTied: (members) => shareInferredType(members, syntax),
    });
    const writer = new Writer(syntax);
    return {
      ...plan,
      edits: writer.edits(plan.granted.map(({ site, votes }) => [site, votes[0]!.change])),
    };
  }
}

function sketchOf(sink: Sink, analysis: Analysis): SinkSketch {
  const { shapes, isComplete } = sample(sink.figure, analysis);
  const unseen = sink.isWholePlot ? unseenIn(shapes) : undefined;
  const transforms = new Map<ThingPart, string>();
  for (const shape of shapes) takeTransforms(completeFigure(shape), [], transforms);
  const own = [...transforms].filter(([, path]) => !sink.arguments || path.startsWith('layout'));
  const tooMany = isComplete ? undefined : 'the code has too many ways to put this figure together';
  const doubt = sink.isGuess ? 'nothing in this file shows that it gets to plotly.js' : tooMany;
  return { sink, shapes, doubt, unseen, transforms: new Map(own) };
}

function unseenIn(figures: ObjectShape[]): StoredFigure['unseen'] {
  const isUnseen = (shape: Shape | undefined): boolean => {
    if (shape?.kind === 'list') return shape.items.some(isUnseen);
    return (
      shape?.kind === 'hole' || (shape?.kind === 'object' && shape.sources[0]!.kind === 'opaque')
    );
  };
  const hides = (key: string): boolean =>
    figures.some(({ entries }) => isUnseen(entries.get(key)?.shape));
  const unseen = (['traces', 'layout'] as const).filter((part) =>
    hides(part === 'traces' ? 'data' : part),
  );
  return unseen.length > 0 ? unseen : undefined;
}

/** Transforms cannot be expanded without the data, and leave a trace with other values than it has. */
function takeTransforms(shape: Shape, steps: Change['steps'], found: Map<ThingPart, string>): void {
  if (shape.kind === 'list')
    shape.items.forEach((item, at) => takeTransforms(item, [...steps, at], found));
  if (shape.kind !== 'object') return;
  for (const [key, { shape: inner, part }] of shape.entries) {
    if (!/^transforms(?:$|[.[])/.test(key)) takeTransforms(inner, [...steps, key], found);
    else {
      shape.entries.delete(key);
      const isEmpty =
        inner.kind === 'list'
          ? inner.items.length === 0
          : inner.kind === 'value' && inner.value === null;
      shape.isOpen ||= !isEmpty;
      if (part?.node && !isEmpty && !found.has(part)) found.set(part, pathOfSteps([...steps, key]));
    }
  }
}
