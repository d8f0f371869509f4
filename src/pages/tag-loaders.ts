import { insertAt } from '../formats/edits.js';
import { readAttribute } from '../formats/escapes.js';
import { attributeOf, type Tag } from '../formats/html.js';
import { isCodeType, scriptTypeOf } from '../formats/page.js';
import type { PageText } from '../formats/types.js';
import { readBundleUrl, type BundleUrl } from './bundle-url.js';
import { HASH } from './hashes.js';
import type { Folder } from './local-files.js';
import type { Target } from './target.js';
import type { Loader, Adaptation, Tie } from './tie.js';
import { moveHashes, urlLoader } from './url-loader.js';

const LONGEST_URL = 2000;

/** The value of an attribute, as a browser reads it. */
export function attributeText({ text }: PageText, tag: Tag, name: string): string | undefined {
  const value = attributeOf(tag, name)?.value;
  return value && readAttribute(text, value, tag.isXml).text.trim();
}

/** Whether a browser of today runs the script when it opens the page. */
export function runsOnLoad({ text }: PageText, tag: Tag): boolean {
  return !tag.inert && !attributeOf(tag, 'nomodule') && isCodeType(scriptTypeOf(text, tag));
}

/** The loader for a `<script src>`, if it is plotly.js that it loads. */
export function loaderOfTag(page: PageText, tag: Tag, folder: Folder): Loader | undefined {
  const url = attributeText(page, tag, 'src');
  if (!url || url.length > LONGEST_URL) return undefined;
  const bundle = folder.bundleAt(url);
  if (!bundle) return undefined;
  const isDoubtful = bundle.isDoubtful || !runsOnLoad(page, tag);
  return { ...loaderAt(page, tag, 'src', url, bundle), tag, isDoubtful };
}

/** The links that fetch plotly.js ahead of its script. */
export function preloadsOf(page: PageText): Tie[] {
  return page.tags.flatMap((tag) => {
    const url = tag.name === 'link' && !tag.inert && attributeText(page, tag, 'href');
    const bundle = url && url.length <= LONGEST_URL && readBundleUrl(url);
    if (!bundle || !bundle.of) return [];
    const tie = loaderAt(page, tag, 'href', url, bundle);
    const isPreload = /\bpreload\b/i.test(attributeText(page, tag, 'rel') ?? '');
    return isPreload && !isUtf8(page) ? withoutTag(tie, tag) : tie;
  });
}

/** Chromium reads a preloaded script in the charset of the page, whatever its tags say. */
function withoutTag(tie: Tie, { start, end }: Tag): Tie {
  const move: Tie['move'] = (target) =>
    tie.move(target).edits.length === 0
      ? { edits: [] }
      : {
          edits: [{ start, end, text: '' }],
          message:
            'removed the preload link for plotly.js, which would be misread in a page that is not UTF-8',
        };
  return { ...tie, move };
}

function loaderAt(page: PageText, tag: Tag, name: string, url: string, bundle: BundleUrl): Loader {
  const { value, end } = attributeOf(tag, name)!;
  return urlLoader(page, value, url, bundle, (moved, target) => {
    const move = moveIntegrity(page, tag, moved, target);
    // Since 2.0 the bundles hold characters outside ASCII, which a page in another charset misreads.
    if (name === 'src' && !attributeOf(tag, 'charset') && !isUtf8(page))
      move.edits.push(insertAt(end, ' charset="utf-8"'));
    return move;
  });
}

function isUtf8({ text, tags }: PageText): boolean {
  return tags.some(
    ({ name, start, end }) =>
      name === 'meta' && /charset\s*=\s*["']?utf-8/i.test(text.slice(start, end)),
  );
}

function moveIntegrity(page: PageText, tag: Tag, moved: string, target: Target): Adaptation {
  const integrity = attributeOf(tag, 'integrity');
  const hashes = integrity && page.text.slice(integrity.start, integrity.end).match(HASH);
  if (!hashes) return { edits: [] };
  const start = integrity.start - Number(page.text[integrity.start - 1] === ' ');
  return (
    moveHashes(page, integrity.value, moved, target) ?? {
      edits: [{ start, end: integrity.end, text: '' }],
      message: ', and removed its integrity, because the hash of that file is not known',
      renamed: hashes.map((hash) => [hash, undefined]),
    }
  );
}
