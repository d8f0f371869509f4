import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type ignore from 'ignore';

/** Says whether git ignores a path; undefined if its rules do not mention it. */
type Rules = (path: string, isFolder: boolean) => boolean | undefined;

/** The `.gitignore` files that hold in a folder, innermost first. */
export class Ignored {
  private constructor(private readonly rules: readonly Rules[]) {}

  /** For a folder that the user named. It is searched even if the rules above it ignore it. */
  static above(folder: string): Ignored {
    const rules: Rules[] = [];
    for (let at = resolve(folder); !existsSync(join(at, '.git'));) {
      if (dirname(at) === at) return new Ignored([]);
      const found = rulesIn((at = dirname(at)));
      if (found && !found(folder, true)) rules.push(found);
    }
    return new Ignored(rules);
  }

  inside(folder: string): Ignored {
    const found = rulesIn(folder);
    return found ? new Ignored([found, ...this.rules]) : this;
  }

  has(path: string, isFolder: boolean): boolean {
    for (const rules of this.rules) {
      const verdict = rules(path, isFolder);
      if (verdict !== undefined) return verdict;
    }
    return false;
  }
}

function rulesIn(folder: string): Rules | undefined {
  const file = join(folder, '.gitignore');
  if (!existsSync(file)) return undefined;
  const create = createRequire(import.meta.url)('ignore') as typeof ignore;
  const matcher = create({ ignorecase: false, allowRelativePaths: true });
  matcher.add(readFileSync(file, 'utf8'));
  return (path, isFolder) => {
    const name = relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : '');
    const { ignored, unignored } = matcher.test(name);
    return ignored || unignored ? ignored : undefined;
  };
}
