// Turns changes into edits. The text of every value that is kept stays as it is.
import { groupBy } from '../../../figure/collections.js';
import { contains, insertAt, type Edit, type Span } from '../../edits.js';
import { editEntries, keepingComments, type NewEntries } from '../../literal/entries.js';
import { Printer } from '../../literal/print.js';
import { breaksLine, PLAIN, styleOf, type Style } from '../../literal/style.js';
import type { Dictionary, Literal } from '../../literal/types.js';
import type { ThingPart, Thing } from '../flow/heap.js';
import { withNarrowTypes } from '../inferred-types.js';
import { unwrapped, type Node, type NodeOf } from '../nodes.js';
import type { Syntax } from '../parse.js';
import { insertLayout } from '../plots.js';
import { partsIn, type Change, type Spelling } from './changes.js';
import { spotOf } from './spots.js';

type ObjectNode = NodeOf<'ObjectExpression'>;

/** Stands for a member's own value while the text around it is printed. */
const OWN_VALUE = '\0';

export class Writer {
  readonly #printer: Printer;

  constructor(private readonly syntax: Syntax) {
    const { text, comments } = syntax;
    const string = syntax.nodes.find(({ type }) => type === 'Literal');
    const models: Literal[] = string
      ? [{ kind: 'scalar', start: string.start, end: string.end, value: '\0' }]
      : [];
    this.#printer = new Printer(models, { text, comments, dialect: 'script' });
  }

  edits(changes: [site: ThingPart | Thing, change: Change][]): Edit[] {
    const { syntax } = this;
    const rewritten = changes.filter(([, { entry, to }]) => entry && to);
    const rearranged = groupBy(
      changes.filter(([, { entry, to }]) => !entry || !to),
      ([{ node }, { entry }]) => (entry ? syntax.parentOf(node!)! : node!),
    );
    const edits = [
      ...rewritten.flatMap(([, change]) => this.#rewrite(change)),
      ...[...rearranged].flatMap(([node, own]) =>
        this.#rearrange(
          node,
          own.map(([, change]) => change),
        ),
      ),
    ];
    // The comments in a value that moves go with it.
    const moved = changes.flatMap(([, { to }]) =>
      partsIn(to?.spelling).map((part) => spotOf(part, syntax)!.value),
    );
    const comments = syntax.comments.filter(
      (comment) => !moved.some((value) => contains(value, comment)),
    );
    return keepingComments(withNarrowTypes(edits, syntax), {
      text: syntax.text,
      comments,
      dialect: 'script',
    });
  }

  #rewrite({ entry, key, to }: Change): Edit[] {
    const part = entry!.part!;
    const spot = spotOf(part, this.syntax)!;
    const [{ start, end }, inner] = [spot.value, unwrapped(spot.value)];
    const style = this.#styleAt(this.syntax.parentOf(part.node!)!);
    const text = this.#spell(to!.spelling, style, part.node!, part);
    const [before, after] = text.split(OWN_VALUE) as [string, string?];
    const edits =
      after === undefined
        ? [{ start: inner.start, end: inner.end, text }]
        : [insertAt(start, before), insertAt(end, after)];
    const name =
      spot.form === 'property'
        ? this.#printer.key(to!.key, style)
        : this.#printer.value(to!.key, '', style);
    if (spot.form === 'property' && start === part.node!.start) {
      edits[0]!.text = name + style.colon + edits[0]!.text;
    } else if (to!.key !== key) {
      const access = /^\w+$/.test(to!.key) ? `.${to!.key}` : `[${name}]`;
      edits.push({
        start: spot.key!.start,
        end: spot.key!.end,
        text: spot.form === 'assignment' ? access : name,
      });
    }
    return edits.filter((edit) => edit.text !== '');
  }

  #rearrange(node: Node, changes: Change[]): Edit[] {
    const style = this.#styleAt(node);
    const added = changes.flatMap(({ to }) => to ?? []);
    if (node.type !== 'ObjectExpression')
      return [insertLayout(node, this.#spell(added[0]!.spelling, style, node))];
    const members = added.map(
      ({ key, spelling }) =>
        this.#printer.key(key, style) +
        style.colon +
        this.#spell(spelling, style, node.properties[0] ?? node),
    );
    if (node.properties.length === 0) return [insertAt(node.start + 1, ` ${members.join(', ')} `)];
    const removed = new Set(changes.map(({ entry }) => entry?.part!.node));
    const plan: NewEntries = node.properties.flatMap((property, at) =>
      removed.has(property) ? [] : at,
    );
    return editEntries(outlineOf(node), [...plan, ...members], style.gap, this.syntax.text);
  }

  /** On one line, unless a value that moves in has several. `at` is on the line where it starts. */
  #spell(spelling: Spelling, style: Style, at: Span, own?: ThingPart, depth = ''): string {
    if ('constant' in spelling)
      return this.#printer.value(spelling.constant, '', { ...style, gap: ' ' });
    const indent = this.#indentAt(at) + depth;
    if ('part' in spelling)
      return spelling.part === own ? OWN_VALUE : this.#moved(spelling.part, indent);
    const isTall = partsIn(spelling).some(
      (part) => part !== own && breaksLine(this.#moved(part, '')),
    );
    const members = spelling.members.map(
      ([key, inner]) =>
        this.#printer.key(key, style) +
        style.colon +
        this.#spell(inner, style, at, own, depth + style.unit),
    );
    if (!isTall)
      return `{${style.padding}${members.join(style.colon.endsWith(' ') ? ', ' : ',')}${style.padding}}`;
    const line = (this.syntax.text.includes('\r\n') ? '\r\n' : '\n') + indent;
    return `{${members.map((member) => line + style.unit + member).join(',')}${style.lastComma}${line}}`;
  }

  #moved(part: ThingPart, indent: string): string {
    const text = this.syntax.textOf(spotOf(part, this.syntax)!.value);
    // White space in a string is part of it.
    if (/`|\\\r?\n/.test(text)) return text;
    return text.replaceAll(`\n${this.#indentAt(part.node!)}`, `\n${indent}`);
  }

  #indentAt({ start }: Span): string {
    const { text } = this.syntax;
    return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', start) + 1, start))![0];
  }

  #styleAt(node: Node): Style {
    const usual = { ...PLAIN, keyQuote: '', padding: ' ' };
    if (node.type !== 'ObjectExpression') return usual;
    const style = styleOf(outlineOf(node), this.syntax.text, usual);
    // Three closing braces mean something to some servers.
    const isPadded =
      /\s/.test(this.syntax.text[node.start + 1]!) || this.syntax.serverTags.length > 0;
    return { ...style, padding: isPadded ? ' ' : '' };
  }
}

/** The places of an object's members, without their values. */
function outlineOf({ start, end, properties }: ObjectNode): Dictionary {
  const members = properties.map((property) => {
    const { key, value } =
      property.type === 'Property' ? property : { key: property, value: property };
    const node: Literal = { kind: 'scalar', start: value.start, end: value.end, value: undefined };
    return { key: '', start: property.start, keyEnd: key.end, end: property.end, node };
  });
  return { kind: 'dictionary', start, end, members, value: {} };
}
