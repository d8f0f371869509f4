// Writes src/model/transforms/point-arrays.generated.ts from the schemas of the releases with transforms.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Releases } from '../src/engine/releases.js';
import { groupBy } from '../src/figure/collections.js';
import { getPath } from '../src/figure/path.js';
import { isAttributes, type Attributes } from '../src/figure/types.js';

export const TABLE = new URL('../src/model/transforms/point-arrays.generated.ts', import.meta.url);

/** The schema calls these data arrays, but they describe a scale and not the points. */
const NOT_PER_POINT = /(^|\.)(tickvals|ticktext|categoryarray)$|^cluster\./;

export async function pointArrayTable(releases: Releases): Promise<string> {
  const schemas = await Promise.all(['2', '1', '1.41'].map((one) => releases.get(one).schema()));
  const rows = Object.keys(schemas[0]!.traces as Attributes)
    .filter((type) => getPath(schemas[0], ['traces', type, 'attributes', 'transforms']))
    .sort()
    .map((type) => {
      const paths = schemas
        .flatMap((schema) => arrayPaths(getPath(schema, ['traces', type, 'attributes']), ''))
        .filter((path) => !NOT_PER_POINT.test(path));
      return `  ${type}: '${abridged([...new Set(paths)].sort())}',\n`;
    });
  return [
    '// Written by `npm run generate:arrays`. Do not edit.\n\n',
    '/**\n',
    ' * The per-point attributes of each trace type. `*` stands for every item of a list, and\n',
    ' * `marker.color,size` for `marker.color marker.size`.\n',
    ' */\n',
    'export const POINT_ARRAYS: Record<string, string> = {\n',
    ...rows,
    '};\n',
  ].join('');
}

function abridged(paths: string[]): string {
  const byOwner = groupBy(paths, (path) => path.replace(/[^.]*$/, ''));
  const listed = (owner: string, own: string[]): string =>
    owner + own.map((path) => path.slice(owner.length)).join(',');
  return Array.from(byOwner, ([owner, own]) => listed(owner, own)).join(' ');
}

function arrayPaths(node: unknown, path: string): string[] {
  if (!isAttributes(node)) return [];
  if (node.valType) return node.valType === 'data_array' || node.arrayOk === true ? [path] : [];
  if (isAttributes(node.items)) return arrayPaths(Object.values(node.items)[0], `${path}.*`);
  return Object.entries(node)
    .filter(([key]) => key !== '_deprecated')
    .flatMap(([key, child]) => arrayPaths(child, path ? `${path}.${key}` : key));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const releases = new Releases();
  writeFileSync(TABLE, await pointArrayTable(releases));
  releases.close();
}
