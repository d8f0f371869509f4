import { createRequire } from 'node:module';
import type * as Babel from '@babel/parser';
import type { Span } from '../edits.js';
import type { Node } from './nodes.js';

export interface Parsed {
  program: Node;
  comments: Span[];
  /** It has syntax that only TypeScript has. */
  isTypeScript: boolean;
}

export interface ParseFailure {
  message: string;
  offset: number;
}

/** The name of a file tells little: there is JSX in `.js`, and TypeScript in `<script>`. */
const LANGUAGES: Babel.ParserPlugin[][] = [
  ['jsx'],
  ['jsx', 'typescript'],
  ['typescript'],
  ['jsx', 'flow'],
];
/** Faults that leave the tree as its author meant it. */
const HARMLESS = /Redeclaration|Duplicate|OutsideModule|Strict|MissingInitializer/;

let babel: typeof Babel | undefined;

/** Parses code that starts at `offset` of its text, in the first language that it fits. */
export function parseProgram(
  code: string,
  offset: number,
  isTypeScript?: boolean,
): Parsed | ParseFailure {
  let furthest: ParseFailure | undefined;
  for (const language of LANGUAGES.slice(isTypeScript ? 1 : 0)) {
    const parsed = parseAs(language, code, offset);
    if ('program' in parsed) return parsed;
    if (!furthest || parsed.offset > furthest.offset) furthest = parsed;
  }
  return furthest!;
}

function parseAs(
  language: Babel.ParserPlugin[],
  code: string,
  offset: number,
): Parsed | ParseFailure {
  // Loaded on first use: most runs see only JSON.
  babel ??= createRequire(import.meta.url)('@babel/parser') as typeof Babel;
  try {
    const { program, comments, errors } = babel.parse(code, {
      plugins: [['estree', { classFeatures: true }], 'decorators-legacy', ...language],
      startIndex: offset,
      allowImportExportEverywhere: true,
      allowAwaitOutsideFunction: true,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
      createParenthesizedExpressions: true,
      attachComment: false,
      errorRecovery: true,
    });
    const fault = errors?.find(({ reasonCode }) => !HARMLESS.test(reasonCode));
    if (fault) throw fault;
    const isTypeScript = language.includes('typescript');
    return { program: program as unknown as Node, comments: comments as Span[], isTypeScript };
  } catch (error) {
    const { message, pos = offset } = error as Error & { pos?: number };
    return { message: message.replace(/\.? \(\d+:\d+\)$/, ''), offset: pos };
  }
}
