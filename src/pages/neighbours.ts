import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { dirname, join } from 'node:path';
import { containerByName } from '../formats/detect.js';
import { listInputs } from '../io/inputs.js';
import { foldersAbove } from './local-files.js';

/** Whether a file may load scripts, by its name. */
export function mayBePage(path: string): boolean {
  return ['html', 'xhtml', 'markdown'].includes(containerByName(path) ?? '');
}

/**
 * The pages that may load these scripts: those of their repository. Outside one, those in the
 * scripts' folders, a few folders above, and directly below any of these.
 */
export async function pagesNear(scripts: readonly string[]): Promise<string[]> {
  const [repositories, folders] = [new Set<string>(), new Set<string>()];
  for (const folder of new Set(scripts.map(dirname))) {
    const above = foldersAbove(folder);
    const top = above.at(-1)!;
    if (existsSync(join(top, '.git'))) repositories.add(top);
    // The script's own folder is searched even if git ignores it.
    for (const near of repositories.has(top) ? [folder] : above.slice(0, 3)) folders.add(near);
  }
  for (const folder of [...folders]) {
    for (const entry of entriesOf(folder))
      if (entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name))
        folders.add(join(folder, entry.name));
  }
  const beside = [...folders].flatMap((folder) =>
    entriesOf(folder).map(({ name }) => join(folder, name)),
  );
  const tracked = (await listInputs([...repositories])).map(({ path }) => path);
  return [...tracked, ...beside].filter(mayBePage);
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
