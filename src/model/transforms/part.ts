import { asColumn, type Column } from '../../figure/arrays.js';
import { getPath } from '../../figure/path.js';
import { objectsIn, typeOf, type Attributes, type Trace } from '../../figure/types.js';
import type { Version } from '../../figure/version.js';
import type { Scale } from '../axis/scale.js';
import { lengthOf } from './length.js';
import { overlay, putColumns, takeColumns } from './point-arrays.js';

/** What a part needs to know of the trace and the figure it comes from. */
export interface PartOrigin {
  /** What the trace is called if it has no name, and the calendar if it has none. */
  readonly name: string;
  readonly calendar: string;
  /** The release that drew it. */
  readonly release: Version;
  /** False for an array that plotly.js ignores, such as `marker.size` on a line without markers. */
  isRead(path: string): boolean;
  scaleOf(part: Part, target: unknown, values: Column): Scale;
}

/** For each point after a transform, the point or points before it. */
export interface RowMapping {
  readonly previous: RowMapping | undefined;
  readonly from: readonly (number | readonly number[])[];
  /** The place of the transform that took this step, which the expansion fills in. */
  position?: number;
}

/** In `pick`, a point that is left empty. */
export const GAP = -1;

interface State {
  readonly attributes: Attributes;
  readonly columns: ReadonlyMap<string, Column>;
  readonly length: number;
  readonly step?: RowMapping;
  /** The groups it belongs to, outermost first, and the styles they gave it. */
  readonly groups: readonly unknown[];
  readonly style?: Attributes;
}

/** A trace on its way through its transforms. Methods return a new part and edit nothing. */
export class Part {
  constructor(
    readonly source: PartOrigin,
    readonly state: State,
  ) {}

  /** The number of points. */
  get length(): number {
    return this.state.length;
  }

  get type(): string {
    return typeOf(this.state.attributes);
  }

  /** The value of an attribute, by path. */
  get(path: string): unknown {
    return this.state.columns.get(this.pathOf(path)) ?? getPath(this.state.attributes, path);
  }

  /** The array that a target stands for: itself, or the attribute or `metadata.<name>` it names. */
  column(target: unknown): Column | undefined {
    if (typeof target !== 'string') return asColumn(target);
    const path = this.pathOf(target);
    return this.source.isRead(path) ? this.state.columns.get(path) : undefined;
  }

  /** How a target's values compare: as on their axis for `x`, `y` and `z`, else by what they hold. */
  scale(target: unknown): Scale {
    return this.source.scaleOf(this, target, this.column(target) ?? []);
  }

  /** The path under which a target's array is kept. */
  pathOf(target: string): string {
    if (!target.startsWith('metadata.')) return target;
    const entries = objectsIn(this.state.attributes.metadata);
    const found = entries.find(([, { name }]) => `metadata.${String(name)}` === target);
    return found ? `metadata[${found[0]}].values` : target;
  }

  /** These points, in this order, with every per-point array to match. */
  pick(points: readonly number[]): Part {
    const columns = new Map<string, Column>();
    for (const [path, column] of this.state.columns) columns.set(path, gather(column, points));
    return this.#after(points, columns);
  }

  /** One point for each set of points. `columns` has the new arrays by path; the others stay. */
  merge(sets: readonly (readonly number[])[], columns: ReadonlyMap<string, Column>): Part {
    return this.#after(sets, new Map([...this.state.columns, ...columns]));
  }

  /** Marks the part as one group of its trace, with a colour of its own and these attributes. */
  asGroup(group: unknown, style: Attributes): Part {
    const { state } = this;
    const added = new Map<string, Column>();
    const attributes = overlay(state.attributes, takeColumns(style, this.type, added));
    const columns = new Map(state.columns);
    for (const path of isStyled(style) ? columns.keys() : []) {
      if (getPath(style, path) !== undefined) columns.delete(path);
    }
    for (const [path, column] of added) columns.set(path, column);
    return new Part(this.source, {
      attributes,
      columns,
      length: lengthOf(typeOf(attributes), attributes, columns),
      step: state.step,
      groups: [...state.groups, group],
      style: state.style ? overlay(state.style, style) : style,
    });
  }

  /** A new trace of any type in this one's place. `sets` has the points behind each of its own. */
  replace(trace: Trace, sets: readonly (number | readonly number[])[]): Part {
    const columns = new Map<string, Column>();
    const attributes = takeColumns(trace, typeOf(trace), columns);
    // The arrays of the transforms still to come follow the points.
    const firsts = sets.map((set) => (typeof set === 'number' ? set : (set[0] ?? GAP)));
    for (const [path, column] of this.state.columns) {
      if (path.startsWith('transforms[')) columns.set(path, gather(column, firsts));
    }
    const source = { ...this.source, isRead: () => true };
    return new Part(source, { ...this.#after(sets, columns).state, attributes });
  }

  toTrace(): Trace {
    return putColumns(this.state.attributes, this.state.columns);
  }

  #after(from: RowMapping['from'], columns: Map<string, Column>): Part {
    const { attributes, groups, style, step: previous } = this.state;
    const step = { previous, from };
    return new Part(this.source, { attributes, columns, length: from.length, step, groups, style });
  }
}

/** Whether a group has more of its own than the name that every group has. */
export function isStyled(style: Attributes | undefined): style is Attributes {
  for (const key in style) if (key !== 'name') return true;
  return false;
}

/** V8 keeps numbers unboxed only while the code that reads and writes them sees nothing else. */
function gather(column: Column, points: readonly number[]): unknown[] {
  const fits = Array.isArray(column) && points.length <= column.length;
  if (!fits || typeof column.at(0) !== 'number') return gatherAny(column, points);
  const values: unknown[] = column.slice(0, points.length);
  for (let at = 0; at < points.length; at++) {
    const value: unknown = points[at]! < 0 ? undefined : column.at(points[at]!);
    if (typeof value !== 'number') return gatherAny(column, points);
    values[at] = value;
  }
  return values;
}

function gatherAny(column: Column, points: readonly number[]): unknown[] {
  const values = new Array<unknown>(points.length);
  for (let at = 0; at < points.length; at++) {
    values[at] = points[at] === GAP ? undefined : column[points[at]!];
  }
  return values;
}

/** The input rows behind each point, after these steps in the order they were taken. */
export function rowsAfter(steps: readonly RowMapping[]): number[][] {
  let rows: number[][] | undefined;
  for (const { from } of steps) {
    const before = rows;
    const behind = (point: number): number[] =>
      point === GAP ? [] : before ? (before[point] ?? []) : [point];
    rows = from.map((set) => (typeof set === 'number' ? behind(set) : set.flatMap(behind)));
  }
  return rows ?? [];
}

export function stepsOf({ state }: Part): RowMapping[] {
  const steps: RowMapping[] = [];
  for (let { step } = state; step; step = step.previous) steps.push(step);
  return steps.reverse();
}
