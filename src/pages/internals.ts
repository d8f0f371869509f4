import jsTokens from 'js-tokens';
import type { PageText } from '../formats/types.js';
import type { Carried } from './carried-scripts.js';
import { obstacleTie, type Tie } from './tie.js';

/** Of its two modules, plotly.js 2 exports only these few members. */
const HIDDEN =
  /\bPlotly\.(?:Plots\.(?!(?:resize|graphJson|sendDataToCloud)\b)|Fx\.(?!(?:hover|unhover|loneHover|loneUnhover)\b))\w+/;

/** A use of `Plotly.Plots` or `Plotly.Fx` that only plotly.js 1 answers. */
export function internalsIn(page: PageText, { code, offsetOf }: Carried): Tie[] {
  if (!HIDDEN.test(code)) return [];
  const blanked = Array.from(jsTokens(code), ({ type, value }) =>
    /Comment|String/.test(type) ? ' '.repeat(value.length) : value,
  );
  const found = HIDDEN.exec(blanked.join(''));
  if (!found) return [];
  const step =
    found[0] === 'Plotly.Plots.purge' ? 'call Plotly.purge' : 'use a function that it documents';
  const message = `plotly.js 2 no longer exports ${found[0]}; ${step}, and run again`;
  return [obstacleTie(page, offsetOf(found.index), 2, message)];
}
