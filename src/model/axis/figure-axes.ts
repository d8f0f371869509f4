import { asColumn, type Column } from '../../figure/arrays.js';
import { cached } from '../../figure/collections.js';
import type { Figure } from '../../figure/types.js';
import { atLeast, type Version } from '../../figure/version.js';
import {
  axesOf,
  cartesianAxis,
  cartesianAxisOf,
  type CartesianAxis,
  type SubplotAxis,
} from './axes.js';
import { pickCalendar } from './calendars.js';
import { detectCartesianType, statedCartesianType } from './cartesian-type.js';
import { Categories, initialCategories } from './categories.js';
import { detectType, type AxisType } from './detect.js';
import {
  axisSetting,
  cleanAxisId,
  layoutPart,
  layoutSetting,
  oneOf,
  subplotSetting,
  templatedTraces,
  traceColumn,
  visibilityOf,
  type TemplatedTrace,
} from './settings.js';

const SUBPLOT_TYPES = ['linear', 'log', 'date', 'category'] as const;

/**
 * The axes of a figure without transforms, as one release sees them. It keeps what it has read, so
 * an edited figure needs a new one.
 */
export class FigureAxes {
  readonly #types: Map<string, AxisType>;
  readonly #detected = new Map<string, AxisType | undefined>();
  #traces: TemplatedTrace[] | undefined;
  #cartesian: Map<string, CartesianAxis> | undefined;
  #byAxis: Map<string, TemplatedTrace[]> | undefined;
  #byLeader: Map<string, TemplatedTrace[]> | undefined;

  /** `settled` has the types, by path, that an earlier drawing left on axes. */
  constructor(
    readonly figure: Figure,
    readonly release: Version,
    settled?: ReadonlyMap<string, AxisType>,
  ) {
    this.#types = new Map(settled);
  }

