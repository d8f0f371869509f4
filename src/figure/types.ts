/** An object of plotly.js attributes. Stored figures can hold anything, so values are unknown. */
export type Attributes = Record<string, unknown>;
export type Trace = Attributes;
export type Layout = Attributes;
export type Frame = Attributes;

/** A figure as `Plotly.newPlot` takes it. Other keys are kept as they are. */
export interface Figure {
  data: Trace[];
  layout?: Layout;
  frames?: Frame[];
  [key: string]: unknown;
}

/** True for an object that holds attributes: not null, an array, a typed array or a date. */
export function isAttributes(value: unknown): value is Attributes {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // The second test accepts plain objects of another realm, such as a jsdom window.
  return (
    prototype === Object.prototype ||
    prototype === null ||
    (!Array.isArray(value) && Object.prototype.toString.call(value) === '[object Object]')
  );
}

export function typeOf(trace: Trace): string {
  return typeof trace.type === 'string' ? trace.type : 'scatter';
}

/** The objects in a list with their indices; nothing if the value is no list. */
export function objectsIn(list: unknown): [index: number, item: Attributes][] {
  const found: [number, Attributes][] = [];
  if (!Array.isArray(list)) return found;
  for (let index = 0; index < list.length; index++) {
    const item: unknown = list[index];
    if (isAttributes(item)) found.push([index, item]);
  }
  return found;
}
