import { holdsBundle, isRuntime } from '../formats/inlined.js';
import { scriptTypeOf } from '../formats/page.js';
import type { PageText } from '../formats/types.js';
import { scriptsCarriedBy } from './carried-scripts.js';
import { loadersInCode } from './code-loaders.js';
import { inlinedLoader } from './inlined-loader.js';
import type { Folder } from './local-files.js';
import { loaderOfTag, runsOnLoad } from './tag-loaders.js';
import type { Loader } from './tie.js';

/** All that may load plotly.js in a page's text, in order. */
export function loadersOf(page: PageText, folder: Folder): Loader[] {
  const tags = page.tags.filter(({ name }) => name === 'script');
  const carried = scriptsCarriedBy(page).flatMap((script) => {
    const { code, span, tag } = script;
    const isOwnCode = span && !holdsBundle(code) && !isRuntime(code);
    const loaders = isOwnCode ? loadersInCode(page, { ...span, tag }, folder) : [];
    const inlined = inlinedLoader(page, script);
    if (inlined) loaders.push(inlined);
    if (!tag || runsOnLoad(page, tag)) return loaders;
    return loaders.map((loader) => ({ ...loader, isDoubtful: true }));
  });
  const mapped = tags
    .filter((tag) => !tag.inert && /^(?:systemjs-)?importmap/.test(scriptTypeOf(page.text, tag)))
    .flatMap((tag) => loadersInCode(page, { ...tag.content, tag }, folder));
  const named = tags.flatMap((tag) => loaderOfTag(page, tag, folder) ?? []);
  return [...named, ...carried, ...mapped].sort((a, b) => a.offset - b.offset);
}

/** Those that count: the doubtful ones only if there is no other. */
export function withoutDoubtful(loaders: Loader[]): Loader[] {
  const sure = loaders.filter(({ isDoubtful }) => !isDoubtful);
  return sure.length > 0 ? sure : loaders;
}
