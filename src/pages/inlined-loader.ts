import { Script } from 'node:vm';
import { atLeast } from '../figure/version.js';
import type { Edit } from '../formats/edits.js';
import { escapeCode } from '../formats/escapes.js';
import { BANNER, extentOfBundle, holdsBundle } from '../formats/inlined.js';
import type { PageText } from '../formats/types.js';
import { versionOf } from './bundle-url.js';
import type { Carried } from './carried-scripts.js';
import type { Target } from './target.js';
import type { Loader, Adaptation } from './tie.js';
import { useTheCdn } from './url-loader.js';

/** The loader for a script that holds plotly.js itself, or at least its banner. */
export function inlinedLoader(page: PageText, script: Carried): Loader | undefined {
  const { code, tag } = script;
  const [banner, isWhole] = [BANNER.exec(code), holdsBundle(code)];
  if (!banner && !isWhole) return undefined;
  const version = versionOf(banner?.[1]);
  const copy = `copy of plotly.js${version ? ` ${version}` : ''}`;
  const move = (target: Target): Adaptation => {
    if (version && atLeast(version, target.version)) return { edits: [] };
    const edit = replacementOfBundle(code, target);
    if (!edit) {
      throw new Error(
        `the inlined ${copy} is not a bundle as plotly.js publishes them, so figshift cannot replace it; ${useTheCdn(version)}`,
      );
    }
    const message = `replaced the inlined ${copy} by ${target.version}`;
    return { edits: script.lift([edit]), message };
  };
  const loads = { version, evidence: `the page holds a ${copy}` };
  return {
    page,
    offset: script.offsetOf(banner?.index ?? 0),
    loads,
    tag,
    isDoubtful: !isWhole,
    move,
  };
}

/** Undefined unless the code holds a bundle as plotly.js publishes them. */
export function replacementOfBundle(code: string, target: Target): Edit | undefined {
  const extent = extentOfBundle(code);
  if (!extent || !isWholeStatement(code.slice(extent.start, extent.end))) return undefined;
  const { start, end } = extent;
  // In ASCII, which any page can store and any charset reads.
  const bundle = escapeCode(target.bundle().toString(), { text: '' }).replace(/;?\s*$/, '');
  // Without its `!` the call would go on from a statement before it that has no semicolon.
  const isAfterCode = /[^\s;{,]\s*$/.test(code.slice(Math.max(0, start - 200), start));
  const hadMark = /\*\/\s*!function/.test(code.slice(start, start + 500));
  return { start, end, text: (isAfterCode && hadMark ? '!' : '') + bundle };
}

/** The code is compiled, and never run. */
function isWholeStatement(code: string): boolean {
  try {
    new Script(code);
    return true;
  } catch {
    return false;
  }
}
