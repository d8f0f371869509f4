import { createRequire } from 'node:module';
import type * as Acorn from 'acorn';
import type { Span } from '../edits.js';

export type Node = Acorn.AnyNode;

let acorn: typeof Acorn | undefined;

/** The syntax trees of a page's scripts, with offsets into the page. */
export class Syntax {
  readonly comments: Span[] = [];
  /** Parents before their children. Of literals, only strings. */
  readonly nodes: Node[] = [];
  readonly #parents = new Map<Node, Node>();

  constructor(readonly text: string) {}

  /** Parses one script. Returns the syntax error, if it has one. */
  add(span: Span): { message: string; offset: number } | undefined {
    // Loaded on first use: most runs see only JSON.
    acorn ??= createRequire(import.meta.url)('acorn') as typeof Acorn;
    const comments: Acorn.Comment[] = [];
    let program: Node;
    try {
      program = acorn.parse(this.text.slice(span.start, span.end), {
        ecmaVersion: 'latest',
        allowImportExportEverywhere: true,
        allowAwaitOutsideFunction: true,
        allowReturnOutsideFunction: true,
        preserveParens: true,
        onComment: comments,
      });
    } catch (error) {
      const { message, pos = 0 } = error as Error & { pos?: number };
      return { message: message.replace(/ \(\d+:\d+\)$/, ''), offset: span.start + pos };
    }
    for (const { start, end } of comments) {
      this.comments.push({ start: span.start + start, end: span.start + end });
    }
    this.#index(program, span.start);
    return undefined;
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

  #index(program: Node, offset: number): void {
    const pending = [program];
    for (let node; (node = pending.pop());) {
      node.start += offset;
      node.end += offset;

      if (node.type !== 'Literal' || typeof node.value === 'string') this.nodes.push(node);
      for (const child of childrenOf(node).reverse()) {
        // Literals are most of a figure, and nothing asks for the parent of one.
        if (child.type !== 'Literal') this.#parents.set(child, node);
        pending.push(child);
      }
    }
  }
}

function childrenOf(node: Node): Node[] {
  if (node.type === 'Literal') return [];
  if (node.type === 'ArrayExpression') return node.elements.filter((item) => item !== null);
  // An import or export without `as` uses one node for both of its names.
  return [...new Set(Object.values(node).flat().filter(isNode))];
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}

/** The name in `a.name`, `a['name']` or `{ name: a }`, unless it is computed. */
export function nameOf(
  node: Acorn.MemberExpression | Acorn.Property | Acorn.AssignmentProperty,
): string | undefined {
  const key = node.type === 'Property' ? node.key : node.property;
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !node.computed ? key.name : undefined;
}

/** `object.method` for a call of that form, by the last name of the object. */
export function calleeOf(node: Node | undefined): string {
  if (node?.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return '';
  const { object } = node.callee;
  const owner =
    object.type === 'MemberExpression' ? nameOf(object) : (object as Acorn.Identifier).name;
  return `${owner}.${nameOf(node.callee)}`;
}
