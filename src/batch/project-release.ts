// The plotly.js of the project that a source file is in.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { cached } from '../figure/collections.js';
import { getOwn } from '../figure/path.js';
import { atLeast, parseVersion, type Version } from '../figure/version.js';

interface ProjectRelease {
  version: Version;
  evidence: string;
  /** Such as `plotly.js-dist-min in web/package.json`. */
  dependency: string;
}

const PACKAGE = /^plotly\.js(?:-(?:[a-z\d]+-)?dist(?:-min)?)?$/;
const DEPENDENCIES = ['dependencies', 'devDependencies', 'peerDependencies'];
/** How each lockfile gives the version of the package NAME. */
const LOCKFILES = {
  'package-lock.json': String.raw`"(?:node_modules/)?NAME": \{\s*"version": "([\d.]+)`,
  'yarn.lock': String.raw`^"?NAME@.*\r?\n\s+version:? "?([\d.]+)`,
  'pnpm-lock.yaml': String.raw`^  '?/?NAME[@/]([\d.]+)`,
  'bun.lock': String.raw`\["NAME@([\d.]+)`,
};

const byFolder = new Map<string, ProjectRelease | undefined>();

/** The installed plotly.js, or else the locked one, or else the lowest that `package.json` allows. */
export function projectReleaseOf(file: string): ProjectRelease | undefined {
  const folder = dirname(resolve(file));
  return cached(byFolder, folder, () => {
    const folders = foldersUpFrom(folder);
    for (const [at, root] of folders.entries()) {
      const release = releaseAt(root, folders.slice(at));
      if (release) return release;
    }
    return undefined;
  });
}

/** Up to the top of the repository. */
function foldersUpFrom(folder: string): string[] {
  const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
  return isTop ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** A workspace has its packages installed and locked in a folder above it. */
function releaseAt(root: string, folders: string[]): ProjectRelease | undefined {
  const manifest = join(root, 'package.json');
  const declared = DEPENDENCIES.flatMap((kind) =>
    Object.entries(getOwn(jsonIn(manifest), kind) ?? {}),
  );
  const own = declared.filter(([name]) => PACKAGE.test(name));
  // A wrapper brings a plotly.js of its own, or has one installed as its peer.
  const isWrapped = declared.some(([name]) => /plotly/.test(name) && !name.startsWith('@types/'));
  const wanted = own.length === 0 && isWrapped ? [['plotly.js', '']] : own;
  const releases = wanted.flatMap(([name, range]) => {
    const sources = [
      ...folders.map((folder) => () => installedIn(folder, name)),
      ...folders.flatMap((folder) =>
        Object.entries(LOCKFILES).map(
          ([lockfile, pattern]) =>
            () =>
              lockedIn(join(folder, lockfile), pattern, name),
        ),
      ),
      () =>
        found(
          /\d+(?:\.\d+){0,2}/.exec(String(range))?.[0],
          `${shown(manifest)} asks for ${name} ${range}`,
        ),
    ];
    for (const source of sources) {
      const release = source();
      if (release) return { ...release, dependency: `${name} in ${shown(manifest)}` };
    }
    return [];
  });
  return releases.find(({ version }) => releases.every((other) => atLeast(other.version, version)));
}

type Found = Omit<ProjectRelease, 'dependency'> | undefined;

function installedIn(folder: string, name: string): Found {
  const version = getOwn(jsonIn(join(folder, 'node_modules', name, 'package.json')), 'version');
  return found(version, `${name} ${version} is installed`);
}

function lockedIn(lockfile: string, pattern: string, name: string): Found {
  const version = new RegExp(pattern.replace('NAME', name.replaceAll('.', '\\.')), 'm').exec(
    textIn(lockfile),
  )?.[1];
  return found(version, `${shown(lockfile)} has ${name} ${version}`);
}

function found(version: unknown, evidence: string): Found {
  try {
    return { version: parseVersion(String(version)), evidence };
  } catch {
    return undefined;
  }
}

function shown(path: string): string {
  return relative('.', path);
}

function textIn(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

function jsonIn(path: string): unknown {
  try {
    return JSON.parse(textIn(path));
  } catch {
    return undefined;
  }
}
