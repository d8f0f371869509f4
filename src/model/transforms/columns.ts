// Shared columns: `dataset: [{ id, values }]` on a figure, and the attributes that name them.
import { asColumn, type Column } from '../../figure/arrays.js';
import { getOwn, setOwn } from '../../figure/path.js';
import { isAttributes, objectsIn, type Attributes, type Figure } from '../../figure/types.js';
import { isPointArray } from './point-arrays.js';
import type { SharedColumn } from './types.js';

/** Where a transform takes a column. */
const TRANSFORM_ARRAY = /^transforms\[\d+\]\.(target|groups|groups\.target)$/;
/** Data arrays of the trace types that never took transforms. */
const OTHER_ARRAY = /^([xyzuvwijk]|value|intensity|surfacecolor|(cells|header)\.values)$/;

/** Shared columns by id. The figure's own come first. Values are never copied. */
export class Dataset {
  readonly #columns = new Map<string, unknown>();
  /** The ids that have been put in place so far. */
  readonly used = new Set<string>();

  constructor(figure: Figure, more: readonly SharedColumn[] = []) {
    for (const list of [more, figure.dataset]) {
      for (const [, { id, values }] of objectsIn(list)) this.#columns.set(String(id), values);
    }
  }

  get isEmpty(): boolean {
    return this.#columns.size === 0;
  }

  /**
   * A value with the columns it names in place, or the value itself if it names none. `path` is its
   * place in a trace of this type, and empty for a whole trace.
   */
  resolve<T>(value: T, type: string, path = ''): T {
    if (typeof value === 'string') return (this.#column(value, type, path) ?? value) as T;
    if (isAttributes(value)) return this.#resolveKeys(value, type, path ? `${path}.` : '') as T;
    if (!Array.isArray(value) || !/^(transforms|dimensions|metadata)$/.test(path)) return value;
    const items = value.map((item: unknown, at) => this.resolve(item, type, `${path}[${at}]`));
    return (items.some((item, at) => item !== value[at]) ? items : value) as T;
  }

  #resolveKeys(node: Attributes, type: string, prefix: string): Attributes {
    let resolved = node;
    for (const [key, value] of Object.entries(node)) {
      // An editor's `xsrc` fills `x` only where `x` holds nothing itself.
      const base = key.slice(0, -3);
      const fills = key.endsWith('src') && typeof value === 'string' && isBlank(getOwn(node, base));
      const name = fills ? base : key;
      const next = key === 'geojson' ? value : this.resolve(value, type, prefix + name);
      if (next === value) continue;
      if (resolved === node) resolved = { ...node };
      setOwn(resolved, name, next);
    }
    return resolved;
  }

  #column(id: string, type: string, path: string): Column | undefined {
    const column = asColumn(this.#columns.get(id));
    if (!column || !takesColumn(type, path)) return undefined;
    // A target such as `x` has always meant the trace's own attribute.
    if (TRANSFORM_ARRAY.test(path) && isPointArray(type, id)) return undefined;
    this.used.add(id);
    return column;
  }
}

function takesColumn(type: string, path: string): boolean {
  return TRANSFORM_ARRAY.test(path) || OTHER_ARRAY.test(path) || isPointArray(type, path);
}

function isBlank(value: unknown): boolean {
  return value == null || value === '' || (Array.isArray(value) && value.length === 0);
}
