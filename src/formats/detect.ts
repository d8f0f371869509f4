import { parseJson } from './literal/parse-json.js';
import type { Format } from './types.js';

/** A format, or JSON Lines, of which each line is a text in the format `json`. */
export type Container = Format | 'lines';

const EXTENSIONS: [RegExp, Container][] = [
  [/\.(?:jsonc?|plotly|ipynb)$/i, 'json'],
  [/\.(?:jsonl|ndjson)$/i, 'lines'],
  [/\.html?$/i, 'html'],
  [/\.xht(?:ml?)?$/i, 'xhtml'],
  [/\.(?:[rq]?md|markdown)$/i, 'markdown'],
  [/(?<!\.d)\.(?:[cm]?[jt]s|[jt]sx)$/i, 'script'],
  [/\.(?:vue|svelte)$/i, 'component'],
  // Server templates.
  [
    /\.(?:php|phtml|erb|ejs|jinja2?|j2|njk|twig|liquid|hbs|handlebars|mustache|cshtml|razor|aspx|jsp|ftl|tpl|tmpl|gohtml|[hl]?eex)$/i,
    'html',
  ],
  [/(?<!pnpm-lock)\.(?:py|r|jl|ya?ml)$/i, 'other'],
];

export function containerByName(name: string): Container | undefined {
  return EXTENSIONS.find(([pattern]) => pattern.test(name))?.[1];
}

/** Whether a file is an application's, as opposed to one that is there to store figures. */
export function isSourceFile(name: string): boolean {
  return (
    containerByName(name) !== undefined &&
    !/\.(?:\w*json\w?|plotly|ipynb|x?html?|xht|[rq]?md|markdown)$/i.test(name)
  );
}

/** How many lines from the start `containerByContent` wants to see. */
export const LINES_TO_DETECT = 6;

/** What a text is, judged by its start. */
export function containerByContent(start: string): Container {
  if (start.trim() === '' || isJsonLines(start)) return 'lines';
  const text = start.replace(/^(?:\s|\/\/.*|\/\*[^]*?\*\/)+/, '');
  if (/^(?:[{"]|\[(?![^\]\n]*\]\(|!)|$)/.test(text)) return 'json';
  if (/^(?:```|~~~)/m.test(text)) return 'markdown';
  if (text.startsWith('<')) return 'html';
  if (/<script[\s>]/i.test(text)) return 'markdown';
  // What is nothing else is read as JSON, so that it is reported instead of passed over.
  return /\b(?:var|let|const|function|import|export)\s|Plotly\./.test(text) ? 'script' : 'json';
}

/** A line of JSON Lines that is not blank or a comment. */
export function holdsValue(line: string): boolean {
  return line.startsWith('{') || !/^\s*(?:$|\/\/|#|\/\*.*\*\/\s*$)/.test(line);
}

/** The start of one indented value. */
export function isIndentedJson(start: string): boolean {
  return /^\s*[{[][ \t]*\r?\n[ \t]/.test(start);
}

/** Several lines, of which the first or most are whole values. One bad line must not hide that. */
export function isJsonLines(start: string): boolean {
  const lines = start
    .split('\n', 100)
    .filter(holdsValue)
    .slice(0, LINES_TO_DETECT - 1);
  if (lines.length < 2) return false;
  if (isWholeValue(lines[0]!)) return lines.slice(1).some((line) => /^\s*[{["]/.test(line));
  const opensDocument = /^\s*(?:\/\*|[{[]\s*$)/.test(lines[0]!);
  return (
    !opensDocument &&
    !/^(?:```|~~~|<)/m.test(start) &&
    lines.filter(isWholeValue).length * 2 >= lines.length
  );
}

function isWholeValue(line: string): boolean {
  if (!/^\ufeff?[{["]/.test(line) || !/[}\]"]$/.test(line.trimEnd())) return false;
  try {
    parseJson(line);
    return true;
  } catch {
    return false;
  }
}
