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
  return [getOwn(layout, key), getOwn(templateLayoutOf(layout), key)];
}

/** A part of the layout, such as an axis, and the entry of the template that fills it in. */
export type TemplatedPart = [own: unknown, template: unknown];

/** `xaxis2`, `scene2` or the like. Without an entry of its own in the template it takes the first one's. */
export function layoutPart({ layout }: Figure, name: string): TemplatedPart {
  // `xaxis1` is an old spelling of `xaxis`.
  const oldName = name === 'xaxis' ? 'xaxis1' : name === 'yaxis' ? 'yaxis1' : name;
  const own = getOwn(layout, name) ?? getOwn(layout, oldName);
  const templates = templateLayoutOf(layout);
  return [
    own,
    templates && (getOwn(templates, name) || getOwn(templates, name.replace(/\d+$/, ''))),
  ];
}

/** The values offered for an attribute of such a part. */
export function partSetting([own, template]: TemplatedPart, path: string): unknown[] {
  // plotly.js takes these two from the axis alone.
  const inherits = template && path !== 'matches' && !path.endsWith('categoryarray');
  return [getPath(own, path), inherits ? getPath(template, path) : undefined];
}

/** The same for the cartesian axis with this id. */
export function axisSetting(figure: Figure, id: string, key: string): unknown[] {
  return partSetting(layoutPart(figure, axisName(id)), key);
}

/** A setting of `scene2`, `coloraxis` or the like: its own, else its template's. */
export function subplotSetting(figure: Figure, name: string, path: string): unknown {
  return partSetting(layoutPart(figure, name), path).find((value) => value != null);
}

function templateLayoutOf(layout: unknown): unknown {
  return getOwn(getOwn(layout, 'template'), 'layout');
}

/** The first of the offered values that is allowed. */
export function oneOf<const T>(offered: unknown[], allowed: readonly T[]): T | undefined {
  for (const value of offered as T[])
    if (value !== undefined && allowed.includes(value)) return value;
  return undefined;
}

/** The key in the layout: `xaxis2` for `x2`. */
export function axisName(id: string): string {
  const first = id[0] === 'x' ? 'xaxis' : 'yaxis';
  return id.length === 1 ? first : first + id.slice(1);
}

/** The id of the axis that a trace is on: `x`, `x2`. */
export function axisIdOf({ own, template }: TemplatedTrace, letter: Letter): string {
  const key = letter === 'x' ? 'xaxis' : 'yaxis';
  return cleanAxisId(own[key], letter) ?? cleanAxisId(template?.[key], letter) ?? letter;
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

const VISIBILITIES = [true, false, 'legendonly'] as const;

export function visibilityOf({ own, template }: TemplatedTrace): boolean | 'legendonly' {
  return oneOf([own.visible, template?.visible], VISIBILITIES) ?? true;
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
  for (const axes of [layout, templateLayoutOf(layout)]) {
    for (const axis of Object.values(axes ?? {})) {
      const order = getOwn(axis, 'categoryorder');
      if (order != null) orders.push(order);
    }
  }
  return orders;
}