  get traces(): TemplatedTrace[] {
    return (this.#traces ??= templatedTraces(this.figure));
  }

  /** The cartesian axes that traces name, by id. A trace of another kind counts for `x` and `y`. */
  get cartesian(): ReadonlyMap<string, CartesianAxis> {
    if (this.#cartesian) return this.#cartesian;
    const axes = new Map<string, CartesianAxis>();
    for (const trace of this.traces) {
      for (const axis of [cartesianAxisOf(trace, 'x'), cartesianAxisOf(trace, 'y')])
        axes.set(axis.id, axis);
    }
    return (this.#cartesian = axes);
  }

  /** The layout's value, else the template's. */
  setting({ id, path }: SubplotAxis, key: string): unknown {
    if (id) return axisSetting(this.figure, id, key).find((value) => value != null);
    const [subplot, name] = path.split('.');
    return subplotSetting(this.figure, subplot!, `${name}.${key}`);
  }

  /** The axis that this one names, as its `scaleanchor` or the one that it `matches`. */
  namedBy(axis: SubplotAxis, key: string): CartesianAxis | undefined {
    const named = this.setting(axis, key);
    const id = cleanAxisId(named, 'x') ?? cleanAxisId(named, 'y');
    return id ? cartesianAxis(id) : undefined;
  }

  /** The settled type, else the stated one, else the detected one. */
  typeOf(axis: SubplotAxis): AxisType {
    const find = (): AxisType => this.statedType(axis) ?? this.detectedType(axis) ?? 'linear';
    return cached(this.#types, axis.path, find);
  }

  statedType(axis: SubplotAxis): AxisType | undefined {
    return axis.id
      ? statedCartesianType(layoutPart(this.figure, axis.path), this.release)
      : oneOf([this.setting(axis, 'type')], SUBPLOT_TYPES);
  }

  /** The type that the first trace with data on the axis asks for. */
  detectedType(axis: SubplotAxis): AxisType | undefined {
    return cached(this.#detected, axis.path, () =>
      axis.id
        ? detectCartesianType(this.figure, axis.id, this.#everyTraceOn(axis), this.release)
        : this.detect(this.columnsOn(axis).find((column) => column.length > 0) ?? []),
    );
  }

  /** An axis that no trace gives a type counts as linear, but takes a type as soon as one does. */
  isSettled(axis: SubplotAxis): boolean {
    if (this.typeOf(axis) !== 'linear') return true;
    return Boolean(this.statedType(axis) ?? this.detectedType(axis));
  }

  /** The type that values ask for by themselves. */
  detect(values: Column): AxisType {
    const strict = layoutSetting(this.figure, 'autotypenumbers').find(Boolean) === 'strict';
    return detectType(values, { version: this.release, strict }) ?? 'linear';
  }

  calendarOf(axis: SubplotAxis): string {
    return pickCalendar(this.setting(axis, 'calendar'), ...layoutSetting(this.figure, 'calendar'));
  }

  /** The axis, the one that it `matches`, the one that this matches, and so on. */
  matchesOf(axis: SubplotAxis): SubplotAxis[] {
    const chain = new Map([[axis.id, axis]]);
    let next = this.#matchedBy(axis, axis);
    for (; next && !chain.has(next.id); next = this.#matchedBy(next, axis))
      chain.set(next.id, next);
    if (!next) return [...chain.values()];
    // In a circle, the `matches` of the last axis by name is void.
    const ids = [...chain.keys()];
    const last = ids.slice(ids.indexOf(next.id)).sort().at(-1);
    return [...chain.values()].slice(0, ids.indexOf(last) + 1);
  }

  /** The id that all axes which match each other have in common. They share their categories. */
  familyOf(axis: CartesianAxis): string {
    return this.matchesOf(axis).at(-1)!.id!;
  }

  /** The axis that stands for those of its family which run in the same direction. */
  leaderOf(axis: SubplotAxis): SubplotAxis {
    return this.matchesOf(axis).findLast(({ attribute }) => attribute === axis.attribute)!;
  }

  /** The traces on this very axis that are not `visible: false`, in order. */
  ownTraces(axis: SubplotAxis): TemplatedTrace[] {
    return this.#everyTraceOn(axis).filter(isPresent);
  }

  /** The same for all axes that have its leader. */
  tracesOn(axis: SubplotAxis): TemplatedTrace[] {
    this.#byLeader ??= byPath(this.traces.filter(isPresent), (one) => this.leaderOf(one).path);
    return this.#byLeader.get(this.leaderOf(axis).path) ?? [];
  }

  columnsOn(axis: SubplotAxis, traces = this.tracesOn(axis)): Column[] {
    return traces.map((trace) => traceColumn(trace, axis.attribute, this.release) ?? []);
  }

  /** The categories that an axis has before any trace adds to them. */
  firstCategories(axis: SubplotAxis, traces = this.tracesOn(axis)): Categories {
    const [order, array] = ['categoryorder', 'categoryarray'].map((key) => this.setting(axis, key));
    return new Categories(initialCategories(order, array, this.columnsOn(axis, traces)));
  }

  /** Whether a trace on this cartesian axis is hidden, or has no values for it. */
  hasBlankTrace(axis: SubplotAxis): boolean {
    const isBlank = (trace: TemplatedTrace): boolean =>
      !isPresent(trace) || !asColumn(trace.own[axis.attribute])?.length;
    return axis.id !== undefined && this.#everyTraceOn(axis).some(isBlank);
  }

  #everyTraceOn({ path }: SubplotAxis): TemplatedTrace[] {
    return (this.#byAxis ??= byPath(this.traces, (axis) => axis.path)).get(path) ?? [];
  }

  /** An axis matches only one of its own type. One without traces takes the type of `asker`. */
  #matchedBy(axis: SubplotAxis, asker: SubplotAxis): CartesianAxis | undefined {
    const other = axis.id && atLeast(this.release, '1.45') && this.namedBy(axis, 'matches');
    if (!other) return undefined;
    return !this.cartesian.has(other.id) || this.typeOf(other) === this.typeOf(asker)
      ? other
      : undefined;
  }
}

function isPresent(trace: TemplatedTrace): boolean {
  return visibilityOf(trace) !== false;
}

function byPath(
  traces: TemplatedTrace[],
  pathOf: (axis: SubplotAxis) => string,
): Map<string, TemplatedTrace[]> {
  const lists = new Map<string, TemplatedTrace[]>();
  for (const trace of traces) {
    for (const axis of axesOf(trace)) cached(lists, pathOf(axis), () => []).push(trace);
  }
  return lists;
}
