// Writes the table of what each release added to the plot schema. Fetches the last release of every minor line.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ReleaseStore } from '../src/engine/fetch/store.js';
import { RealPlotly } from '../src/engine/real-plotly.js';
import { exactBundle } from '../src/engine/releases.js';
import { groupBy } from '../src/figure/collections.js';
import { isAttributes, type Attributes } from '../src/figure/types.js';
import { atLeast, LATEST, type Version } from '../src/figure/version.js';
import { spellChoice, tablePlaceOf, type Additions } from '../src/migrate/rules/newer/spelling.js';

const TABLE = new URL('../src/migrate/rules/newer/additions.generated.ts', import.meta.url);
/** Nothing is drawn from these. */
const IDLE = /^(impliedEdits|transforms|computed|(new|active)(shape|selection))$|^_|src$|revision$/;
/** A pattern among the choices is tried with these. */
const SAMPLES = ['x domain', 'y domain'];

interface Setting {
  /** Its holder and its path. */
  id: string;
  /** The `id` of the attribute, object or trace type that it is part of. */
  within?: string;
  byDefault?: unknown;
}

/** Every trace type, object, attribute and choice of a schema. */
export function settingsIn({ traces, layout }: Attributes): Setting[] {
  const ofTraces = Object.entries(traces as Record<string, Attributes>).flatMap(
    ([type, { attributes, layoutAttributes }]) => {
      const id = `${type} ${spellChoice('type', type)}`;
      return [
        { id },
        ...settingsOf(attributes, type, '', id),
        ...settingsOf(layoutAttributes, 'layout', '', id),
      ];
    },
  );
  return [...ofTraces, ...settingsOf((layout as Attributes).layoutAttributes, 'layout', '')];
}

function settingsOf(node: unknown, holder: string, owner: string, within?: string): Setting[] {
  if (!isAttributes(node)) return [];
  if (isAttributes(node.items))
    return settingsOf(Object.values(node.items)[0], holder, owner, within);
  const [named, place] = tablePlaceOf(holder, owner);
  const idOf = (name: string): string => `${named} ${place && `${place}.`}${name}`;
  return Object.entries({ ...(node._deprecated as object), ...node }).flatMap(([name, child]) => {
    if (!isAttributes(child) || IDLE.test(name)) return [];
    const id = idOf(name);
    const inner = child.valType
      ? wordsOf(child).map((word) => ({ id: idOf(spellChoice(name, word)), within: id }))
      : settingsOf(child, holder, owner ? `${owner}.${name}` : name, id);
    return [{ id, within, byDefault: child.dflt }, ...inner];
  });
}

function wordsOf({ values, flags, extras }: Attributes): string[] {
  // The number of a symbol is no word, even in quotes.
  return [values, flags, extras]
    .flat()
    .filter((word): word is string => typeof word === 'string' && !/^\d+$/.test(word))
    .flatMap((word) =>
      word.startsWith('/')
        ? SAMPLES.filter((one) => new RegExp(word.slice(1, -1)).test(one))
        : word,
    );
}

/** What the last schema has and the first lacks, without the parts of something that is new as a whole. */
function additionsIn(schemas: [since: string, schema: Attributes][]): Additions {
  const releases = schemas.map(([since, schema]) => ({ since, settings: settingsIn(schema) }));
  const lasting = new Set(releases.at(-1)!.settings.map(({ id }) => id));
  const known = new Set(releases[0]!.settings.map(({ id }) => id));
  return releases.slice(1).flatMap(({ since, settings }) => {
    const added = settings.filter(
      ({ id, within }) => lasting.has(id) && !known.has(id) && (!within || known.has(within)),
    );
    for (const { id } of settings) known.add(id);
    return rowsOf(since, added);
  });
}

function rowsOf(since: string, added: Setting[]): Additions {
  const byPath = groupBy(added, ({ id }) => id.replace(/^\S+ /, ''));
  const byHolders = groupBy([...byPath], ([, same]) =>
    [...new Set(same.map(({ id }) => id.split(' ')[0]))].sort().join(' '),
  );
  return Array.from(byHolders, ([holders, paths]) => [
    since,
    holders,
    Object.fromEntries(paths.map(([path, [first]]) => [path, first!.byDefault ?? null])),
  ]);
}

async function schemaOf(version: string): Promise<Attributes> {
  const plotly = new RealPlotly(version, await exactBundle(version));
  return plotly.schema().finally(() => plotly.close());
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const published = (await new ReleaseStore().published()) as Version[];
  const lines = groupBy(
    published.filter((one) => atLeast(one, '1.41') && atLeast(LATEST['4'], one)),
    (version) => version.replace(/\.\d+$/, ''),
  );
  const schemas: [string, Attributes][] = [];
  for (const [line, versions] of lines) schemas.push([line, await schemaOf(versions.at(-1)!)]);
  const rows = additionsIn(schemas).map((row) => `  ${JSON.stringify(row)},\n`);
  const head = [
    '// Written by `npm run generate:additions`. Do not edit.\n',
    "import type { Additions } from './spelling.js';\n\n",
    'export const ADDITIONS: Additions = [\n',
  ];
  writeFileSync(TABLE, [...head, ...rows, '];\n'].join(''));
}
