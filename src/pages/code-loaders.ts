import jsTokens from 'js-tokens';
import type { Edit, Span } from '../formats/edits.js';
import type { PageScript, PageText } from '../formats/types.js';
import { HASH } from './hashes.js';
import type { Folder } from './local-files.js';
import { requireJsEdits } from './require-js.js';
import type { Target } from './target.js';
import type { Loader, Adaptation } from './tie.js';
import { moveHashes, urlLoader, useTheCdn } from './url-loader.js';

const MAY_NAME_BUNDLE = /\/plotly-|plotly[\w.-]{0,40}\.(?:js|min)\b/i;
/** A string that is a URL, or the `src` of a tag in a string, as `document.write` takes it. */
const URL_IN_STRING =
  /(?<=^["'`]|\bsrc=(?:\\?["'])?)(?:[^\s"'`<>\\]|\\\/){1,500}(?=["'`]$|\\?["'\s>])/g;
const WHOLE_OR_SRC = /^["'`]\S+["'`]$|\bsrc=/;
/** The start of a URL whose release is added at run time. */
const UNFINISHED = /\/\/[^\s"'`]+\/plotly(?:-|\.js[\w-]*[@/])(?:["']$|\$\{$)/;
/** What makes a bare name such as `plotly.js` the name of a file, and not a word or a package. */
const LOADS_FILE = /(?:\bsrc\s*[=:]|["']src["']\s*,|(?:[sS]cript|load\w*)s?\s*\()\s*\\?["'`]?$/;
const HASH_WITHIN = 300;

/** The URLs of plotly.js in a script's strings, such as those of `require.config` and `import`. */
export function loadersInCode(page: PageText, script: PageScript, folder: Folder): Loader[] {
  const code = page.text.slice(script.start, script.end);
  if (!MAY_NAME_BUNDLE.test(code)) return [];
  const loaders: Loader[] = [];
  let end = script.start;
  for (const { type, value } of jsTokens(code)) {
    const start = end;
    end += value.length;
    if (!/String|Template/.test(type) || !/plotly/i.test(value)) continue;
    if (
      UNFINISHED.test(value) &&
      /^`|^\s*\+/.test(value[0] === '`' ? value : page.text.slice(end, end + 20))
    )
      loaders.push(computedLoader(page, start));
    else if (WHOLE_OR_SRC.test(value)) {
      for (const { index, 0: spelling } of value.matchAll(URL_IN_STRING)) {
        const span = { start: start + index, end: start + index + spelling.length };
        loaders.push(...loaderOfString(page, script, span, folder));
      }
    }
  }
  return loaders.map((loader) => ({ ...loader, tag: script.tag }));
}

function loaderOfString(page: PageText, script: Span, span: Span, folder: Folder): Loader[] {
  const url = page.text.slice(span.start, span.end).replaceAll('\\/', '/');
  const bundle = folder.bundleAt(url);
  if (!bundle) return [];
  const before = page.text.slice(Math.max(script.start, span.start - 40), span.start);
  const isUrl = /^(?:\w+:|\.*\/)/.test(url) || !bundle.isDoubtful || LOADS_FILE.test(before);
  // A bundler resolves a package's path, and package.json has its release.
  if (!isUrl || url.startsWith('plotly.js/')) return [];
  const shim = (moved: string, { major }: Target): Edit[] =>
    major >= 3 ? requireJsEdits(page.text, script, span, moved) : [];
  const along = (moved: string, target: Target): Adaptation => {
    const move = moveHashAfter(page, script, span, moved, target);
    const edits = shim(moved, target);
    const remark = edits.length > 0 ? ', with a shim for require.js' : '';
    return { ...move, edits: [...move.edits, ...edits], message: (move.message ?? '') + remark };
  };
  const loader = urlLoader(page, span, url, bundle, along, (target) => ({
    edits: shim(url, target),
  }));
  return [{ ...loader, isDoubtful: bundle.isDoubtful }];
}

/** Code and import maps give a URL its integrity right after it. */
function moveHashAfter(
  page: PageText,
  script: Span,
  url: Span,
  moved: string,
  target: Target,
): Adaptation {
  const code = page.text.slice(script.start, script.end);
  if (!code.includes('integrity') || code.search(HASH) < 0) return { edits: [] };
  const after = page.text.slice(url.end, Math.min(script.end, url.end + HASH_WITHIN));
  const [own] = after.split(/\.m?js\b|https?:/) as [string];
  const hasHash = own.search(HASH) >= 0;
  if (!hasHash && /^\s*\{/.test(code)) return { edits: [] };
  const span = { start: url.end, end: url.end + own.length };
  const move = hasHash ? moveHashes(page, span, moved, target) : undefined;
  if (move) return move;
  throw new Error(
    `the code sets an integrity that figshift cannot renew for ${moved}; take it out, run again, and add the new one`,
  );
}

function computedLoader(page: PageText, offset: number): Loader {
  const evidence = 'the page computes the URL of its plotly.js';
  const move = (): never => {
    throw new Error(`${evidence}; ${useTheCdn(undefined)}`);
  };
  return { page, offset, loads: { evidence }, move };
}
