import { asColumn, isEncodedArray, type Column } from '../../figure/arrays.js';
import { cached } from '../../figure/collections.js';
import { getOwn, parsePath, setOwn, setPath } from '../../figure/path.js';
import { isAttributes, type Attributes, type Trace } from '../../figure/types.js';
import { POINT_ARRAYS } from './point-arrays.generated.js';

/** The per-point attributes of a trace type as a tree, in which a leaf is an empty map. */
type Tree = Map<string, Tree>;

const trees = new Map<string, Tree>();

/**
 * Takes the per-point arrays out of a trace's attributes and puts them in `columns`, by path. The
 * attributes that are returned hold null in their places, which keeps the order of keys.
 */
export function takeColumns(trace: Trace, type: string, columns: Map<string, Column>): Attributes {
  return takeFrom(trace, treeOf(type), '', columns);
}

/** The reverse of `takeColumns`. Objects are fresh, so callers may edit them; arrays are shared. */
export function putColumns(attributes: Attributes, columns: ReadonlyMap<string, Column>): Trace {
  const trace = copyObjects(attributes);
  for (const [path, column] of columns) {
    if (Object.hasOwn(trace, path)) trace[path] = column;
    else if (!path.startsWith('transforms[')) setPath(trace, parsePath(path), column);
  }
  return trace;
}

/** Whether an attribute of this trace type may hold one value for each point. */
export function isPointArray(type: string, path: string): boolean {
  let tree: Tree | undefined = treeOf(type);
  for (const step of parsePath(path)) tree = tree?.get(typeof step === 'number' ? '*' : step);
  return tree?.size === 0;
}

function takeFrom(
  node: Attributes,
  tree: Tree,
  prefix: string,
  columns: Map<string, Column>,
): Attributes {
  const rest = { ...node };
  for (const key in node) {
    const [branch, value] = [tree.get(key), node[key]];
    if (!branch || typeof value !== 'object') continue;
    const items = branch.get('*');
    if (branch.size === 0) {
      const column = asColumn(value);
      if (!column) continue;
      columns.set(prefix + key, column);
      rest[key] = null;
    } else if (items && Array.isArray(value)) {
      rest[key] = value.map((item: unknown, at) =>
        isAttributes(item) ? takeFrom(item, items, `${prefix}${key}[${at}].`, columns) : item,
      );
    } else if (isAttributes(value)) {
      rest[key] = takeFrom(value, branch, `${prefix}${key}.`, columns);
    }
  }
  return rest;
}

function copyObjects(node: Attributes): Attributes {
  const copy = { ...node };
  for (const key in copy) {
    const value = copy[key];
    // Outlines are large, and nothing edits them.
    if (typeof value !== 'object' || key === 'geojson') continue;
    if (isAttributes(value)) setOwn(copy, key, copyObjects(value));
    else if (Array.isArray(value) && (key === 'dimensions' || key === 'metadata')) {
      copy[key] = value.map((item: unknown) => (isAttributes(item) ? copyObjects(item) : item));
    }
  }
  return copy;
}

/** Lays `over` on `under`, object by object. Arrays and other values replace what was there. */
export function overlay(under: Attributes, over: Attributes): Attributes {
  const merged = { ...under };
  for (const key of Object.keys(over)) {
    const [was, value] = [getOwn(under, key), over[key]];
    const merges = isAttributes(was) && isAttributes(value) && !isEncodedArray(value);
    if (value !== undefined) setOwn(merged, key, merges ? overlay(was, value) : value);
  }
  return merged;
}

function treeOf(type: string): Tree {
  const known = Object.hasOwn(POINT_ARRAYS, type) ? type : 'scatter';
  let tree = trees.get(known);
  if (tree) return tree;
  trees.set(known, (tree = new Map()));
  for (const entry of [...POINT_ARRAYS[known]!.split(' '), 'metadata.*.values']) {
    let node: Tree = tree;
    const owners = entry.split('.');
    const names = owners.pop()!.split(',');
    for (const key of owners) node = cached(node, key, () => new Map());
    for (const name of names) cached(node, name, () => new Map());
  }
  return tree;
}
