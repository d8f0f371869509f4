import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type * as childProcess from 'node:child_process';
import type ignore from 'ignore';

/** What a walk leaves out, in the folder where it stands. */
export interface Ignored {
  has(path: string, isFolder: boolean): boolean;
  /** `hasGit` says that a repository starts in that folder. */
  inside(folder: string, hasGit: boolean): Ignored;
}

const load = createRequire(import.meta.url);

/**
 * For a folder that the user named, which is searched even if git ignores it. Git knows best, as it
 * has the index and the user's own rules. Where it has no answer, `.gitignore` files are read.
 */
export function ignoredFrom(folder: string): Ignored {
  const above: string[] = [];
  for (let at = resolve(folder); !existsSync(join(at, '.git')); above.push((at = dirname(at)))) {
    if (dirname(at) === at) return byPatterns([]);
  }
  const mayAsk = above.length > 0 && git(folder, 'check-ignore', '--no-index', '.') === undefined;
  return (mayAsk && byGit(folder)) || byPatterns(above.flatMap(rulesIn));
}

function byGit(root: string): Ignored | undefined {
  const options = ['--others', '--ignored', '--exclude-standard', '--directory', '-z'];
  const listed = git(root, 'ls-files', ...options)?.split('\0');
  if (!listed) return undefined;
  const paths = new Set(listed.filter(Boolean).map((name) => join(root, name.replace(/\/$/, ''))));
  const ignored: Ignored = {
    has: (path) => paths.has(path),
    inside: (folder, hasGit) => (hasGit ? repositoryAt(folder) : ignored),
  };
  return ignored;
}

/** The rules of one repository do not hold in another within it. */
function repositoryAt(folder: string): Ignored {
  return byGit(folder) ?? byPatterns(rulesIn(folder));
}

/** What git prints; undefined if it fails or is not installed. */
function git(folder: string, ...args: string[]): string | undefined {
  // A hook has these set for its own repository, and a repository could name a program as monitor.
  const env = {
    ...process.env,
    GIT_DIR: undefined,
    GIT_WORK_TREE: undefined,
    GIT_INDEX_FILE: undefined,
  };
  const { spawnSync } = load('node:child_process') as typeof childProcess;
  const { status, stdout } = spawnSync('git', ['-c', 'core.fsmonitor=', ...args], {
    cwd: folder,
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : undefined;
}

/** One `.gitignore`. */
interface Rules {
  folder: string;
  matcher: ignore.Ignore;
}

/** `rules` are innermost first. */
function byPatterns(rules: Rules[]): Ignored {
  return {
    has(path, isFolder) {
      for (const { folder, matcher } of rules) {
        const { ignored, unignored } = matcher.test(nameIn(folder, path) + (isFolder ? '/' : ''));
        if (ignored || unignored) return ignored;
      }
      return false;
    },
    inside: (folder, hasGit) =>
      hasGit
        ? repositoryAt(folder)
        : byPatterns([...rulesIn(folder), ...rules.map((outer) => entering(folder, outer))]),
  };
}

/** The matcher ignores all that is in a folder which it ignores, even if the walk had cause to go in. */
function entering(inner: string, { folder, matcher }: Rules): Rules {
  const name = nameIn(folder, inner);
  if (!matcher.ignores(`${name}/`)) return { folder, matcher };
  const steps = name.replace(/[*?[\]\\]/g, '\\$&').split('/');
  const parents = steps.map((_, at) => `!/${steps.slice(0, at + 1).join('/')}/`);
  return { folder, matcher: newMatcher().add(matcher).add(parents) };
}

function nameIn(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/');
}

function rulesIn(folder: string): Rules[] {
  const file = join(folder, '.gitignore');
  return existsSync(file)
    ? [{ folder, matcher: newMatcher().add(readFileSync(file, 'utf8')) }]
    : [];
}

function newMatcher(): ignore.Ignore {
  return (load('ignore') as typeof ignore)({ ignorecase: false, allowRelativePaths: true });
}
