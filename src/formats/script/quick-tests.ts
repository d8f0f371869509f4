// Looks at code that cost far less than parsing it.
import { findMention } from '../retired.js';

const PLOT_CALL =
  /plotly\w*\s*\??\.\s*(?:newPlot|plot|react|addFrames|restyle|relayout|update|addTraces|animate|d3|Layout)\b|(?:from|require|import)\W{1,4}[^'"\n]*plotly/i;
/** Words of which a figure, or a file that draws one, has at least one. */
const ANY_SIGN =
  /[pP]lotly|PLOTLY|[xy]axis|titlefont|autobin|colorbar|_bgcolor|layout\b|data\\?["']?\s*[:,}/]/;
const OLD_PART = /\b(?:[xy]axis\d*|colorbar|paper_bgcolor)\b|\blayout\]?=["{]/;
const DATA_KEY = /\bdata\\?["']?\s*[:,}/]/;
const TRACE_KEY =
  /\b[xyzr]\\?["']?\s*:\s*[[{]|\btype\\?["']?\s*:\s*\\?["'](?:scatter|hist|heatmap|bar|box|pie|chor|dens|surf|viol|cont|ohlc|candle|splom|parc|point|sankey)/;
const BUNDLER =
  /__webpack_require__|webpackChunk|webpackJsonp|parcelRequire|\b__commonJS\(|typeof require\s*&&\s*require/;
const SMALLEST_BUILT = 2000;
const SMALLEST_LIBRARY = 10_000;
const [FUNCTIONS_OF_LIBRARY, FUNCTIONS_ON_MINIFIED_LINE] = [100, 15];

export function mayDraw(code: string): boolean {
  return PLOT_CALL.test(code);
}

export function isWorthParsing(code: string): boolean {
  if (!ANY_SIGN.test(code)) return false;
  if (/plotly/i.test(code) || findMention(code) || code.includes('titlefont')) return true;
  return (
    (OLD_PART.test(code) && /\btitle\b/.test(code)) || (DATA_KEY.test(code) && TRACE_KEY.test(code))
  );
}

function hasFunctions(code: string, count: number): boolean {
  return code.split(/\bfunction\b|=>/, count + 1).length > count;
}

/** The output of a bundler or a minifier, or a library such as jQuery that a page has inlined. */
export function isBuilt(code: string): boolean {
  if (code.length < SMALLEST_BUILT) return false;
  if (BUNDLER.test(code)) return true;
  const isMinified = (line: string): boolean =>
    line.length > 500 &&
    /[;,{]var \w=|\(\w,\w\)[{=]/.test(line) &&
    hasFunctions(line, FUNCTIONS_ON_MINIFIED_LINE);
  // Babel puts a few such lines at the top of code that is otherwise as it was written.
  const minified = code.split('\n').filter(isMinified);
  if (minified.reduce((sum, { length }) => sum + length, 0) > code.length / 2) return true;
  return (
    code.length > SMALLEST_LIBRARY &&
    !isWorthParsing(code) &&
    hasFunctions(code, FUNCTIONS_OF_LIBRARY)
  );
}
