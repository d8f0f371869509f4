import type { Column } from '../../figure/arrays.js';
import { cached } from '../../figure/collections.js';
import { getOwn } from '../../figure/path.js';
import type { Figure } from '../../figure/types.js';
import { atLeast, type Version } from '../../figure/version.js';
import { pickCalendar } from './calendars.js';
import { detectType, type AxisType } from './detect.js';
import {
  axisIdOf,
  axisSetting,
  layoutSetting,
  oneOf,
  templatedTraces,
  traceColumn,
  traceSetting,
  visibilityOf,
  type Letter,
  type TemplatedTrace,
} from './settings.js';

const CARTESIAN =
  /^(scatter(gl)?|bar|box|violin|histogram(2d(contour)?)?|heatmap(gl)?|contour|ohlc|candlestick|funnel|waterfall|image|pointcloud|carpet)$/;
const TYPES = ['-', 'linear', 'log', 'date', 'category', 'multicategory'] as const;

export function isCartesian({ type }: TemplatedTrace): boolean {
  return CARTESIAN.test(type);
}

/** For each cartesian axis (`x`, `y2`), the traces on it that are not `visible: false`, in order. */
export function tracesByAxis(traces: TemplatedTrace[]): Map<string, TemplatedTrace[]> {
  const byAxis = new Map<string, TemplatedTrace[]>();
  for (const trace of traces) {
    if (!isCartesian(trace) || visibilityOf(trace) === false) continue;
    for (const id of [axisIdOf(trace, 'x'), axisIdOf(trace, 'y')]) {
      if (!byAxis.get(id)?.push(trace)) byAxis.set(id, [trace]);
    }
  }
  return byAxis;
}

/** The types of a figure's cartesian axes on one release. Its traces are read only once. */
export class AxisTypes {
  #traces: Map<string, TemplatedTrace[]> | undefined;
  #detected: Map<string, AxisType | undefined> | undefined;

  constructor(
    private readonly figure: Figure,
    private readonly version: Version,
  ) {}

  /** The type in the layout or its template, else the detected one. */
  of(id: string): AxisType {
    return statedAxisType(this.figure, id, this.version) ?? this.detected(id) ?? 'linear';
  }

  /**
   * The type that the first trace with data on the axis asks for. plotly.js writes it into
   * `gd.layout`, so it stays when the data changes.
   */
  detected(id: string): AxisType | undefined {
    // A hidden trace has no data, but a hidden box still stands at its name.
    this.#traces ??= tracesByAxis(templatedTraces(this.figure).map(withoutHiddenData));
    const traces = this.#traces.get(id) ?? [];
    return cached((this.#detected ??= new Map()), id, () =>
      detectAxisType(this.figure, id, traces, this.version),
    );
  }
}

export function statedAxisType(figure: Figure, id: string, version: Version): AxisType | undefined {
  const known = atLeast(version, '1.43') ? TYPES : TYPES.slice(0, -1);
  const [own, template] = axisSetting(figure, id, 'type');
  const stated = oneOf([own || typeFromFlags(figure, id), template], known);
  return stated === '-' ? undefined : stated;
}

function detectAxisType(
  figure: Figure,
  id: string,
  traces: TemplatedTrace[],
  version: Version,
): AxisType | undefined {
  const letter = id[0] as Letter;
  const numbers = [
    ...axisSetting(figure, id, 'autotypenumbers'),
    ...layoutSetting(figure, 'autotypenumbers'),
  ];
  const strict = oneOf(numbers, ['strict', 'convert types']) === 'strict';
  for (const trace of traces) {
    const values = isPlacedByName(trace, letter, version)
      ? traces.filter(isBox).map((box) => firstPositionOf(box, letter, version))
      : positionsOf(trace, letter, version);
    if (values.length === 0) continue;
    if (trace.type === 'histogram' && sampleLetterOf(trace, version) !== letter) return 'linear';
    return detectType(values, { version, strict, calendar: calendarOf(figure, trace, letter) });
  }
  return undefined;
}

export function calendarOf(figure: Figure, trace: TemplatedTrace, letter: Letter): string {
  const own = traceSetting(trace, `${letter}calendar`);
  return pickCalendar(...own, ...layoutSetting(figure, 'calendar'));
}

/** The axis along which a `histogram` bins. */
export function sampleLetterOf(trace: TemplatedTrace, version: Version): Letter {
  const orientation = oneOf(traceSetting(trace, 'orientation'), ['v', 'h']);
  if (orientation) return orientation === 'v' ? 'x' : 'y';
  return !traceColumn(trace, 'x', version) && traceColumn(trace, 'y', version) ? 'y' : 'x';
}

/** Every release still reads the flags that came before `type`. */
function typeFromFlags(figure: Figure, id: string): AxisType | undefined {
  const [[isDate], [isLog]] = [axisSetting(figure, id, 'isdate'), axisSetting(figure, id, 'islog')];
  if (isDate || isLog) return isDate ? 'date' : 'log';
  return isDate === false && isLog === false ? 'linear' : undefined;
}

function positionsOf(trace: TemplatedTrace, letter: Letter, version: Version): Column {
  const origin = trace.type.startsWith('histogram') ? 0 : getOwn(trace.own, `${letter}0`);
  return traceColumn(trace, letter, version) ?? (origin ? [origin] : []);
}

function withoutHiddenData(trace: TemplatedTrace): TemplatedTrace {
  if (!isBox(trace) || visibilityOf(trace) !== false) return trace;
  const { name, xaxis, yaxis } = trace.own;
  return { ...trace, own: { name, xaxis, yaxis, y: [null] }, template: undefined };
}

function isBox({ type }: TemplatedTrace): boolean {
  return type === 'box' || type === 'violin';
}

/** A box without positions stands at its name. */
function isPlacedByName(trace: TemplatedTrace, letter: Letter, version: Version): boolean {
  if (!isBox(trace) || traceColumn(trace, letter, version)) return false;
  const samples = traceColumn(trace, letter === 'x' ? 'y' : 'x', version);
  return Boolean(samples?.length) && trace.own[`${letter}0`] == null;
}

function firstPositionOf(box: TemplatedTrace, letter: Letter, version: Version): unknown {
  const positions = traceColumn(box, letter, version);
  return positions ? positions[0] : String(box.own.name ?? `trace ${box.index}`);
}
