// What expressions may hold, whatever the order in which the code runs. A cell is a set of values
// that only grows, and tells its listeners of each new one.
import { cached } from '../../../figure/collections.js';
import type { Node } from '../nodes.js';

/** A string, number, boolean or null that the code spells, or a long list of them. */
interface Known {
  kind: 'known';
  value: unknown;
}

/** A value of which only the type is known. */
interface Blank {
  kind: 'text' | 'number' | 'boolean';
  /** For text that is put together: one that it might be, such as `yaxis9`. */
  sample?: string;
}

/** What can have members. An `opaque` one comes from outside the code, and may be anything. */
export interface Thing {
  kind: 'object' | 'list' | 'function' | 'opaque';
  node?: Node;
  parts: ThingPart[];
  fields: Map<string, Cell>;
  /** It is the `this` of a class or a component. */
  isInstance?: boolean;
  /** Of a function. */
  signature?: { parameters: Cell[]; result: Cell; isCalled?: boolean };
  /** Of an opaque: the name that it was read under, what from, and the module that it came from. */
  name?: string;
  holder?: Thing;
  module?: string;
  /** Of an opaque: its declared type or its use shows that it is no object. */
  isText?: boolean;
}

export type Value = Known | Blank | Thing;

/** A place in the code that gives a thing a member, or without a key, all those of another thing. */
export interface ThingPart {
  key?: string;
  value: Cell;
  /** The property, attribute, element or assignment. */
  node?: Node;
  /** It is set later, so the thing may be without it. */
  isOptional?: boolean;
  /** Objects within it are merged with those that are there. */
  isDeep?: boolean;
}

/** The key of a member whose name or index is not known. */
export const ANY_KEY = '\0';
export const TEXT: Value = { kind: 'text' };
export const NUMBER: Value = { kind: 'number' };
export const BOOLEAN: Value = { kind: 'boolean' };
export const UNDEFINED: Value = { kind: 'known', value: undefined };

const MOST_STEPS = 1_000_000;
const MOST_OPAQUES_IN_CELL = 30;
const LONGEST_CHAIN = 6;

export function isThing(value: Value): value is Thing {
  return 'parts' in value;
}

export class Cell {
  readonly values = new Set<Value>();
  readonly #listeners: ((value: Value) => void)[] = [];

  #opaques = 0;

  constructor(
    private readonly agenda: (() => void)[],
    private readonly beyond: Thing,
  ) {}

  add(given: Value): void {
    if (this.values.has(given)) return;
    const isOneTooMany = given.kind === 'opaque' && ++this.#opaques > MOST_OPAQUES_IN_CELL;
    const value = isOneTooMany ? this.beyond : given;
    if (this.values.has(value)) return;
    this.values.add(value);
    for (const listener of this.#listeners) this.agenda.push(() => listener(value));
  }

  each(listener: (value: Value) => void): void {
    this.#listeners.push(listener);
    for (const value of this.values) this.agenda.push(() => listener(value));
  }

  eachThing(listener: (thing: Thing) => void): void {
    this.each((value) => isThing(value) && listener(value));
  }

  into(other: Cell): void {
    this.each((value) => other.add(value));
  }

  get things(): Thing[] {
    return [...this.values].filter(isThing);
  }
}

export class Heap {
  readonly #agenda: (() => void)[] = [];
  /** Stands for what is too far or too much to tell apart, as after `node = node.next`. */
  readonly #beyond = this.thing('opaque');
  #steps = 0;

  cell(...values: Value[]): Cell {
    const cell = new Cell(this.#agenda, this.#beyond);
    for (const value of values) cell.add(value);
    return cell;
  }

  union(cells: Cell[]): Cell {
    const all = this.cell();
    for (const cell of cells) cell.into(all);
    return all;
  }

  thing(kind: Thing['kind'], details: Partial<Thing> = {}): Thing {
    return { kind, parts: [], fields: new Map(), ...details };
  }

  /** A cell with a value from outside. */
  outside(details?: Partial<Thing>): Cell {
    return this.cell(this.thing('opaque', details));
  }

  put(thing: Thing, part: ThingPart): void {
    if (thing === this.#beyond || (part.isOptional && thing.parts.includes(part))) return;
    thing.parts.push(part);
    for (const [key, field] of thing.fields) this.#connect(thing, part, key, field);
  }

  /** Notes that what comes into a cell from outside is text. */
  takeAsText(cell: Cell): void {
    cell.eachThing((thing) => (thing.isText = thing !== this.#beyond));
  }

  /** What a member of a thing may hold. */
  field(thing: Thing, key: string): Cell {
    return cached(thing.fields, key, () => {
      const field = thing.kind === 'opaque' ? this.cell(this.#child(thing, key)) : this.cell();
      for (const part of thing.parts) this.#connect(thing, part, key, field);
      return field;
    });
  }

  fieldOfEach(holders: Cell, key: string): Cell {
    const field = this.cell();
    holders.eachThing((thing) => this.field(thing, key).into(field));
    return field;
  }

  /** Runs the listeners until no cell grows. */
  settle(): void {
    while (this.#agenda.length > 0) {
      const steps = this.#agenda.splice(0);
      if ((this.#steps += steps.length) > MOST_STEPS) throw new RangeError('too many steps');
      for (const step of steps) step();
    }
  }

  #connect(thing: Thing, part: ThingPart, key: string, field: Cell): void {
    if (part.key === undefined) {
      part.value.eachThing((source) => {
        if (thing.kind === 'list') this.field(source, ANY_KEY).into(field);
        else if (!isOverridden(thing, part, key)) this.field(source, key).into(field);
      });
    } else if (part.key === key || key === ANY_KEY || (part.key === ANY_KEY && isIndex(key)))
      part.value.into(field);
  }

  #child(holder: Thing, name: string): Thing {
    const chain = [name];
    for (let above: Thing | undefined = holder; above; above = above.holder)
      chain.push(above.name ?? '');
    const isEndless = chain.length > LONGEST_CHAIN || new Set(chain).size < chain.length - 1;
    if (holder === this.#beyond || isEndless) return this.#beyond;
    return this.thing('opaque', { name, holder, module: holder.module });
  }
}

export function isIndex(key: string): boolean {
  return key === ANY_KEY || /^\d+$/.test(key);
}

/** Whether a member that is written after a spread always takes the place of the spread's. */
export function isOverridden({ parts }: Thing, spread: ThingPart, key: string): boolean {
  return parts.slice(parts.indexOf(spread)).some((part) => part.key === key && !part.isOptional);
}
