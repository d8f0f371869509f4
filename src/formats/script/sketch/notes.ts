// What the report says of one sketch.
import { groupBy } from '../../../figure/collections.js';
import type { Note } from '../../../migrate/types.js';
import type { LineNote } from '../../types.js';
import type { ThingPart } from '../flow/heap.js';
import type { Notes } from '../../by-hand.js';
import { partsIn, pathOfSteps, type Change } from './changes.js';
import type { Plan, Request } from './plan.js';
import { STAND_IN, type Shape } from './shapes.js';
import type { SinkSketch, SketchTrial } from './trials.js';

type LineOf = (offset: number) => number;

export function notesOn(
  sketch: SinkSketch,
  { trials, granted, named }: Plan,
  lineOf: LineOf,
): Notes {
  const own = trials.filter((trial) => trial.sketch === sketch);
  const notesFor = (
    requests: Request[],
    say: (request: Request, change: Change & { note: Note }) => Partial<LineNote>,
  ): LineNote[] =>
    requests.flatMap((request) => {
      const change = request.votes.find(({ trial }) => trial.sketch === sketch)?.change;
      if (!change) return [];
      const path = shownPath(pathOfSteps([...change.steps, change.key]), sketch);
      return {
        ...change.note,
        path,
        line: lineOf(request.site.node!.start),
        ...say(request, change),
      };
    });
  const byHand = notesFor(named, ({ obstacle }, change) => ({
    message: `not edited, because ${obstacle}; ${stepFor(change)}`,
  }));
  // The mode bar is no reason to keep a plot from moving.
  const isMinor = ({ path }: Note): boolean => path.startsWith('config');
  const located = (notes: (trial: SketchTrial) => Note[]): LineNote[] =>
    sureNotes(own, notes, lineOf);
  const isShown = !sketch.sink.isGuess;
  return {
    changes: notesFor(granted, () => ({})).sort(byLine),
    reasons: [
      ...byHand
        .filter((note) => !isMinor(note))
        .map((note) => ({ ...note, byHand: true as const })),
      ...(isShown ? located(({ result }) => result.reasons) : []),
    ].sort(byLine),
    warnings: [
      ...byHand.filter(isMinor),
      ...(isShown ? located(({ result }) => result.warnings) : []),
    ],
    heldBack: sureNotes(own, ({ result }) => result.heldBack, lineOf, true),
  };
}

function byLine(a: LineNote, b: LineNote): number {
  return a.line! - b.line!;
}

function stepFor({ entry, key, to, note }: Change & { note: Note }): string {
  const isText =
    /(?:^|\.)title$/.test(key) && partsIn(to?.spelling).includes(entry?.part as ThingPart);
  if (!isText) return `it has to be ${note.message}`;
  return `text has to be written as ${to!.key === key ? `${key}: { text }` : `'${to!.key}'`}`;
}

/** The path of an attribute in the argument of a call, as that of what the call sets. */
export function shownPath(path: string, { sink }: SinkSketch): string {
  const [start, sets] = sink.arguments?.find(([prefix]) => path.startsWith(prefix)) ?? ['', ''];
  return sets + path.slice(start.length).replace(start ? /^\["(.*?)"\]/ : /$^/, '.$1');
}

/**
 * The notes that some shape gets however it is filled. With `isAnyEnough` also those that only one
 * filling gets, on a member that the code sets.
 */
function sureNotes(
  trials: SketchTrial[],
  notesOf: (trial: SketchTrial) => Note[],
  lineOf: LineOf,
  isAnyEnough = false,
): LineNote[] {
  const found = new Map<string, LineNote>();
  for (const [shape, alike] of groupBy(trials, (trial) => trial.shape)) {
    const { sketch } = alike[0]!;
    const all = alike
      .flatMap(notesOf)
      .filter(
        ({ path }) => sketch.sink.arguments?.some(([start]) => path.startsWith(start)) ?? true,
      );
    for (const [id, notes] of groupBy(all, ({ rule, path }) => `${rule} ${path}`)) {
      const { rule, path, message, ...rest } = notes[0]!;
      const part = partAt(shape, path, []);
      if (notes.length < alike.length && !(isAnyEnough && part)) continue;
      const isMadeUp = message.includes(STAND_IN) || notes.some((note) => note.message !== message);
      const said = isMadeUp
        ? 'this may be drawn differently, depending on what is computed; compare the plot before and after'
        : message;
      const line = lineOf((part?.node ?? sketch.sink.at).start);
      found.set(`${id} ${line}`, {
        rule,
        path: shownPath(path, sketch),
        message: said,
        line,
        ...('byHand' in rest && { byHand: true }),
      });
    }
  }
  return [...found.values()];
}

/** The innermost member on a path that the code sets. */
function partAt(shape: Shape, path: string, steps: Change['steps']): ThingPart | undefined {
  const inner: [string | number, { shape: Shape; part?: ThingPart }][] =
    shape.kind === 'object'
      ? [...shape.entries]
      : shape.kind === 'list'
        ? shape.items.map((item, at) => [at, { shape: item }])
        : [];
  for (const [step, { shape: value, part }] of inner) {
    const start = pathOfSteps([...steps, step]);
    if (!path.startsWith(start) || /^\w/.test(path.slice(start.length))) continue;
    return partAt(value, path, [...steps, step]) ?? (part?.node && part);
  }
  return undefined;
}
