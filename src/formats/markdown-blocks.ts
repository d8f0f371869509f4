import { createRequire } from 'node:module';
import type * as Micromark from 'micromark';
import type { Span } from './edits.js';

/** A stretch of a Markdown text that can hold figures. */
export interface Block extends Span {
  format: 'script' | 'json' | 'html';
  /** What the quotes and lists around it put before each of its lines. */
  prefix: string;
}

interface Token extends Span {
  type: string;
}

const FENCE = /^(`{3,}|~{3,})[ \t]*\{?[.=]?([\w-]*)[^\r\n]*/;
const SCRIPT_TAG = /<(\/?)script(?=[\s>/])[^>]*>?/gi;
const LANGUAGES: [RegExp, Block['format']][] = [
  [/^(?:js|mjs|cjs|jsx|javascript|tsx?|typescript)$/i, 'script'],
  [/^(?:json[c5]?|plotly|chart)$/i, 'json'],
  [/^x?html?$/i, 'html'],
];

/** The code and HTML of a text as CommonMark reads it, and where the `>` of its quotes stand. */
export function outlineOf(text: string): { blocks: Block[]; quoteMarks: number[] } {
  const tokens = tokensOf(text, { start: 0, end: text.length });
  const blocks: Block[] = [];
  for (const block of blocksAmong(tokens, text)) {
    if (block.start >= (blocks.at(-1)?.end ?? 0)) blocks.push(block);
  }
  const marks = tokens.filter(({ type }) => type === 'blockQuoteMarker');
  return { blocks, quoteMarks: marks.map(({ start }) => start) };
}

function tokensOf(text: string, { start, end }: Span, disabled: string[] = []): Token[] {
  const { parse, postprocess, preprocess } = createRequire(import.meta.url)(
    'micromark',
  ) as typeof Micromark;
  const parser = parse({ extensions: [{ disable: { null: disabled } }] });
  const chunks = preprocess()(text.slice(start, end), undefined, true);
  return postprocess(parser.document().write(chunks)).flatMap(([event, token]) =>
    event === 'enter'
      ? { type: token.type, start: start + token.start.offset, end: start + token.end.offset }
      : [],
  );
}

function* blocksAmong(tokens: Token[], text: string, isNested = false): Generator<Block> {
  for (const token of tokens) {
    const { type, start, end } = token;
    if (type === 'htmlFlow' || type === 'htmlText') {
      yield { format: 'html', start, end: endOfHtml(text, token), prefix: prefixAt(text, start) };
    } else if (type === 'codeFenced') yield* fenced(text, token);
    else if (!isNested && (type === 'codeIndented' || type === 'codeText')) {
      // MkDocs indents the fences of its notes and tabs, which CommonMark takes for plain code.
      if (/^[ \t]*(?:```|~~~).*[\r\n]/m.test(text.slice(start, end))) {
        yield* blocksAmong(tokensOf(text, token, ['codeIndented']), text, true);
      } else if (type === 'codeIndented') yield* code(text, token, '', start + 4);
    }
  }
}

function fenced(text: string, { start, end }: Span): Block[] {
  const source = text.slice(start, end);
  const [opening, fence, language] = FENCE.exec(source)!;
  const closing = new RegExp(`[\\r\\n][\\s>]*?${fence}${fence![0]}*[ \\t]*$`).exec(source);
  const content = { start: start + opening.length, end: closing ? start + closing.index : end };
  return code(text, content, language!, start);
}

/** `margin` is where the block begins on its first line. */
function code(text: string, { start, end }: Span, language: string, margin: number): Block[] {
  const name = language || guessLanguage(text.slice(start, end));
  const format = LANGUAGES.find(([pattern]) => pattern.test(name))?.[1];
  return format ? [{ format, start, end, prefix: prefixAt(text, margin) }] : [];
}

function guessLanguage(source: string): string {
  if (/^[\s>]*[{[]/.test(source)) return 'json';
  if (/^[\s>]*</.test(source)) return 'html';
  return source.includes('Plotly.') ? 'js' : '';
}

/** CommonMark ends a `<div>` at a blank line, even inside a script. Pandoc and Jekyll do not. */
function endOfHtml(text: string, { start, end }: Span): number {
  const last = [...text.slice(start, end).matchAll(SCRIPT_TAG)].at(-1);
  if (!last || last[1]) return end;
  const tags = new RegExp(SCRIPT_TAG);
  tags.lastIndex = end;
  return tags.exec(text)?.[1] ? tags.lastIndex : end;
}

/** The start of a line up to `offset`, as far as it is markup, with a list's marker as spaces. */
function prefixAt(text: string, offset: number): string {
  let lineStart = offset;
  while (lineStart > 0 && !'\r\n'.includes(text[lineStart - 1]!)) lineStart--;
  const markup = /^(?:[ \t>]|(?:[-+*]|\d+[.)])(?=[ \t]))*/.exec(text.slice(lineStart, offset))![0];
  return markup.replace(/[^\s>]/g, ' ');
}
