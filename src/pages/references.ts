import { containerByName } from '../formats/detect.js';
import { contains, type Span } from '../formats/edits.js';
import { tagsOf } from '../formats/html.js';
import { holdsBundle } from '../formats/inlined.js';
import { Folder, textOfFile } from './local-files.js';

/** A path to a script or to JSON, in an attribute, a string or after a tag of a template. */
const PATH =
  /\.(?:[cm]?js|jsx|json)(?=["'`?#\s>\\])(?<=(?:["'`}>]([^"'`<>{}=\n]{1,300})|=([^"'`<>{}=\s]{1,300})))/gi;
/** require.js names scripts without their extension. */
const MODULES =
  /\bdata-main\s*=\s*(["'][^"']+["'])|\b(?:require(?:js)?|define)\(\s*\[([^\]]{1,500})\]/g;
const TEMPLATE_TAG = /\{[{%]|<[?%]/;

/** The local scripts and JSON files that a file names. `page` is the one that runs it. */
export function filesNamedIn(file: string, page: string): string[] {
  const text = textOfFile(file);
  const isMarkup = file === page;
  if (!isMarkup && (containerByName(file) === 'json' || holdsBundle(text))) return [];
  const folder = new Folder(file, page);
  const named = urlsIn(text).flatMap(({ url, offset }) => {
    const line = text
      .slice(Math.max(0, offset - 300), offset)
      .split('\n')
      .at(-1)!;
    if (/^\s*(?:\/\/|\*)/.test(line)) return [];
    const path = folder.fileAt(url, url.startsWith('/') || TEMPLATE_TAG.test(line));
    return path ? { path, start: offset, end: offset } : [];
  });
  const code = isMarkup && named.length > 0 ? codeIn(text) : undefined;
  const live = named.filter((place) => code?.some((span) => contains(span, place)) ?? true);
  return [...new Set(live.map(({ path }) => path))];
}

function urlsIn(text: string): { url: string; offset: number }[] {
  const paths = Array.from(text.matchAll(PATH), (found) => ({
    url: (found[1] ?? found[2]!).replace(/^~/, ''),
    offset: found.index,
  }));
  const modules = [...text.matchAll(MODULES)].flatMap(({ index, 1: main, 2: list }) =>
    Array.from((main ?? list!).matchAll(/["']([^"']+)["']/g), ({ 1: name }) => ({
      url: `${name}.js`,
      offset: index,
    })),
  );
  return [...paths, ...modules];
}

/** The scripts and handlers of a page, and the links that fetch for them. */
function codeIn(page: string): Span[] {
  return tagsOf(page).flatMap(({ name, start, end, content, attributes }): Span[] => {
    if (name === 'link') return [{ start, end }];
    if (name !== 'script') return attributes.filter(({ name }) => /^(?:on|data-)/.test(name));
    return holdsBundle(page.slice(content.start, content.end)) ? [] : [{ start, end: content.end }];
  });
}
