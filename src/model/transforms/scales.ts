import { asColumn, type Column } from '../../figure/arrays.js';
import { atLeast } from '../../figure/version.js';
import { axesOf, type SubplotAxis } from '../axis/axes.js';
import { Categories } from '../axis/categories.js';
import type { AxisType } from '../axis/detect.js';
import type { FigureAxes } from '../axis/figure-axes.js';
import { impliedCategory } from '../axis/positions.js';
import { categoryScale, dateScale, NUMBER_SCALE, type Scale } from '../axis/scale.js';
import { layoutSetting, visibilityOf, type TemplatedTrace } from '../axis/settings.js';
import { pointsOf } from './length.js';

/** For `z` where it has no axis. Null reads as 0 and text as NaN, and neither is a gap. */
const BARE_NUMBERS: Scale = { read: Number, write: Number };

/**
 * The scales on which transforms read their targets. On a category axis a value's coordinate
 * depends on the transformed traces before it, so traces must ask in order.
 */
export class Scales {
  readonly #categories = new Map<string, { categories: Categories; tracesSeen: number }>();
  /** Whether any transform has read a category axis, and so depends on other traces. */
  readsCategories = false;

  /** `isTransformed` goes by the index in the figure of `axes`. */
  constructor(
    readonly axes: FigureAxes,
    readonly isTransformed: (index: number) => boolean,
  ) {}

  of(trace: TemplatedTrace, target: unknown, values: Column): Scale {
    if (target !== 'x' && target !== 'y' && target !== 'z') {
      return this.#ofType(
        this.axes.detect(values),
        () => [values],
        undefined,
        () => new Categories(values),
      );
    }
    const axis = axesOf(trace).find(({ attribute }) => attribute === target);
    if (!axis) return BARE_NUMBERS;
    const willDecide = visibilityOf(trace) === false && !this.axes.isSettled(axis);
    const type = willDecide
      ? this.axes.detect(asColumn(trace.own[target]) ?? values)
      : this.axes.typeOf(axis);
    if (type === 'linear') return NUMBER_SCALE;
    return this.#ofType(
      type,
      () => this.axes.columnsOn(axis),
      this.axes.calendarOf(axis),
      () => this.#categoriesUpTo(trace, this.axes.leaderOf(axis)),
    );
  }

  #ofType(
    type: AxisType,
    columns: () => Column[],
    calendar: string | undefined,
    list: () => Categories,
  ): Scale {
    if (type === 'linear' || type === 'log') return NUMBER_SCALE;
    const { release } = this.axes;
    if (type === 'date') return dateScale(calendar, release);
    // Until 1.41 a category that was a number stayed one.
    return categoryScale(list(), () =>
      atLeast(release, '1.42') ? [] : columns().flatMap((column) => Array.from(column)),
    );
  }

  #categoriesUpTo(trace: TemplatedTrace, axis: SubplotAxis): Categories {
    this.readsCategories = true;
    // A hidden trace is expanded as it will be once all are shown, without affecting the others.
    const isShown = visibilityOf(trace) === true;
    const key = `${axis.path} ${isShown}`;
    let known = this.#categories.get(key);
    if (!known) {
      known = { categories: this.axes.firstCategories(axis), tracesSeen: 0 };
      this.#categories.set(key, known);
    }
    // A scene takes its categories from the traces only when it is painted.
    if (!axis.id) return known.categories;
    const traces = this.axes.tracesOn(axis);
    for (; (traces[known.tracesSeen]?.index ?? Infinity) <= trace.index; known.tracesSeen++) {
      const earlier = traces[known.tracesSeen]!;
      if (!this.isTransformed(earlier.index) || (isShown && visibilityOf(earlier) !== true))
        continue;
      addCategoriesInOrder(known.categories, earlier, axis, this.axes);
    }
    return isShown ? known.categories : addOwnCategories(known.categories, trace, axis);
  }
}

const binned = new WeakSet<Categories>();

/** Histograms that share their bins add their categories together, when the first of them does. */
export function addCategoriesInOrder(
  categories: Categories,
  trace: TemplatedTrace,
  axis: SubplotAxis,
  axes: FigureAxes,
): Categories {
  const isShared =
    trace.type === 'histogram' && layoutSetting(axes.figure, 'barmode').find(Boolean) !== 'overlay';
  if (!isShared) return addOwnCategories(categories, trace, axis);
  if (binned.has(categories)) return categories;
  binned.add(categories);
  const histograms = axes.tracesOn(axis).filter(({ type }) => type === 'histogram');
  return histograms.reduce((list, one) => addOwnCategories(list, one, axis), categories);
}

function addOwnCategories(
  categories: Categories,
  trace: TemplatedTrace,
  axis: SubplotAxis,
): Categories {
  const { own } = trace;
  const values = asColumn(own[axis.attribute]);
  if (values) {
    for (let at = 0, length = pointsOf(own); at < length; at++) categories.add(values[at]);
  } else if (axis.id) categories.add(impliedCategory(trace, axis.attribute));
  return categories;
}
