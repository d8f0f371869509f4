import type { Span } from './edits.js';

interface Block extends Span {
  format: 'script' | 'json' | 'html';
  /** For prose: its text with inline code blanked out, so that a quoted tag is not taken for one. */
  html?: string;
}

const FENCE = /^[ \t]*(`{3,}|~{3,})[ \t]*\{?[.=]?([\w-]*)[^`\r\n]*$/gm;
const SCRIPT_OR_INLINE_CODE = /<script[\s>][^]*?(?:<\/script|$)|`[^`\r\n]+`/gi;
const LANGUAGES: [RegExp, Block['format']][] = [
  [/^(?:js|mjs|cjs|jsx|javascript|ts|typescript)$/i, 'script'],
  [/^(?:json[c5]?|plotly|chart)$/i, 'json'],
  [/^x?html?$/i, 'html'],
];

/** The stretches of a Markdown text that can hold figures: fenced code, and HTML in the prose. */
export function* blocksOf(text: string): Generator<Block> {
  let at = 0;
  let open: RegExpExecArray | undefined;
  for (const fence of text.matchAll(FENCE)) {
    if (open && (!fence[1]!.startsWith(open[1]!) || fence[2])) continue;
    yield* between(text, at, fence.index, open);
    open = open ? undefined : fence;
    at = fence.index + fence[0].length;
  }
  yield* between(text, at, text.length, open);
}

function* between(
  text: string,
  start: number,
  end: number,
  fence?: RegExpExecArray,
): Generator<Block> {
  const content = text.slice(start, end);
  if (fence) {
    const language = fence[2] || guessLanguage(content);
    const format = LANGUAGES.find(([pattern]) => pattern.test(language))?.[1];
    if (format) yield { start, end, format };
  } else {
    const blank = (found: string): string => (found[0] === '`' ? ' '.repeat(found.length) : found);
    yield { start, end, format: 'html', html: content.replace(SCRIPT_OR_INLINE_CODE, blank) };
  }
}

function guessLanguage(code: string): string {
  if (/^\s*[{[]/.test(code)) return 'json';
  if (/^\s*</.test(code)) return 'html';
  return code.includes('Plotly.') ? 'js' : '';
}
