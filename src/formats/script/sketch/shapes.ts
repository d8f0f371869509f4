// A shape is one figure that a sink may be given, with holes for what is computed, and for each
// attribute the place in the code that sets it.
import { setOwn } from '../../../figure/path.js';
import type { Attributes } from '../../../figure/types.js';
import type { ThingPart, Thing } from '../flow/heap.js';

export type Shape =
  { kind: 'value'; value: unknown } | Hole | { kind: 'list'; items: Shape[] } | ObjectShape;

export interface Hole {
  kind: 'hole';
  type: 'text' | 'number' | 'boolean' | 'data' | 'anything';
  /** Tells it from the other holes of its figure. */
  id: number;
}

export interface ObjectShape {
  kind: 'object';
  entries: Map<string, Entry>;
  /** The things that it is put together from. The first is the one that the others are merged into. */
  sources: Thing[];
  /** It may have more members. */
  isOpen: boolean;
  /** As that of the entry that it is the value of. */
  mayBeReplaced?: boolean;
}

export interface Entry {
  shape: Shape;
  part?: ThingPart;
  /** Members that are not known come after it, so one of them may take its place. */
  mayBeReplaced?: boolean;
}

/** Holes are filled in this many ways. What the rules do alike for all does not depend on them. */
export const FILLINGS = [0, 1, 2];
/** Starts every text that stands in for a hole. */
export const STAND_IN = '\ue000';

/** The figure of a shape. The `hidden` parts are left out. */
export function filled(shape: Shape, filling: number, hidden?: ReadonlySet<ThingPart>): unknown {
  if (shape.kind === 'value') return shape.value;
  if (shape.kind === 'hole') return standIn(shape, filling);
  if (shape.kind === 'list') return shape.items.map((item) => filled(item, filling, hidden));
  const object: Attributes = {};
  for (const [key, { shape: inner, part }] of shape.entries) {
    if (!part || !hidden?.has(part)) setOwn(object, key, filled(inner, filling, hidden));
  }
  return object;
}

function standIn({ type, id }: Hole, filling: number): unknown {
  const [text, number] = [`${STAND_IN}${id}`, 1 + filling + id / 1024];
  if (type === 'text') return text;
  if (type === 'number') return number;
  if (type === 'boolean') return filling !== 1;
  if (type === 'anything') return [text, number, { [STAND_IN]: id }][filling];
  // Traces with the same positions, with positions of their own, and with categories.
  const column = [1, 2, 3, 4, 5];
  if (filling === 2) return column.map((row) => `${STAND_IN}${row}`);
  return filling === 0 ? column : column.map((row) => row * row * number + 100 * id);
}

export function hasHoles(shape: Shape): boolean {
  if (shape.kind === 'list') return shape.items.some(hasHoles);
  if (shape.kind !== 'object') return shape.kind === 'hole';
  return [...shape.entries.values()].some((entry) => hasHoles(entry.shape));
}

/** What is known of a shape: its figure without the holes. */
export function knownIn(shape: Shape): unknown {
  if (shape.kind === 'value') return shape.value;
  if (shape.kind === 'hole') return undefined;
  if (shape.kind === 'list') return shape.items.map(knownIn);
  const entries = [...shape.entries].map(([key, entry]) => [key, knownIn(entry.shape)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
