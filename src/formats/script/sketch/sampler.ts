import { groupBy } from '../../../figure/collections.js';
import { LISTS, OPAQUE } from '../../../migrate/walk/position.js';
import type { Analysis } from '../flow/analyse.js';
import {
  ANY_KEY,
  isIndex,
  isThing,
  TEXT,
  type Cell,
  type ThingPart,
  type Thing,
  type Value,
} from '../flow/heap.js';
import { calleeOf, type Node } from '../nodes.js';
import { Choices } from './choices.js';
import type { Entry, Hole, ObjectShape, Shape } from './shapes.js';

const COLUMN = /^(?:[xyzrabt]|theta|values|labels|lat|lon|locations|open|high|low|close)$/;
const MOST_SHAPES = 50_000;

/** The figures that a cell may hold. They are not all, if the code has too many ways to make one. */
export function sample(
  figures: Cell,
  analysis: Analysis,
): { shapes: ObjectShape[]; isComplete: boolean } {
  const choices = new Choices();
  const sampler = new Sampler(analysis, choices);
  const { results, isComplete } = choices.explore(
    () => sampler.shapeOf(figures, '') as ObjectShape,
  );
  return { shapes: results, isComplete: isComplete && sampler.count <= MOST_SHAPES };
}

class Sampler {
  count = 0;
  /** The things that are being sampled, since one may hold itself. */
  readonly #open = new Set<Thing>();
  #holes = 0;

  constructor(
    private readonly analysis: Analysis,
    private readonly choices: Choices,
  ) {}

  shapeOf(cell: Cell, key: string): Shape {
    if (key === '') this.#holes = 0;
    const isOwn = OPAQUE.has(key) && !key.startsWith('args');
    const value =
      (++this.count > MOST_SHAPES && key !== '') || isOwn ? undefined : this.#pick(cell);
    if (!value) return this.#hole(COLUMN.test(key) ? 'data' : 'anything');
    if (value.kind === 'known') return { kind: 'value', value: value.value };
    if (!isThing(value)) return this.#hole(value.kind);
    const isList =
      value.kind === 'list' ||
      (value.kind === 'opaque' && membersOf(value).every(({ key }) => key && isIndex(key)));
    if (!isList)
      return this.#merge(value, { kind: 'object', entries: new Map(), sources: [], isOpen: false });
    const holdsObjects = /^(?:data|frames)$/.test(key) || LISTS.has(key);
    const isFixed =
      value.parts.length > 0 &&
      value.parts.every((part) => part.key && part.key !== ANY_KEY && !part.isOptional);
    return holdsObjects || isFixed
      ? { kind: 'list', items: this.#items(value) }
      : this.#hole('data');
  }

  /** One of the values in a cell. Undefined for one of which nothing is known. */
  #pick(cell: Cell): Value | undefined {
    const alternatives = new Map<unknown, Value | undefined>();
    for (const value of cell.values) {
      if (value.kind === 'known') alternatives.set(value.value, value);
      else if (!isThing(value)) alternatives.set(value.kind === 'text' ? TEXT : value, value);
      else if (value.kind === 'opaque' && membersOf(value).length === 0) {
        const text = this.analysis.isText(value) ? TEXT : undefined;
        alternatives.set(text ?? this, text);
      } else if (value.kind !== 'function') alternatives.set(value, value);
    }
    const picked = this.choices.pick(cell, [...alternatives.values()]);
    return picked && this.#open.has(picked as Thing) ? { kind: 'known', value: undefined } : picked;
  }

  #hole(type: Hole['type']): Hole {
    return { kind: 'hole', type, id: this.#holes++ };
  }

  #items(list: Thing): Shape[] {
    this.#open.add(list);
    const items = membersOf(list).flatMap(({ key, value, node }) => {
      // What a loop or a callback makes comes more than once.
      const times =
        key === ANY_KEY && (!node || this.analysis.flow.syntax.enclosing(node, isRepeated)) ? 2 : 1;
      if (key !== undefined)
        return Array.from({ length: isIndex(key) ? times : 0 }, () => this.shapeOf(value, ANY_KEY));
      const source = this.#pick(value);
      if (!source) return [this.#hole('anything')];
      return isThing(source) ? this.#items(source) : [];
    });
    this.#open.delete(list);
    return items;
  }

  #merge(thing: Thing, shape: ObjectShape, isDeep = false): ObjectShape {
    this.#open.add(thing);
    shape.sources.push(thing);
    if (thing.kind === 'opaque') open(shape);
    for (const part of this.#present(thing)) {
      if (part.key === ANY_KEY) open(shape);
      else if (part.key !== undefined) this.#set(shape, part, isDeep);
      else {
        const source = this.#pick(part.value);
        if (!source || source.kind === 'text') open(shape);
        else if (isThing(source)) this.#merge(source, shape, isDeep || part.isDeep);
      }
    }
    this.#open.delete(thing);
    return shape;
  }

  /** The parts that a thing has this time: of those that set one member later, one or none. */
  #present(thing: Thing): ThingPart[] {
    const parts = membersOf(thing);
    const later = groupBy(
      parts.filter(({ isOptional }) => isOptional),
      (part) => part.key ?? part,
    );
    const picked = [...later.values()].flatMap(
      (group) => this.choices.pick(group[0], [...group, undefined]) ?? [],
    );
    return [...parts.filter(({ isOptional }) => !isOptional), ...picked];
  }

  #set({ entries }: ObjectShape, part: ThingPart, isDeep: boolean): void {
    const key = part.key!;
    const [shape, under] = [this.shapeOf(part.value, key || ANY_KEY), entries.get(key)?.shape];
    if (isDeep && under?.kind === 'object' && shape.kind === 'object') mergeDeeply(under, shape);
    else if (
      isDeep &&
      under?.kind === 'object' &&
      shape.kind === 'hole' &&
      shape.type === 'anything'
    )
      open(under);
    else if (shape.kind === 'value' && shape.value === undefined) entries.delete(key);
    else entries.set(key, { shape, part } satisfies Entry);
  }
}

function isRepeated(node: Node): boolean {
  return /^(?:For|While)/.test(node.type) || calleeOf(node).endsWith('.forEach');
}

function open(shape: ObjectShape): void {
  shape.isOpen = true;
  for (const entry of shape.entries.values()) {
    entry.mayBeReplaced = true;
    if (entry.shape.kind === 'object') entry.shape.mayBeReplaced = true;
  }
}

function mergeDeeply(under: ObjectShape, over: ObjectShape): void {
  if (over.isOpen) open(under);
  under.sources.push(...over.sources);
  for (const [key, entry] of over.entries) {
    const inner = under.entries.get(key)?.shape;
    if (inner?.kind === 'object' && entry.shape.kind === 'object') mergeDeeply(inner, entry.shape);
    else under.entries.set(key, entry);
  }
}

/** The parts of a thing. For one from outside, also those of its members that the code writes into. */
function membersOf(thing: Thing): ThingPart[] {
  if (thing.kind !== 'opaque') return thing.parts;
  const written = [...thing.fields].filter(([, field]) =>
    field.things.some((inner) => inner.holder === thing && membersOf(inner).length > 0),
  );
  return [...written.map(([key, value]) => ({ key, value })), ...thing.parts];
}
