// What a migration did to a figure, in terms of the code that makes it.
import { deepEqual } from '../../../figure/equal.js';
import { isAttributes, type Attributes } from '../../../figure/types.js';
import { pathTo } from '../../../migrate/walk/site.js';
import type { ThingPart, Thing } from '../flow/heap.js';
import type { Entry, ObjectShape, Shape } from './shapes.js';

/** A new value, which may have the expressions of old members in it. */
export type Spelling =
  { part: ThingPart } | { members: [string, Spelling][] } | { constant: unknown };

/** A member that is removed, rewritten or added. */
export interface Change {
  /** Where the holder stands in the figure as it was. */
  steps: (string | number)[];
  holder: ObjectShape;
  key: string;
  /** Absent for a new member. */
  entry?: Entry;
  /** Absent for one that is removed. */
  to?: { key: string; spelling: Spelling; value: unknown };
  /** Its old value is used nowhere. */
  isDropped?: boolean;
}

/** A member or an object that the figure had, whether or not it was changed. */
export interface Sighting {
  steps: Change['steps'];
  site: ThingPart | Thing;
}

/** A value that may have gone elsewhere. */
interface Loose {
  key: string;
  part: ThingPart;
  value: unknown;
}

export function pathOfSteps(steps: Change['steps']): string {
  const path = steps.reduce<string>(
    (text, step) => (typeof step === 'number' ? `${text}[${step}]` : pathTo(text, step)),
    '',
  );
  return path.slice(1);
}

export function partsIn(spelling: Spelling | undefined): ThingPart[] {
  if (!spelling || 'constant' in spelling) return [];
  return 'part' in spelling
    ? [spelling.part]
    : spelling.members.flatMap(([, inner]) => partsIn(inner));
}

/** A new member goes into the object that the others are merged into. */
export function siteOf({ entry, holder }: Change): ThingPart | Thing | undefined {
  return entry ? entry.part : holder.sources.find(({ kind, node }) => kind === 'object' && node);
}

export class ShapeDiff {
  readonly changes: Change[] = [];
  readonly visits: Sighting[] = [];

  /** `before` is the shape, filled. */
  constructor(shape: ObjectShape, before: Attributes, after: Attributes) {
    this.#object(shape, before, after, [], []);
  }

  #object(
    holder: ObjectShape,
    before: Attributes,
    after: Attributes,
    steps: Change['steps'],
    outer: Loose[],
  ): void {
    for (const site of holder.sources) this.visits.push({ steps, site });
    const present = [...holder.entries].filter(([key]) => Object.hasOwn(before, key));
    const altered = present.filter(
      ([key, { shape }]) =>
        !Object.hasOwn(after, key) || !staysAlike(shape, before[key], after[key]),
    );
    // A value that only takes another form where it stands is not what an equal one elsewhere came from.
    const loose = altered
      .flatMap(([key, { part }]) => (part ? { key, part, value: before[key] } : []))
      .filter((one) => partsIn(spell(after[one.key], [one])).length === 0)
      .concat(outer);
    const added = new Set(Object.keys(after).filter((key) => !Object.hasOwn(before, key)));
    const known = this.changes.length;
    for (const [key, entry] of present) {
      const { shape, part } = entry;
      const isAltered = altered.some(([name]) => name === key);
      // Text or nothing, as in `isShown && 'Rain'`, may be treated as the text is.
      const isBlank = shape.kind === 'value' && (shape.value === null || shape.value === false);
      if (part && (isAltered || !isBlank)) this.visits.push({ steps, site: part });
      if (!isAltered) {
        this.#inside(shape, before[key], after[key], [...steps, key], loose);
        continue;
      }
      const own = part ? [{ key, part, value: before[key] }] : [];
      const isHeir = (name: string): boolean =>
        partsIn(spell(after[name], own)).length > 0 || isRenamed(before[key], after[name]);
      const heir = Object.hasOwn(after, key) ? key : [...added].find(isHeir);
      const change: Change = { steps, holder, key, entry };
      this.changes.push(change);
      if (heir === undefined) continue;
      added.delete(heir);
      const keepsValue =
        part && heir !== key && shape.kind === 'object' && isRenamed(before[key], after[heir]);
      change.to = {
        key: heir,
        value: after[heir],
        spelling: keepsValue ? { part } : spell(after[heir], [...own, ...loose]),
      };
      if (keepsValue) this.#inside(shape, before[key], after[heir], [...steps, key], []);
    }
    const members = [...added].map((key) => ({
      key,
      value: after[key],
      spelling: spell(after[key], loose),
    }));
    this.#add(members, this.changes.slice(known), { steps, holder });
  }

  /** One member that is dropped and one that is new are taken to be one, as `autotick` and `tickmode`. */
  #add(
    members: Required<Change>['to'][],
    made: Change[],
    at: Pick<Change, 'steps' | 'holder'>,
  ): void {
    const moved = [...members, ...made.map(({ to }) => to)].flatMap((to) => partsIn(to?.spelling));
    const own = made.filter(({ holder }) => holder === at.holder);
    for (const change of own) change.isDropped = !moved.includes(change.entry!.part!);
    const gone = own.filter(({ to, isDropped }) => !to && isDropped);
    if (gone.length === 1 && members.length === 1) gone[0]!.to = members[0];
    else for (const to of members) this.changes.push({ ...at, key: to.key, to });
  }

  #inside(
    shape: Shape,
    before: unknown,
    after: unknown,
    steps: Change['steps'],
    loose: Loose[],
  ): void {
    if (shape.kind === 'object')
      this.#object(shape, before as Attributes, after as Attributes, steps, loose);
    if (shape.kind !== 'list') return;
    for (const [at, item] of shape.items.entries())
      this.#inside(item, (before as unknown[])[at], (after as unknown[])[at], [...steps, at], []);
  }
}

/** Whether only members of the objects in a value differ. Traces from nowhere may do as they like. */
function staysAlike(shape: Shape, before: unknown, after: unknown): boolean {
  if (shape.kind === 'object') return isAttributes(after);
  if (shape.kind !== 'list') return deepEqual(before, after);
  if (!Array.isArray(after) || after.length !== shape.items.length) return false;
  return shape.items.every(
    (item, at) =>
      (item.kind === 'hole' && item.type === 'anything' && isAttributes(after[at])) ||
      staysAlike(item, (before as unknown[])[at], after[at]),
  );
}

/** An object under a new name, with most of its keys. */
function isRenamed(before: unknown, after: unknown): boolean {
  if (!isAttributes(before) || !isAttributes(after)) return false;
  const keys = Object.keys(before);
  return keys.filter((key) => Object.hasOwn(after, key)).length * 2 >= Math.max(keys.length, 1);
}

function spell(value: unknown, loose: Loose[]): Spelling {
  const origin = loose.find((one) => deepEqual(one.value, value));
  if (origin) return { part: origin.part };
  if (!isAttributes(value)) return { constant: value };
  return { members: Object.entries(value).map(([key, inner]) => [key, spell(inner, loose)]) };
}
