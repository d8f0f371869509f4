import { atLeast, type Version } from '../figure/version.js';
import type { Span } from '../formats/edits.js';
import type { PageText } from '../formats/types.js';
import { servesInstalledBundle, type BundleUrl } from './bundle-url.js';
import { HASH } from './hashes.js';
import type { Target } from './target.js';
import type { Loader, Adaptation, Tie } from './tie.js';

/** What else has to change where a URL does. Its message goes on from "moved A to B". */
type Along = (moved: string, target: Target) => Adaptation;

/** The loader for a URL that stands at `span`. `alongCopy` is for a URL whose file is replaced. */
export function urlLoader(
  page: PageText,
  span: Span,
  url: string,
  { version, of, file }: BundleUrl,
  along: Along,
  alongCopy: Tie['move'] = () => ({ edits: [] }),
): Loader {
  const move = (target: Target): Adaptation => {
    if (version && (of ? atLeast(version, target.version) : Number(version[0]) >= target.major))
      return { edits: [] };
    if (!of)
      throw new Error(`${url} is a copy that figshift cannot replace; ${useTheCdn(version)}`);
    const moved = of(target.version);
    const { edits, message = '', renamed = [] } = along(moved, target);
    return {
      edits: [{ start: span.start, end: span.end, text: moved }, ...edits],
      message: `moved ${url} to ${moved}${message}`,
      renamed: [[url, moved], ...renamed],
    };
  };
  const copy = file === undefined ? undefined : { file, url, move: alongCopy };
  const loads = { version, evidence: `the page loads ${url}` };
  return { page, offset: span.start, loads, move, copy };
}

/** The step by hand that keeps the source release known, and so lets the next run move the page. */
export function useTheCdn(version: Version | undefined): string {
  return `load https://cdn.plot.ly/plotly-${version ?? '<its release>'}.min.js in its place, and run again`;
}

/** Gives the hashes at `span` to the bundle at the URL `moved`. Undefined if its hash is not known. */
export function moveHashes(
  { text }: PageText,
  { start, end }: Span,
  moved: string,
  target: Target,
): Adaptation | undefined {
  if (!servesInstalledBundle(moved)) return undefined;
  const renamed: Adaptation['renamed'] = [];
  const hashes = text.slice(start, end).replace(HASH, (hash, spelling: string) => {
    const algorithm = spelling.toLowerCase();
    const successor = `${algorithm}-${target.digest(algorithm)}`;
    renamed.push([hash, successor]);
    return successor;
  });
  if (renamed.length === 0) return undefined;
  return { edits: [{ start, end, text: hashes }], message: ', with its integrity', renamed };
}
