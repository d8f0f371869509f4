import type { TemplatedTrace } from '../axis/settings.js';
import { isEncodedArray } from '../figure/arrays.js';
import { getOwn, getPath } from '../figure/path.js';
import { isAttributes, type Attributes } from '../figure/types.js';
import type { Link } from './chain.js';
import { isNested } from './length.js';
import type { Part } from './part.js';
import { isPointArray } from './point-arrays.js';
import { isBuiltIn, transformNamed } from './registry.js';
import { TransformError } from './types.js';

const COORDINATES = 'x y z r theta labels values lat lon locations open high low close'.split(' ');

/** Throws if the transforms need a column that the figure names but does not hold. */
export function checkReferences(
  { own, index, type }: TemplatedTrace,
  start: Part,
  chain: Link[],
  hasDataset: boolean,
): void {
  if (chain.length === 0) return;
  for (const key in own) {
    const base = key.endsWith('src') ? key.slice(0, -3) : key;
    const isName = typeof own[key] === 'string' && (base === key || own[base] == null);
    if (isName && COORDINATES.includes(base) && isPointArray(type, base)) {
      throw missing(`data[${index}].${key}`, own[key]);
    }
  }
  for (const { module, context, path } of chain) {
    if (!isBuiltIn(module)) continue;
    const written = getOwn(own.transforms, context.position) as Attributes;
    const key = module.name === 'filter' || module.name === 'sort' ? 'target' : 'groups';
    const [value, editorId] = [written[key], written[`${key}src`]];
    if (value == null && editorId && !written.filtersrc)
      throw missing(`${path}.${key}src`, editorId);
    const name = isAttributes(value) ? value.target : value;
    if (typeof name !== 'string' || name === '' || start.column(name)) continue;
    const isUnknown = hasDataset && !isPointArray(type, name) && getPath(own, name) === undefined;
    if (isUnknown || name.startsWith('metadata.')) throw missing(`${path}.${key}`, name);
  }
  const levelled =
    start.length > 0 && type !== 'box' && ['x', 'y'].find((key) => isNested(start.column(key)));
  if (levelled) {
    const fault = 'plotly.js transformed the levels of a multicategory array instead of its points';
    throw new TransformError(
      `data[${index}].${levelled}`,
      `${fault}, so there is no chart to keep`,
    );
  }
}

/** What this transform uses that no plotly.js had, if anything. */
export function neverShipped({ type, target, groups, enabled }: Attributes): string | undefined {
  const module = transformNamed(type);
  if (enabled === false) return undefined;
  if (module && !isBuiltIn(module)) return `the plugin transform ${module.name}`;
  if (isAttributes(groups) && !isEncodedArray(groups)) return "groups by a filter's outcome";
  return [target, groups].some((name) => typeof name === 'string' && name.startsWith('metadata.'))
    ? 'metadata where no array in place would do the same'
    : undefined;
}

function missing(path: string, name: unknown): TransformError {
  const where = String(name).startsWith('metadata.')
    ? "the trace's metadata"
    : 'the figure or a dataset given with it';
  return new TransformError(path, `the column ${JSON.stringify(name)} is not in ${where}`);
}
