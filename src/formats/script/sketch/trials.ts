import { getPath, setOwn } from '../../../figure/path.js';
import type { Attributes, Figure } from '../../../figure/types.js';
import { migrate } from '../../../migrate/migrate.js';
import type { MigrateOptions, MigrateResult, Note, Reason } from '../../../migrate/types.js';
import type { StoredFigure } from '../../types.js';
import type { ThingPart } from '../flow/heap.js';
import type { Sink } from '../sink.js';
import { ShapeDiff, pathOfSteps, type Change, type Sighting } from './changes.js';
import { filled, FILLINGS, hasHoles, type ObjectShape } from './shapes.js';

/** A sink with the figures that it may be given. */
export interface SinkSketch {
  sink: Sink;
  shapes: ObjectShape[];
  /** Why nothing that only it holds may be edited. */
  doubt?: string;
  unseen?: StoredFigure['unseen'];
  /** The members that set transforms, by their paths. They are not in the shapes. */
  transforms: Map<ThingPart, string>;
}

/** One migration of one shape, with its holes filled in one way. */
export interface SketchTrial {
  sketch: SinkSketch;
  shape: ObjectShape;
  filling: number;
  /** With the reasons of any rule that refused, although the others ran. */
  result: MigrateResult;
  changes: (Change & { note: Note })[];
  visits: Sighting[];
}

export function trialsOf(
  sketch: SinkSketch,
  options: MigrateOptions,
  hidden: ReadonlySet<ThingPart>,
): SketchTrial[] {
  // Of a call that changes a plot only the arguments count, and not the plot that it is tried on.
  const own = sketch.sink.arguments?.map(([path]) => path);
  const isOwn = ({ steps }: Change | Sighting): boolean =>
    !own || own.some((path) => pathOfSteps(steps).startsWith(path));
  return sketch.shapes.flatMap((shape) =>
    (hasHoles(shape) ? FILLINGS : FILLINGS.slice(0, 1)).map((filling) => {
      const before = filled(shape, filling, hidden) as Figure;
      const result = pastRefusals(before, options);
      const { changes, visits } = new ShapeDiff(shape, before, result.figure);
      const noted = changes
        .filter(isOwn)
        .map((change) => ({ ...change, note: noteOn(change, result.changes) }));
      return { sketch, shape, filling, result, changes: noted, visits: visits.filter(isOwn) };
    }),
  );
}

function pastRefusals(figure: Figure, options: MigrateOptions): MigrateResult {
  const result = migrate(figure, options);
  if (result.status !== 'failed') return result;
  const refusal: Reason = { ...result.reasons[0]!, byHand: true } as Reason;
  if (options.skip?.includes(refusal.rule)) return result;
  const rest = pastRefusals(figure, { ...options, skip: [...(options.skip ?? []), refusal.rule] });
  const warnings = rest.warnings.filter(({ rule }) => rule !== refusal.rule);
  return { ...rest, warnings, reasons: [refusal, ...rest.reasons] };
}

/** The note whose path has most in common with that of a change. */
function noteOn({ steps, key }: Change, notes: Note[]): Note {
  const path = pathOfSteps([...steps, key]);
  const shared = (note: Note): number => {
    let length = 0;
    while (length < path.length && note.path[length] === path[length]) length++;
    return length + Number(note.path === path) + Number(note.message.includes(key));
  };
  return notes.reduce((best, note) => (shared(note) > shared(best) ? note : best));
}

/** The whole figure of a trial with only some of its changes made. */
export function partlyChanged({ shape, filling }: SketchTrial, changes: Change[]): Figure {
  const figure = filled(shape, filling) as Figure;
  for (const { steps, key, entry, to } of changes.toSorted(
    (a, b) => b.steps.length - a.steps.length,
  )) {
    const holder = getPath(figure, steps) as Attributes;
    const old = holder[key];
    delete holder[key];
    if (to)
      setOwn(
        holder,
        to.key,
        'part' in to.spelling && to.spelling.part === entry?.part ? old : to.value,
      );
  }
  return figure;
}
