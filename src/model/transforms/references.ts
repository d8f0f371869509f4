import { isEncodedArray } from '../../figure/arrays.js';
import { getOwn, getPath } from '../../figure/path.js';
import { isAttributes, type Attributes } from '../../figure/types.js';
import type { TemplatedTrace } from '../axis/settings.js';
import type { Link } from './chain.js';
import { isNested } from './length.js';
import type { Part } from './part.js';
import { isPointArray } from './point-arrays.js';
import { isBuiltIn, transformNamed } from './registry.js';
import { TransformError } from './types.js';

const COORDINATES = new Set(
  'x y z r theta labels values lat lon locations open high low close'.split(' '),
);

/**
 * Throws if the transforms need a column that the figure names but does not hold. plotly.js never
 * read an editor's `xsrc` or `targetsrc`, so those are needed only where a dataset is to supply them.
 */
export function checkReferences(
  trace: TemplatedTrace,
  start: Part,
  chain: Link[],
  hasDataset: boolean,
): void {
  const { own, index, type } = trace;
  if (chain.length === 0) return;
  for (const key in own) {
    if (typeof own[key] !== 'string') continue;
    const base = key.endsWith('src') ? key.slice(0, -3) : key;
    const isNeeded = base === key || (own[base] == null && (hasDataset || start.length === 0));
    if (isNeeded && COORDINATES.has(base) && isPointArray(type, base)) {
      throw missing(`data[${index}].${key}`, own[key]);
    }
  }
  for (const link of chain) if (isBuiltIn(link.module)) checkTarget(link, trace, start, hasDataset);
  for (const key of start.length > 0 && type !== 'box' ? ['x', 'y'] : []) {
    if (!isNested(start.state.columns.get(key))) continue;
    const fault = 'plotly.js transformed the levels of a multicategory array instead of its points';
    throw new TransformError(`data[${index}].${key}`, `${fault}, so there is no chart to keep`);
  }
}

function checkTarget(
  { module, context, path }: Link,
  { own, type }: TemplatedTrace,
  start: Part,
  hasDataset: boolean,
): void {
  const written = getOwn(own.transforms, context.position) as Attributes;
  const isTargeted = module.name === 'filter' || module.name === 'sort';
  const [key, editorKey] = isTargeted ? ['target', 'targetsrc'] : ['groups', 'groupssrc'];
  const [value, editorId] = [written[key], written[editorKey]];
  if (value == null && editorId && !written.filtersrc) {
    if (hasDataset) throw missing(`${path}.${editorKey}`, editorId);
    context.warn(
      `names the column ${JSON.stringify(editorId)} in ${editorKey}, which plotly.js ignored; a dataset can supply it`,
    );
  }
  const name = isAttributes(value) ? value.target : value;
  if (typeof name !== 'string' || name === '' || start.column(name)) return;
  const isUnknown = hasDataset && !isPointArray(type, name) && getPath(own, name) === undefined;
  if (isUnknown || name.startsWith('metadata.')) throw missing(`${path}.${key}`, name);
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
