import { existsSync, readFileSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { cached } from '../figure/collections.js';
import type { Version } from '../figure/version.js';
import { BANNER, holdsBundle } from '../formats/inlined.js';
import { decode, unitsOf } from '../io/encoding.js';
import { LARGEST_TEXT } from '../io/pieces.js';
import { readBundleUrl, versionOf, type BundleUrl } from './bundle-url.js';

const MOST_LEVELS_UP = 4;
/** Where servers keep the files that they give out at the root of a site. */
const SERVED = ['', 'static', 'public', 'wwwroot'];
const BANNER_WITHIN = 400;

/** A folder and those above it that may be of the same site: up to the root of its repository. */
export function foldersAbove(folder: string): string[] {
  const folders = [folder];
  for (let at = folder; folders.length <= MOST_LEVELS_UP && !existsSync(join(at, '.git'));) {
    const above = resolve(at, '..');
    if ([dirname(above), homedir(), tmpdir()].includes(above)) break;
    folders.push((at = join(at, '..')));
  }
  return folders;
}

/** Empty if it cannot be read. */
export function textOfFile(path: string): string {
  try {
    const bytes = isSmallFile(path) ? readFileSync(path) : Buffer.alloc(0);
    return decode(bytes, unitsOf(bytes)).text;
  } catch {
    return '';
  }
}

function isSmallFile(path: string): boolean {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return !!stats?.isFile() && stats.size <= LARGEST_TEXT;
  } catch {
    return false;
  }
}

/** The files that the URLs in a page or a script stand for. */
export class Folder {
  readonly #bases: string[];

  /** `files`: the one with the URLs and, for a script, the page that runs it. */
  constructor(...files: string[]) {
    this.#bases = [...new Set(files.map(dirname))];
  }

  /** `fromRoot`: a server or a template puts the root of the site before the URL. */
  fileAt(url: string, fromRoot = url.startsWith('/')): string | undefined {
    if (/^(?:\w+:|\/\/)/.test(url)) return undefined;
    const path = unescapedPath(url);
    const near = url.startsWith('/') ? [] : this.#bases;
    const roots = fromRoot ? foldersAbove(this.#bases.at(-1)!) : [];
    const folders = [...near, ...roots.flatMap((root) => SERVED.map((name) => join(root, name)))];
    return folders.map((folder) => join(folder, path)).find(isSmallFile);
  }

  /** The bundle that a URL loads, if any. A local file is judged by its content, not its name. */
  bundleAt(url: string): (BundleUrl & { isDoubtful?: boolean }) | undefined {
    const inTemplateTag = /["']([^"']+\.js)["']/.exec(url)?.[1];
    const byName = readBundleUrl(inTemplateTag ?? url);
    const path = inTemplateTag
      ? this.fileAt(inTemplateTag, true)
      : (this.fileAt(url) ?? this.fileAt(`${url}.js`));
    if (!path) return byName && { ...byName, isDoubtful: !byName.version && !url.includes('//') };
    const content = contentOf(path);
    if (content.isBundle) return { version: content.version ?? byName?.version, file: path };
    return content.usesPlotly ? undefined : byName && { ...byName, isDoubtful: true };
  }
}

/** Whether a file is plotly.js itself, as opposed to an application that has it built in. */
export function isCopyOfPlotly(code: string): boolean {
  return BANNER.test(code.slice(0, BANNER_WITHIN)) && holdsBundle(code);
}

interface Content {
  isBundle: boolean;
  version?: Version;
  usesPlotly: boolean;
}

/** Every page of a site loads the same few libraries. */
const contents = new Map<string, Content>();

function contentOf(path: string): Content {
  return cached(contents, `${resolve(path)}\0${statSync(path).mtimeMs}`, () => {
    const code = textOfFile(path);
    const isWhole = holdsBundle(code);
    const banner = BANNER.exec(isWhole ? code : code.slice(0, BANNER_WITHIN));
    const version = versionOf(banner?.[1]);
    return { isBundle: isWhole || !!banner, version, usesPlotly: /\bPlotly\b/.test(code) };
  });
}

function unescapedPath(url: string): string {
  const path = url.split(/[?#]/)[0]!;
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
