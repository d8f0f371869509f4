import type { Span } from './edits.js';

/** An attribute of a tag. Its own span includes the white space before it. */
export interface Attribute extends Span {
  name: string;
  /** Without the quotation marks. */
  value: Span;
  quoted: boolean;
}

export interface Tag {
  name: string;
  attributes: Attribute[];
  /** The text up to the end tag, for a script. */
  content: Span;
}

const OPENING = /<(?:!--|([a-z][^\t\n\f\r />]*)|[!?]|\/[a-z])/gi;
const ATTRIBUTE =
  /[\t\n\f\r /]*(?:([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*("[^"]*"?|'[^']*'?|[^\t\n\f\r >]*))?)?/y;
const COMMENT_END = /(?<=<!--)-?>|--!?>/g;
const SCRIPT_MARK = /<!(?=--)|-->|<\/?script(?=[\t\n\f\r />])/gi;
/** Elements whose content is text, whatever it looks like. */
const RAW_TEXT = /^(?:style|textarea|title|xmp|iframe|noembed|noframes|noscript)$/;

/**
 * The start tags of a page, in order, as a browser's tokenizer finds them. It jumps over comments
 * and scripts with native searches, so an inlined bundle of several megabytes costs milliseconds.
 * `offset` is added to every span.
 */
export function* tagsOf(page: string, offset = 0): Generator<Tag> {
  let at = 0;
  for (let opening; (opening = search(OPENING, page, at));) {
    at = opening.index + opening[0].length;
    const name = opening[1]?.toLowerCase();
    if (name === undefined) {
      const end = search(opening[0] === '<!--' ? COMMENT_END : />/g, page, at);
      at = end?.index ?? page.length;
      continue;
    }
    const { attributes, end: start } = attributesAt(page, at, offset);
    if (start > page.length) return;
    if (name === 'script') at = endOfScript(page, start);
    else if (!RAW_TEXT.test(name)) at = start;
    else
      at =
        search(new RegExp(`</${name}[\\t\\n\\f\\r />]`, 'gi'), page, start)?.index ?? page.length;
    yield { name, attributes, content: { start: offset + start, end: offset + at } };
  }
}

function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

function attributesAt(
  page: string,
  from: number,
  offset: number,
): { attributes: Attribute[]; end: number } {
  const attributes: Attribute[] = [];
  for (let start = from; ;) {
    const [whole, name, raw = ''] = search(ATTRIBUTE, page, start)!;
    const end = start + whole.length;
    if (name === undefined) return { attributes, end: end + 1 };
    const quoted = raw.startsWith('"') || raw.startsWith("'");
    const span = { start: offset + start, end: offset + end };
    const value = { start: span.end - raw.length + Number(quoted), end: span.end - Number(quoted) };
    attributes.push({ name: name.toLowerCase(), ...span, value, quoted });
    start = end;
  }
}

/** Inside `<!--`, a `<script` makes the next `</script` part of the text. */
function endOfScript(page: string, start: number): number {
  let [inComment, inInnerScript] = [false, false];
  for (let at = start, mark; (mark = search(SCRIPT_MARK, page, at)); at = mark.index + 2) {
    if (mark[0] === '<!') inComment = true;
    else if (mark[0] === '-->') inComment = inInnerScript = false;
    else if (mark[0][1] !== '/') inInnerScript = inComment;
    else if (inInnerScript) inInnerScript = false;
    else return mark.index;
  }
  return page.length;
}

export function attributeOf(tag: Tag, name: string): Attribute | undefined {
  return tag.attributes.find((attribute) => attribute.name === name);
}
