import { AxisTypes, statedAxisType } from '../axis/axis-type.js';
import { detectType, type AxisType } from '../axis/detect.js';
import {
  axisIdOf,
  axisName,
  axisSetting,
  cleanAxisId,
  type Letter,
  layoutSetting,
  oneOf,
  subplotOf,
  templatedTraces,
  visibilityOf,
  type TemplatedTrace,
} from '../axis/settings.js';
import { asColumn, isNumbers, type Column } from '../../figure/arrays.js';
import { getPath } from '../../figure/path.js';
import type { Attributes, Figure } from '../../figure/types.js';
import type { Version } from '../../figure/version.js';

/** An axis of any kind of subplot. */
export interface SubplotAxis {
  /** Its place in the layout: `xaxis2`, `polar.angularaxis`, `scene.zaxis`. */
  path: string;
  /** The attribute of a trace that it measures. */
  attribute: string;
  /** Only cartesian axes have one: `x2`. */
  id?: string;
}

const CARTESIAN =
  /^(scatter(gl)?|bar|box|violin|histogram.*|heatmap.*|contour|ohlc|candlestick|funnel|waterfall)$/;
const POLAR = /^(scatterpolar(gl)?|barpolar)$/;
const TYPES = ['linear', 'log', 'date', 'category'] as const;

export function axesOf(trace: TemplatedTrace): SubplotAxis[] {
  const { type } = trace;
  if (CARTESIAN.test(type)) {
    const [x, y] = [axisIdOf(trace, 'x'), axisIdOf(trace, 'y')];
    return [
      { path: axisName(x), attribute: 'x', id: x },
      { path: axisName(y), attribute: 'y', id: y },
    ];
  }
  if (POLAR.test(type)) {
    const subplot = subplotOf(trace, 'polar');
    return [
      { path: `${subplot}.radialaxis`, attribute: 'r' },
      { path: `${subplot}.angularaxis`, attribute: 'theta' },
    ];
  }
  if (type !== 'scatter3d') return [];
  const scene = subplotOf(trace, 'scene');
  return ['x', 'y', 'z'].map((attribute) => ({ path: `${scene}.${attribute}axis`, attribute }));
}

/** The axes of a figure whose traces are plain, as one release sees them. */
export class FigureAxes {
  readonly #types: Map<string, AxisType>;
  readonly #cartesian: AxisTypes;
  #traces: Map<string, TemplatedTrace[]> | undefined;
  #withBlanks: Set<string> | undefined;

  constructor(
    readonly figure: Figure,
    readonly release: Version,
    settled?: ReadonlyMap<string, AxisType>,
  ) {
    this.#types = new Map(settled);
    this.#cartesian = new AxisTypes(figure, release);
  }

  typeOf(axis: SubplotAxis): AxisType {
    let type = this.#types.get(axis.path);
    if (!type) {
      type = axis.id ? (this.#plainType(axis) ?? this.#cartesian.of(axis.id)) : this.#detect(axis);
      this.#types.set(axis.path, type);
    }
    return type;
  }

  /** An axis that no trace gives a type counts as linear, but takes a type as soon as one does. */
  isSettled(axis: SubplotAxis): boolean {
    const { figure, release } = this;
    if (!axis.id || this.typeOf(axis) !== 'linear') return true;
    return Boolean(statedAxisType(figure, axis.id, release) ?? this.#cartesian.detected(axis.id));
  }

  /** The layout's value, else the template's. */
  setting({ id, path }: SubplotAxis, key: string): unknown {
    const { figure } = this;
    if (id) return axisSetting(figure, id, key).find((value) => value != null);
    const general = `template.layout.${path.replace(/\d+/, '')}.${key}`;
    const own = getPath(figure.layout, `${path}.${key}`);
    if (own != null || key === 'categoryarray') return own;
    return (
      getPath(figure.layout, `template.layout.${path}.${key}`) ?? getPath(figure.layout, general)
    );
  }

  /** Axes that match share their categories. This is the one that the others name. */
  leaderOf(axis: SubplotAxis): SubplotAxis {
    const seen = new Set<string>();
    while (axis.id && !seen.has(axis.id)) {
      seen.add(axis.id);
      const id = cleanAxisId(this.setting(axis, 'matches'), axis.attribute as Letter);
      if (id) axis = { ...axis, id, path: axisName(id) };
    }
    return axis;
  }

  /** The traces on an axis, or on one that it matches, that are not `visible: false`. */
  tracesOn(wanted: SubplotAxis): TemplatedTrace[] {
    if (!this.#traces) {
      this.#traces = new Map();
      for (const trace of templatedTraces(this.figure)) {
        for (const axis of visibilityOf(trace) === false ? [] : axesOf(trace)) {
          const { path } = this.leaderOf(axis);
          if (!this.#traces.get(path)?.push(trace)) this.#traces.set(path, [trace]);
        }
      }
    }
    return this.#traces.get(this.leaderOf(wanted).path) ?? [];
  }

  /** Whether a trace on this cartesian axis is hidden, or has no values for it. */
  hasBlankTrace({ path }: SubplotAxis): boolean {
    this.#withBlanks ??= new Set(
      templatedTraces(this.figure).flatMap((trace) =>
        axesOf(trace)
          .filter(
            ({ id, attribute }) =>
              id && (visibilityOf(trace) === false || !asColumn(trace.own[attribute])?.length),
          )
          .map((axis) => axis.path),
      ),
    );
    return this.#withBlanks.has(path);
  }

  columnsOn(axis: SubplotAxis): Column[] {
    return this.tracesOn(axis).map(({ own }) => asColumn(own[axis.attribute]) ?? []);
  }

  /** The type that values ask for by themselves. */
  detect(values: Column): AxisType {
    const strict = layoutSetting(this.figure, 'autotypenumbers').find(Boolean) === 'strict';
    return detectType(values, { version: this.release, strict }) ?? 'linear';
  }

  /** A short way for the usual case, in which nothing but the first trace's array has a say. */
  #plainType({ id, attribute, path }: SubplotAxis): AxisType | undefined {
    const { data, layout = {} } = this.figure;
    const first = data[0];
    const values = first?.[attribute];
    if (!first || id !== attribute || !Array.isArray(values) || values.length === 0)
      return undefined;
    const { type = 'scatter', visible, xaxis, yaxis, xcalendar, ycalendar } = first;
    const { template, calendar, autotypenumbers, xaxis1, yaxis1 } = layout ?? {};
    const stated = layout?.[path] as Attributes | undefined;
    const others =
      visible ??
      xaxis ??
      yaxis ??
      xcalendar ??
      ycalendar ??
      template ??
      calendar ??
      autotypenumbers ??
      xaxis1 ??
      yaxis1;
    const own = stated?.type ?? stated?.autotypenumbers ?? stated?.isdate ?? stated?.islog;
    if ((type !== 'scatter' && type !== 'bar') || (others ?? own) !== undefined) return undefined;
    if (isNumbers(values)) return 'linear';
    return detectType(values, { version: this.release }) ?? 'linear';
  }

  #detect(axis: SubplotAxis): AxisType {
    const stated = oneOf([this.setting(axis, 'type')], TYPES);
    return stated ?? this.detect(this.columnsOn(axis).find((column) => column.length > 0) ?? []);
  }
}
