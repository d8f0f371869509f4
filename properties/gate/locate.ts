import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { exactBundle, isReleaseName } from '../../src/engine/releases.js';

/** The packages that have histograms, in the order in which a project is searched for them. */
const PACKAGES = [
  'plotly.js',
  ...['', '-strict', '-cartesian', '-finance'].flatMap((part) => [
    `plotly.js${part}-dist`,
    `plotly.js${part}-dist-min`,
  ]),
];
const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*$/;

/** The bundle that a name means: a release, a file, a package's folder or a package's name. */
export async function locateBundle(given: string): Promise<string> {
  const path = resolve(given);
  // A file such as 2.35.3-fork.js reads like the name of a release candidate.
  if (isReleaseName(given) && !(given.includes('-') && existsSync(path))) return exactBundle(given);
  if (existsSync(path)) return statSync(path).isDirectory() ? packageBundle(path) : path;
  const installed = PACKAGE_NAME.test(given) ? findPackage(given) : undefined;
  if (installed) return packageBundle(installed);
  throw new Error(
    `${given} is no file, folder or installed package. Name a plotly.js bundle, its package, ` +
      'or a release such as 2.12.1',
  );
}

/** The project's own plotly.js, or else the latest release. */
export function defaultBuild(): string {
  return PACKAGES.find(findPackage) ?? '4';
}

function findPackage(name: string): string | undefined {
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    const candidate = join(folder, 'node_modules', name);
    if (existsSync(join(candidate, 'package.json'))) return candidate;
    if (folder === dirname(folder)) return undefined;
  }
}

/** The `main` of plotly.js itself is its source, which needs a bundler, so `dist/` comes first. */
function packageBundle(folder: string): string {
  const names = ['dist/plotly.js', 'dist/plotly.min.js', 'plotly.js', 'plotly.min.js'];
  const bundle = [...names, ...mainOf(folder)]
    .map((name) => join(folder, name))
    .find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  if (!bundle) throw new Error(`${folder} holds no bundle: looked for ${names.join(', ')}`);
  return bundle;
}

function mainOf(folder: string): string[] {
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest)) return [];
  try {
    const { main } = JSON.parse(readFileSync(manifest, 'utf8')) as { main?: unknown };
    return typeof main === 'string' ? [main] : [];
  } catch (error) {
    throw new Error(`${manifest}: ${(error as Error).message}`, { cause: error });
  }
}
