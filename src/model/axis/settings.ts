// Where a figure keeps the settings of its traces and axes: in place, or in its template.
import { asColumn, isEncodedArray, type Column } from '../../figure/arrays.js';
import { getOwn, getPath } from '../../figure/path.js';
import {
  isAttributes,
  typeOf,
  type Attributes,
  type Figure,
  type Trace,
} from '../../figure/types.js';
import { atLeast, type Version } from '../../figure/version.js';

export type Letter = 'x' | 'y';

/** A trace, and the entry of `layout.template.data` that supplies what it leaves out. */
export interface TemplatedTrace {
  index: number;
  type: string;
  own: Trace;
  template: Attributes | undefined;
}

/** Traces of one type take the template's entries for that type in turn. */
export function templatedTraces({ data, layout }: Figure): TemplatedTrace[] {
  const templates = getOwn(getOwn(layout, 'template'), 'data');
  const seen = new Map<string, number>();
  return [...data].map((trace, index) => {
    const own = isAttributes(trace) ? trace : {};
    const type = typeOf(own);
    const entries = getOwn(templates, type);
    const turn = seen.get(type) ?? 0;
    seen.set(type, turn + 1);
    const entry: unknown = Array.isArray(entries) ? entries[turn % entries.length] : undefined;
    return { index, type, own, template: isAttributes(entry) ? entry : undefined };
  });
}

/** The values offered for a trace's attribute. The first valid one counts. */
export function traceSetting({ own, template }: TemplatedTrace, path: string): unknown[] {
  return template ? [getPath(own, path), getPath(template, path)] : [getPath(own, path)];
}

export function layoutSetting({ layout }: Figure, key: string): unknown[] {
  return [getOwn(layout, key), getPath(layout, ['template', 'layout', key])];
}

/** The values offered for an attribute of the cartesian axis with this id. */
export function axisSetting({ layout }: Figure, id: string, key: string): unknown[] {
  return offeredIn(layout, axisName(id), key);
}

/** A setting of `scene2`, `coloraxis` or the like: its own, else its template's. */
export function subplotSetting({ layout }: Figure, name: string, path: string): unknown {
  return offeredIn(layout, name, path).find((value) => value != null);
}

/** plotly.js takes these from the axis alone. */
const NEVER_INHERITED = /(categoryarray|matches)$/;

/** A numbered part of the layout without an entry of its own in the template takes the first one's. */
function offeredIn(layout: unknown, name: string, path: string): unknown[] {
  // `xaxis1` is an old spelling of `xaxis`.
  const isFirstAxis = name === 'xaxis' || name === 'yaxis';
  const own = getOwn(layout, name) ?? (isFirstAxis ? getOwn(layout, `${name}1`) : undefined);
  const templates = NEVER_INHERITED.test(path) ? undefined : getPath(layout, 'template.layout');
  const template =
    templates && (getOwn(templates, name) || getOwn(templates, name.replace(/\d+$/, '')));
  return [getPath(own, path), getPath(template, path)];
}

/** The first of the offered values that is allowed. */
export function oneOf<const T>(offered: unknown[], allowed: readonly T[]): T | undefined {
  return offered.find((value) => allowed.includes(value as T)) as T | undefined;
}

/** The key in the layout: `xaxis2` for `x2`. */
export function axisName(id: string): string {
  return `${id[0]}axis${id.slice(1)}`;
}

/** The id of the axis that a trace is on: `x`, `x2`. */
export function axisIdOf(trace: TemplatedTrace, letter: Letter): string {
  const [own, template] = traceSetting(trace, letter === 'x' ? 'xaxis' : 'yaxis');
  return cleanAxisId(own, letter) ?? cleanAxisId(template, letter) ?? letter;
}

/** The id of the subplot of a kind that a trace is on: `polar`, `scene2`. */
export function subplotOf(trace: TemplatedTrace, kind: string): string {
  const pattern = new RegExp(`^${kind}([2-9]|[1-9]\\d+)$`);
  const offered = traceSetting(trace, kind === 'geo' || kind === 'scene' ? kind : 'subplot');
  return offered.find((id): id is string => typeof id === 'string' && pattern.test(id)) ?? kind;
}

export function cleanAxisId(id: unknown, letter: Letter): string | undefined {
  if (typeof id !== 'string' || id[0] !== letter || !/^.\d*$/.test(id)) return undefined;
  const number = Number(id.slice(1));
  return number > 1 ? `${letter}${number}` : letter;
}

/** A data array as the release reads it. Before 2.28, `bdata` is no array. */
export function traceColumn(
  trace: TemplatedTrace,
  path: string,
  version: Version,
): Column | undefined {
  for (const value of traceSetting(trace, path)) {
    const column = isEncodedArray(value) && !atLeast(version, '2.28') ? undefined : asColumn(value);
    if (column) return column;
  }
  return undefined;
}

export function visibilityOf(trace: TemplatedTrace): boolean | 'legendonly' {
  return oneOf(traceSetting(trace, 'visible'), [true, false, 'legendonly']) ?? true;
}

/** The first valid name among a trace's own and its template's, such as `bingroup`; else ''. */
export function nameSetting(trace: TemplatedTrace, key: string): string {
  const isName = (value: unknown): boolean =>
    typeof value === 'string' || typeof value === 'number';
  return String(traceSetting(trace, key).find(isName) ?? '');
}

/** Every `categoryorder` in the layout and its template. */
export function statedOrders({ layout }: Figure): unknown[] {
  const orders: unknown[] = [];
  for (const axes of [layout, getPath(layout, 'template.layout')]) {
    for (const axis of Object.values(axes ?? {})) {
      const order = getOwn(axis, 'categoryorder');
      if (order != null) orders.push(order);
    }
  }
  return orders;
}
