// For text that is not parsed: the lines that seem to use something retired.
import { groupBy } from '../figure/collections.js';
import { retiredUse } from './by-hand.js';
import { locator, type Locate, type Span } from './edits.js';
import { noFindings } from './findings.js';
import type { Findings, StoredFigure } from './types.js';

const WORD = new RegExp(
  [
    String.raw`(?<![a-zA-Z])(?:title(?:font|side|position|offset)|autobin[xy]|autotick|bardir)(?=(?:_\w+)?\\?["']?\s*[:=\]])`,
    String.raw`\b(?:[Ss]catter|[Cc]horopleth|[Dd]ensity|line)_?mapbox\b|\b[Hh]eatmapgl\b|(?<=["']|type: *)pointcloud\b|\bPointcloud(?=\()`,
    String.raw`\btransforms(?=\W[^]{0,300}?\btype\W{1,8}(?:filter|groupby|aggregate|sort)\b)`,
    String.raw`\bPlotly\.(?:plot(?=\()|d3\b)`,
  ].join('|'),
  'g',
);
/** As JavaScript, JSON, YAML and a dictionary of Python spell it. The libraries' own `title=` is theirs to convert. */
const TEXT_TITLE = /\btitle(?=\\?["']?[ \t]*:[ \t]*(?!dict\b|go\.|None\b|null\b)[^\s{#])/g;
const OWNS_TITLE = /layout|axis\d*|colorbar/i;
const LONGEST_LOOK_BACK = 3000;

/** The retired things that a text seems to use, in order. */
export function retiredWordsIn(code: string): { name: string; start: number }[] {
  const titles = [...code.matchAll(TEXT_TITLE)].filter(({ index }) =>
    OWNS_TITLE.test(ownerOf(code, index)),
  );
  return [...code.matchAll(WORD), ...titles]
    .filter(({ index }) => !/^\s*(?:#|\/[/*]|\* )/.test(lineBefore(code, index)))
    .sort((a, b) => a.index - b.index)
    .map(({ index, 0: name }) => ({ name, start: index }));
}

/** An entry for each line in a span that seems to use something retired. */
export function retiredLinesIn(text: string, { start, end }: Span, locate: Locate): StoredFigure[] {
  return entriesByLine(retiredWordsIn(text.slice(start, end)), (offset) => locate(start + offset));
}

export function entriesByLine(
  uses: { name: string; start: number }[],
  locate: Locate,
): StoredFigure[] {
  return [...groupBy(uses, ({ start }) => locate(start).line).values()].map((onLine) =>
    retiredUse(
      { place: '', ...locate(onLine[0]!.start) },
      onLine.map(({ name }) => name),
    ),
  );
}

function lineBefore(code: string, offset: number): string {
  const before = code.slice(Math.max(0, offset - LONGEST_LOOK_BACK), offset);
  return before.slice(before.lastIndexOf('\n') + 1);
}

/** The words that open the braces around an offset, or else the line above it that is less indented. */
function ownerOf(code: string, offset: number): string {
  const before = code.slice(Math.max(0, offset - LONGEST_LOOK_BACK), offset);
  for (let at = before.length - 1, depth = 0; at >= 0; at--) {
    depth += Number(before[at] === '}') - Number(before[at] === '{');
    if (depth >= 0) continue;
    const isArgument = /Plotly\.\w+\([^;]*, *$/.test(before.slice(0, at));
    return isArgument ? 'layout' : /\w*\W*$/.exec(before.slice(Math.max(0, at - 40), at))![0];
  }
  const lines = before.split('\n');
  const indent = lines.pop()!.length;
  return lines.findLast((line) => /\S/.test(line) && line.search(/\S/) < indent) ?? '';
}

/** Python, R, Julia and YAML are searched for retired words, and never edited. */
export function findInOtherLanguage(text: string): Findings {
  if (!/plotly|\bdcc\.Graph\b|\bplot_ly\b/i.test(text)) return noFindings();
  const message = 'this file mentions plotly, and is in a language that figshift does not analyse';
  return {
    ...noFindings(),
    figures: retiredLinesIn(text, { start: 0, end: text.length }, locator(text)),
    problems: [{ place: '', message, fatal: false, notAnalysed: true }],
  };
}
