// A script in a server template is JavaScript only once the server has filled it in. Each tag is
// replaced by a stand-in of the same length, so that offsets stay true.
import type { Span } from '../edits.js';
import { parseProgram, type Parsed, type ParseFailure } from './babel.js';

const BRACKETS = String.raw`\((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\)`;
/** Jinja, Django, Twig, Liquid, Handlebars, Blade; PHP; ERB, EJS, JSP, ASP. */
const DELIMITED = String.raw`\{% *comment *%\}[^]*?\{% *endcomment *%\}|\{\{\{[^{}]*\}\}\}|\{\{(?!\{)[^]{1,2000}?\}\}|\{!![^]{1,2000}?!!\}|\{%[^]{1,2000}?%\}|\{#[^]{1,2000}?#\}|<\?(?:php|=|\s)[^]*?\?>|<%[^]*?%>`;
/** Razor, and the directives of Blade. */
const AT_SIGN = String.raw`@\*[^]*?\*@|@\{(?:[^{}]|\{[^{}]*\})*\}|@:|</?text>|(?<![\w@])@(?:(?:if|elseif|foreach|for|while) *${BRACKETS}(?!\s*\{)|(?:[A-Za-z_]\w*|${BRACKETS})(?:\.\w+|${BRACKETS}|\[[^\]\n]*\])*)`;
/** JSP, Thymeleaf and Freemarker; Smarty. Not inside a template string, where the first is JavaScript. */
const DOLLAR = String.raw`\x60[^\x60]*\x60|\$\{[^{}\n]*\}|\{\$[^{}\n]*\}`;
/** The head of a C# block, whose braces are then read as those of a block of JavaScript. */
const RAZOR_BLOCK = String.raw`@(?:if|foreach|for|while) *${BRACKETS}(?=\s*\{)`;
const TAG = new RegExp([DELIMITED, RAZOR_BLOCK, AT_SIGN, DOLLAR].join('|'), 'g');
const PRINTS =
  /^(?:\{[{!$](?![#/]|\s*(?:else|end)\b)|\$|<\?(?:=|\w*\s+(?:echo|print))|<%[=-]|@(?![*:{]|if|else|for|while|end))/;
const IN_STRING = /\{\{\s*[\w.][^{}]*\}\}|\{%.+%\}|<\?(?:php|=).+\?>|<%.+%>|^.@[A-Z(]/s;
const MOST_REPAIRS = 40;

export interface ServerTag extends Span {
  /** It stands for a value, and does not choose or repeat the code around it. */
  prints: boolean;
}

/** Whether the server fills in part of a string. TeX has double braces too. */
export function holdsServerTag(string: string): boolean {
  return IN_STRING.test(string) && !/\$.*\\/s.test(string);
}

/** Parses code with tags in it. Offsets in the result, the tags' included, count from `offset`. */
export function parseTemplate(
  code: string,
  offset: number,
): (Parsed & { tags: ServerTag[] }) | undefined {
  const tags = [...code.matchAll(TAG)]
    .filter(([tag]) => !tag.startsWith('`'))
    .map(({ index, 0: tag }) => ({
      start: index,
      end: index + tag.length,
      prints: PRINTS.test(tag),
    }));
  if (tags.length === 0) return undefined;
  let masked = tags.reduce((text, tag) => standIn(text, tag, fillerOf(tag, code)), code);
  let parsed = parseProgram(masked, offset);
  for (let repairs = 0; !('program' in parsed); repairs++) {
    const repaired = repairs < MOST_REPAIRS && repair(masked, offset, tags, parsed);
    if (!repaired) return undefined;
    [masked, parsed] = repaired;
  }
  const moved = tags.map((tag) => ({ ...tag, start: tag.start + offset, end: tag.end + offset }));
  return { ...parsed, tags: moved };
}

function fillerOf({ start, end, prints }: ServerTag, code: string): string {
  if (prints) return '_';
  return code[start] === '@' && /^\s*\{/.test(code.slice(end, end + 200)) ? 'if(_)' : '';
}

/** Tries other stand-ins for the tags before a fault, until the parser gets further. */
function repair(
  masked: string,
  offset: number,
  tags: ServerTag[],
  failure: ParseFailure,
): [string, Parsed | ParseFailure] | undefined {
  const suspects = tags.filter(({ start }) => start + offset <= failure.offset).slice(-2);
  for (const tag of suspects.reverse()) {
    for (const filler of ['', '_', ',', '||', ';']) {
      const other = standIn(masked, tag, filler);
      const parsed = other === masked ? failure : parseProgram(other, offset);
      if ('program' in parsed || parsed.offset > Math.max(failure.offset, tag.end + offset))
        return [other, parsed];
    }
  }
  return undefined;
}

function standIn(code: string, { start, end }: Span, filler: string): string {
  return (
    code.slice(0, start) +
    filler.padEnd(end - start, filler === '_' ? '_' : ' ').slice(0, end - start) +
    code.slice(end)
  );
}
