import { contains, type Span } from '../edits.js';
import { parseProgram, type Parsed, type ParseFailure } from './babel.js';
import { longListsIn, withoutLists, type LongList } from './long-lists.js';
import type { Node, NodeOf } from './nodes.js';
import { parseTemplate, type ServerTag } from './server-tags.js';

export { calleeOf, nameOf, type Node } from './nodes.js';

/** The syntax trees of a page's scripts, with offsets into the page. */
export class Syntax {
  readonly comments: Span[] = [];
  /** Parents before their children. Of literals, only strings. */
  readonly nodes: Node[] = [];
  /** The values of long lists of data, whose nodes have no elements. */
  readonly longLists = new Map<Node, unknown[]>();
  readonly serverTags: ServerTag[] = [];
  readonly #parents = new Map<Node, Node>();

  constructor(
    readonly text: string,
    /** Becomes true if a script turns out to be. */
    public isTypeScript = false,
  ) {}

  /** Parses one script. Returns the syntax error, if it has one. */
  add(span: Span): ParseFailure | undefined {
    const code = this.textOf(span);
    return this.#add(code, span.start, longListsIn(code));
  }

  /** Parses the expression in an attribute of a template, if it is JavaScript. */
  addExpression(span: Span): Node | undefined {
    const parsed = parseProgram(`(${this.textOf(span)})`, span.start - 1);
    if (!('program' in parsed)) return undefined;
    this.#keep(parsed, this.#index(parsed.program));
    const [statement] = (parsed.program as NodeOf<'Program'>).body;
    return statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  }

  parentOf(node: Node): Node | undefined {
    return this.#parents.get(node);
  }

  /** The nearest node above `node` that passes the test. */
  enclosing(node: Node, test: (above: Node) => boolean): Node | undefined {
    let above = this.parentOf(node);
    while (above && !test(above)) above = this.parentOf(above);
    return above;
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  hasServerTag(span: Span): boolean {
    return this.serverTags.some((tag) => contains(span, tag));
  }

  /** Whether a server decides which of the code in a span is sent, or how often. */
  isServerControlled(span: Span): boolean {
    return this.serverTags.some((tag) => !tag.prints && contains(span, tag));
  }

  #add(code: string, offset: number, lists: LongList[]): ParseFailure | undefined {
    const shortened = withoutLists(code, lists);
    const plain = parseProgram(shortened, offset, this.isTypeScript);
    const template = 'program' in plain ? undefined : parseTemplate(shortened, offset);
    const parsed = template ?? plain;
    if (!('program' in parsed)) return lists.length > 0 ? this.#add(code, offset, []) : parsed;
    const nodes = this.#index(parsed.program);
    const emptied = new Map(
      lists.length > 0 ? nodes.filter(isEmptyList).map((node) => [node.start - offset, node]) : [],
    );
    const real = lists.filter(({ start }) => emptied.has(start));
    if (real.length < lists.length) return this.#add(code, offset, real);
    for (const { start, value } of lists) this.longLists.set(emptied.get(start)!, value);
    for (const tag of template?.tags ?? []) this.serverTags.push(tag);
    this.#keep(parsed, nodes);
    return undefined;
  }

  #keep({ comments, isTypeScript }: Parsed, nodes: Node[]): void {
    for (const node of nodes) this.nodes.push(node);
    for (const { start, end } of comments) this.comments.push({ start, end });
    if (comments.length > 0) this.comments.sort((a, b) => a.start - b.start);
    this.isTypeScript ||= isTypeScript;
  }

  #index(program: Node): Node[] {
    const nodes: Node[] = [];
    const pending = [program];
    for (let node; (node = pending.pop());) {
      if (node.type !== 'Literal' || typeof node.value === 'string') nodes.push(node);
      for (const child of childNodesOf(node).reverse()) {
        // Literals are most of a figure, and nothing asks for the parent of one.
        if (child.type !== 'Literal') this.#parents.set(child, node);
        pending.push(child);
      }
    }
    return nodes;
  }
}

function isEmptyList(node: Node): boolean {
  return node.type === 'ArrayExpression' && node.elements.length === 0;
}

function childNodesOf(node: Node): Node[] {
  if (node.type === 'Literal') return [];
  const children: Node[] = [];
  for (const value of Object.values(node)) {
    if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
    if (isNode(value)) children.push(value);
  }
  return children;
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}
