// A copy of plotly.js in a file is replaced where it is, so that its pages need no network that
// they did not need before. It is a script that they share: all of them move, or none.
import { insertAt, type Edit } from '../formats/edits.js';
import { readBundleUrl } from './bundle-url.js';
import { replacementOfBundle } from './inlined-loader.js';
import type { SearchedFile } from './page.js';
import { strangerTo } from './strangers.js';
import type { Target } from './target.js';
import type { Loader } from './tie.js';
import { useTheCdn } from './url-loader.js';

const NO_CODE = /\/\*[^]*?\*\/|\/\/.*|[\s;]+/g;

/** For each copy that a page has tried to replace, why it cannot be, if so. */
const refusals = new WeakMap<SearchedFile, string | undefined>();

/**
 * The edit of `copy`, the file that `loader` loads. `known` are the files of its page. Throws if
 * there is no safe edit.
 */
export function replaceCopy(
  loader: Loader,
  copy: SearchedFile,
  known: readonly SearchedFile[],
  target: Target,
): { edit: Edit; message: string } {
  const { url } = loader.copy!;
  // The pages move together, so one brings the megabytes. The rest only show that they need them.
  let edit = insertAt(0, '');
  if (!refusals.has(copy)) {
    const outcome = editOrRefusal(copy, known, target);
    if (typeof outcome !== 'string') edit = outcome;
    refusals.set(copy, typeof outcome === 'string' ? outcome : undefined);
  }
  const refusal = refusals.get(copy);
  if (refusal) {
    throw new Error(
      `${url} is a copy that figshift cannot replace, since ${refusal}; ${useTheCdn(loader.loads.version)}`,
    );
  }
  const named = readBundleUrl(url)?.version;
  const remark = named ? `; its path still says ${named}` : '';
  return {
    edit,
    message: `replaced the copy of plotly.js in ${url} by ${target.version}${remark}`,
  };
}

function editOrRefusal(
  { file, text = '' }: SearchedFile,
  known: readonly SearchedFile[],
  target: Target,
): Edit | string {
  const stranger = strangerTo(
    file,
    known.map((one) => one.file),
  );
  if (stranger) return `${stranger} names it too, in a way that figshift cannot follow`;
  const edit = replacementOfBundle(text, target);
  if (!edit) return 'it is not a bundle as plotly.js publishes them';
  const rest = `${text.slice(0, edit.start)}\n${text.slice(edit.end)}`.replace(NO_CODE, '');
  return rest === '' ? edit : 'it holds other code too';
}
