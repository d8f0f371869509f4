import { getOwn, setOwn, setPath } from '../../figure/path.js';
import { typeOf, type Attributes } from '../../figure/types.js';
import type { FigurePosition } from './position.js';

/** The object that a button or slider passes to `restyle`, `relayout` or `update`. */
export interface Argument {
  /** It restyles, so a list has one value for each trace. */
  isPerTrace: boolean;
  /** Called after each edit, where the object only stands in for a key and a value. */
  writeBack?: () => void;
}

/**
 * The attributes of one owner, such as an axis, at one place in a figure. They may be the keys of
 * an object, or the ends of dotted keys that begin alike (`xaxis.title`, `xaxis.type`).
 */
export class Site {
  constructor(
    readonly position: FigurePosition,
    readonly holder: Attributes,
    /** The holder's place in the figure. */
    readonly path: string,
    /** What its attributes' keys begin with, such as `xaxis.`. */
    readonly prefix: string,
    private readonly argument?: Argument,
  ) {}

  /** The holder is the argument of a call: each key replaces what it names. */
  get isArgument(): boolean {
    return this.argument !== undefined;
  }

  /** Whether the owner is in a trace or the layout, at a path like this. */
  is(root: 'trace' | 'layout', owner: string | RegExp = ''): boolean {
    const { position } = this;
    if (position.root !== root) return false;
    return typeof owner === 'string' ? owner === position.owner : owner.test(position.owner);
  }

  /** Whether it belongs to a trace of such a type. */
  isOf(type: RegExp): boolean {
    const stated = this.is('trace') ? this.values('type') : [];
    return [...stated, ...this.position.traces.map(typeOf)].some(
      (name) => typeof name === 'string' && type.test(name),
    );
  }

  /** In `data` or `layout` itself: in no template, group style, frame or call. */
  get isPlain(): boolean {
    return this.position.medium === 'figure' && !this.position.via;
  }

  /** An object inside the argument of a call, which takes the place of all that the owner had. */
  get isReplacement(): boolean {
    return this.position.medium === 'call' && !this.isArgument && !this.position.via;
  }

  /** The names of its attributes. */
  names(): string[] {
    const ends = Object.keys(this.holder)
      .filter((key) => key.startsWith(this.prefix))
      .map((key) => key.slice(this.prefix.length));
    return this.position.medium === 'figure' ? ends : [...new Set(ends.map(firstName))];
  }

  /** Whether the attribute, or anything inside it, is set here. */
  has(name: string): boolean {
    return this.#keysOf(name).length > 0;
  }

  get(name: string): unknown {
    return getOwn(this.holder, this.prefix + name);
  }

  /** The attribute's value for each trace, or its only value. */
  values(name: string): unknown[] {
    const value = this.get(name);
    if (value === undefined) return [];
    return this.argument?.isPerTrace && Array.isArray(value) ? value : [value];
  }

  /** Sets an attribute, or one inside it (`title.text`), and leaves its neighbours alone. */
  set(name: string, value: unknown): void {
    if (this.isArgument || this.prefix) setOwn(this.holder, this.prefix + name, value);
    else setPath(this.holder, name, value);
    this.argument?.writeBack?.();
  }

  /** Rewrites each value of an attribute. True if any changed. */
  update(name: string, rewrite: (value: unknown) => unknown): boolean {
    const before = this.values(name);
    const after = before.map((value) => rewrite(value));
    if (after.every((value, at) => Object.is(value, before[at]))) return false;
    this.set(name, before === this.get(name) ? after : after[0]);
    return true;
  }

  /** Renames an attribute where it stands, so that the order of keys is kept. */
  rename(name: string, to: string): void {
    const renamed = this.#keysOf(name);
    const entries = Object.entries(this.holder);
    for (const [key] of entries) delete this.holder[key];
    for (const [key, value] of entries) {
      const rest = key.slice(this.prefix.length + name.length);
      setOwn(this.holder, renamed.includes(key) ? this.prefix + to + rest : key, value);
    }
    this.argument?.writeBack?.();
  }

  remove(name: string): void {
    for (const key of this.#keysOf(name)) delete this.holder[key];
    this.argument?.writeBack?.();
  }

  /** The attribute's place in the figure, for a note. */
  pathOf(name: string): string {
    return pathTo(this.path, this.#keysOf(name)[0] ?? this.prefix + name);
  }

  #keysOf(name: string): string[] {
    const key = this.prefix + name;
    if (this.position.medium === 'figure') return Object.hasOwn(this.holder, key) ? [key] : [];
    return Object.keys(this.holder).filter(
      (own) => own.startsWith(key) && /^(?:$|[.[])/.test(own.slice(key.length)),
    );
  }
}

export function pathTo(path: string, key: string): string {
  return /^\w+$/.test(key) ? `${path}.${key}` : `${path}[${JSON.stringify(key)}]`;
}

function firstName(key: string): string {
  return key.split(/[.[]/, 1)[0]!;
}
