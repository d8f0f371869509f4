// What may use a copy of plotly.js without being part of its unit: a program that writes pages, a
// service worker, a page that gets to it by a URL which only its server understands.
import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative } from 'node:path';
import type * as tinyglobby from 'tinyglobby';
import { cached } from '../figure/collections.js';
import { containerByName } from '../formats/detect.js';
import { identityOf } from '../io/inputs.js';
import { readBundleUrl } from './bundle-url.js';
import { Folder, foldersAbove, isCopyOfPlotly, textOfFile } from './local-files.js';
import { mayBePage } from './neighbours.js';

/** Languages that figshift does not read, and that may write a page. */
const OTHER_CODE = /\.(?:java|kt|scala|cs|fsx?|go|rs|rb|pl|c|cpp|h|ino|pug|jade|haml|astro)$/;
const LIBRARIES = '**/{node_modules,bower_components,site-packages}/**';
const QUOTED_PATH = /(?:["'}>]|\bsrc=)([^\s"'`<>{}=]*)$/;
const LONGEST_PATH = 300;
const MOST_LEVELS_DOWN = 4;

/** A site with many copies is searched for each. */
const urls = new Map<string, string[]>();

/** A file near `copy` that may load it. `known` are a page that loads it, and that page's files. */
export function strangerTo(copy: string, known: readonly string[]): string | undefined {
  const [identity, others] = [identityOf(copy), new Set(known.map(identityOf))];
  const mayBeCopy = (url: string, file: string): boolean => {
    const hasExtension = url.endsWith('.js');
    const path = new Folder(file).fileAt(hasExtension ? url : `${url}.js`, true);
    if (!path) return !readBundleUrl(url)?.of;
    // A page with a plain path to it is in the unit.
    return identityOf(path) === identity && !(hasExtension && mayBePage(file));
  };
  return filesNear(copy, known[0]!).find(
    (file) =>
      urlsIn(file, basename(copy, '.js')).some((url) => mayBeCopy(url, file)) &&
      !others.has(identityOf(file)),
  );
}

/** Those of its repository. Outside one, those in the folder that holds it and its page. */
function filesNear(copy: string, page: string): string[] {
  const { globSync } = createRequire(import.meta.url)('tinyglobby') as typeof tinyglobby;
  const above = foldersAbove(dirname(copy));
  const top = above.at(-1)!;
  const isRepository = existsSync(join(top, '.git'));
  const shared = above.find((folder) => !relative(folder, page).startsWith('..')) ?? top;
  const [cwd, deep] = isRepository ? [top, Infinity] : [shared, MOST_LEVELS_DOWN];
  return globSync('**/*', { cwd, deep, ignore: LIBRARIES, followSymbolicLinks: false })
    .map((path) => join(cwd, path))
    .filter((path) => (containerByName(path) || OTHER_CODE.test(path)) && !/\.json\w*$/.test(path))
    .sort();
}

/** The URLs that end in the name `stem`. require.js leaves the extension out. */
function urlsIn(file: string, stem: string): string[] {
  const changed = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  return cached(urls, `${identityOf(file)}\0${changed}\0${stem}`, () => {
    const text = textOfFile(file);
    if (isCopyOfPlotly(text)) return [];
    const name = new RegExp(`${stem.replace(/\W/g, '\\$&')}(?:\\.js)?(?=[\\\\"'?#>])`, 'g');
    return [...text.matchAll(name)].flatMap(({ index, 0: end }) => {
      const start = QUOTED_PATH.exec(text.slice(Math.max(0, index - LONGEST_PATH), index))?.[1];
      const isPath = start?.endsWith('/') || (start === '' && end.includes('.'));
      return isPath ? start + end : [];
    });
  });
}
