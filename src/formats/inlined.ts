// Libraries that pages inline. They name every attribute, and hold no figure.
import { createRequire } from 'node:module';
import type jsTokens from 'js-tokens';
import type { Span } from './edits.js';

/** The comment that a bundle of plotly.js starts with. Its group is the release. */
export const BANNER = /\/\*[*!\s]{0,20}plotly\.js (?:\([^)]{0,40}\) )?v(\d+\.\d+\.\d+)/;
/** Names that survive minifying, for a bundle that has lost its banner. */
const INTERNALS = ['_fullLayout', 'calcdata', 'supplyLayoutDefaults'];
/** The smallest partial bundle is larger. */
const SMALLEST_BUNDLE = 300_000;
/** How a bundle exports itself, within its first lines. An application that includes it does not. */
const EXPORT = /\.Plotly\s*=|\[["']Plotly["']\]\s*=|\.moduleName\s*=/;
const EXPORT_WITHIN = 1500;
const UNSEEN = /^(?:WhiteSpace|LineTerminatorSequence|\w+Comment)$/;

/** Whether a script holds a copy of plotly.js. */
export function holdsBundle(code: string): boolean {
  if (code.length < SMALLEST_BUNDLE) return false;
  return INTERNALS.every((name) => code.includes(name)) || BANNER.test(code);
}

/** The script with which R's plotly package draws its widgets. */
export function isWidgetBinding(code: string): boolean {
  return /HTMLWidgets\.widget\(\{\s*["']?name["']?:\s*["']plotly["']/.test(code);
}

export function isRuntime(code: string): boolean {
  return /^\s*\/\*! figshift runtime/.test(code);
}

/**
 * The banner and the call that a bundle consists of, apart from whatever else the script holds.
 * Counting brackets finds its end at a tenth of the memory that a syntax tree takes.
 */
export function extentOfBundle(code: string): Span | undefined {
  const start = code.search(BANNER);
  if (start < 0 || !EXPORT.test(code.slice(start, start + EXPORT_WITHIN))) return undefined;
  const tokens = createRequire(import.meta.url)('js-tokens') as typeof jsTokens;
  let [at, depth, end] = [start, 0, 0];
  for (const { type, value } of tokens(code.slice(start))) {
    at += value.length;
    if (UNSEEN.test(type)) continue;
    if (end - start >= SMALLEST_BUNDLE ? value !== '(' : depth === 0 && value === ';') break;
    if (type !== 'Punctuator') continue;
    if ('([{'.includes(value)) depth++;
    if (')]}'.includes(value)) depth--;
    end = depth === 0 && value === ')' ? at : 0;
  }
  return end - start >= SMALLEST_BUNDLE ? { start, end } : undefined;
}
