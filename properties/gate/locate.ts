import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { bundleOf } from '../../src/engine/releases.js';
import { LATEST, parseVersion } from '../../src/figure/version.js';

/** The packages that have histograms, in the order in which a project is searched for them. */
const PACKAGES = [
  'plotly.js',
  ...['', '-strict', '-cartesian', '-finance'].flatMap((part) => [
    `plotly.js${part}-dist`,
    `plotly.js${part}-dist-min`,
  ]),
];
const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*$/;

/** The bundle that `--plotly` names: a release, a file, a package's folder or a package's name. */
export function locateBundle(given: string): string {
  const path = resolve(given);
  if (/^v?\d+(\.\d+){0,2}$/.test(given)) return releaseBundle(given);
  if (existsSync(path)) return statSync(path).isDirectory() ? packageBundle(path) : path;
  const installed = PACKAGE_NAME.test(given) ? findPackage(given) : undefined;
  if (installed) return packageBundle(installed);
  throw new Error(
    `${given} is no file, folder or installed package. Name a plotly.js bundle, its package, ` +
      `reference, legacy or one of the releases ${Object.values(LATEST).sort().join(', ')}`,
  );
}

/** The project's own plotly.js, or else the latest release. */
export function defaultBuild(): string {
  return PACKAGES.find(findPackage) ?? '4';
}

/** Another release must not stand in: the verdict would be about a build that nobody asked for. */
function releaseBundle(given: string): string {
  const [version, included] = [parseVersion(given), Object.values<string>(LATEST).sort()];
  if (included.includes(version)) return bundleOf(version);
  throw new Error(
    `figshift comes with plotly.js ${included.join(', ')}, but not ${given}. ` +
      `Install plotly.js-dist-min@${given.replace('v', '')} and give its path or name`,
  );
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
