import { isAttributes } from '../figure/types.js';
import { holdsBundle } from '../formats/inlined.js';
import type { PageText } from '../formats/types.js';
import { scriptsCarriedBy } from './carried-scripts.js';
import { attributeText, runsOnLoad } from './tag-loaders.js';
import { obstacleTie, type Tie } from './tie.js';

const VERSION_2 = /\/MathJax\.js\b|mathjax[@/]2\.[\d.]+\/latest\.js/i;
const LATER = /\/(?:tex|mml)-[\w-]*(?:svg|chtml)[\w-]*(?:\.min)?\.js/;
/** plotly.js typesets a text that has something between two dollar signs. */
const TEX = /\$[^$]+\$/;
/** A command between dollar signs, as code spells it. */
const TEX_IN_CODE = /["'`][^"'`$\n]*\$[^"'`$\n]*\\\\[a-zA-Z]+[^"'`$\n]*\$/;
/** Attributes that are never typeset. */
const PLAIN =
  /hover|format|customdata|prefix|suffix|template$|^(?:meta|ids|uid|key|source|config|geojson)$/;
const STEP = 'plotly.js 4 typesets with MathJax 3 or 4 only';

/**
 * plotly.py loads MathJax 2 whether or not a figure has TeX, so it is an obstacle only where one has.
 * Jupyter gives it to the outputs of a notebook.
 */
export function mathJaxTies(pages: PageText[], isInNotebook: boolean): Tie[] {
  const find = (pattern: RegExp): { page: PageText; offset: number } | undefined =>
    pages.flatMap((page) => placesThatLoad(page, pattern).map((offset) => ({ page, offset })))[0];
  const old = find(VERSION_2);
  if (!old && (!isInNotebook || find(LATER))) return [];
  const typeset = pages.find(hasTex);
  if (!typeset) return [];
  const message = old
    ? `MathJax 2 typesets the TeX of a figure, and ${STEP}; load https://cdn.jsdelivr.net/npm/mathjax@3/es5/tex-svg.js in its place, take out the calls of MathJax.Hub, and run again`
    : `Jupyter's MathJax 2 typesets the TeX of a figure, and ${STEP}; run the notebook again with a current plotly package`;
  return [obstacleTie(old?.page ?? typeset, old?.offset ?? 0, 4, message)];
}

function placesThatLoad(page: PageText, pattern: RegExp): number[] {
  const tags = page.tags.filter((tag) => tag.name === 'script' && runsOnLoad(page, tag));
  const named = tags.filter((tag) =>
    pattern.test(attributeText(page, tag, 'src')?.slice(0, 500) ?? ''),
  );
  const inCode = scriptsCarriedBy(page).flatMap(({ code, offsetOf }) => {
    const index = holdsBundle(code) ? -1 : code.search(pattern);
    return index < 0 ? [] : offsetOf(index);
  });
  return [...named.map(({ start }) => start), ...inCode];
}

function hasTex(page: PageText): boolean {
  if (page.figures.some(({ stored }) => holdsTex(stored.figure))) return true;
  return scriptsCarriedBy(page).some(
    ({ code }) =>
      /\bPlotly\.(?!newPlot)\w+\(/.test(code) && !holdsBundle(code) && TEX_IN_CODE.test(code),
  );
}

function holdsTex(value: unknown): boolean {
  if (typeof value === 'string') return TEX.test(value);
  if (Array.isArray(value)) return value.some(holdsTex);
  if (!isAttributes(value)) return false;
  // A trace typesets its text only beside its markers: not on hover, nor in a bar.
  const isTrace = 'type' in value || 'mode' in value || Array.isArray(value.text);
  const hidesText = isTrace && !String(value.mode).includes('text');
  return Object.entries(value).some(
    ([key, item]) => !PLAIN.test(key) && !(hidesText && key === 'text') && holdsTex(item),
  );
}
