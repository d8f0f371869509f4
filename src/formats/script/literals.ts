import { setOwn } from '../../figure/path.js';
import type { Attributes } from '../../figure/types.js';
import type { Span } from '../edits.js';
import { liftFromStrings } from '../escapes.js';
import { DEEPEST_NESTING } from '../limits.js';
import { parseJson, parseJsonAt } from '../literal/parse-json.js';
import { childAt, type Literal, type Member, type Alias } from '../literal/types.js';
import { calleeOf, isWrapped, nameOf, type CallNode, type Node, type NodeOf } from './nodes.js';
import type { Syntax } from './parse.js';
import { holdsServerTag } from './server-tags.js';
import { isSvelteProp, type Definition, type Variables } from './variables.js';

const CONSTANTS = new Map([
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
]);
/** Variables that refer to each other can stand for far more than the text holds. */
const MOST_REFERENCES = 10_000;

function computed({ start, end }: Span): Literal {
  return { kind: 'computed', start, end, value: Symbol() };
}

function reference({ start, end }: Span, target: Literal, editable = true): Alias {
  return { kind: 'reference', start, end, value: target.value, target, editable };
}

/** A value that holds no attributes: a scalar, or lists of them. */
export function isPlainData(value: unknown): boolean {
  return Array.isArray(value) ? value.every(isPlainData) : typeof value !== 'object' || !value;
}

/** The member `step` of a literal that may stand behind variables. */
export function memberOf(node: Literal, step: string | number): Literal | undefined {
  if (node.kind !== 'reference') return childAt(node, step);
  const target = memberOf(node.target, step);
  return target && { ...node, target, value: target.value };
}

/** Reads the expressions of one figure as literals, through variables. Nothing is ever run. */
export class LiteralReader {
  /** The variables that were followed, each with its value and the uses that led to it. */
  readonly followed = new Map<Definition, { value: unknown; uses: Node[] }>();
  /** The long lists that were read as one value each, without the places of their items. */
  readonly unopened: Span[] = [];
  #references = 0;

  constructor(
    private readonly syntax: Syntax,
    private readonly variables: Variables,
    private readonly opensLongLists = false,
  ) {}

  read(node: Node, depth = 0): Literal {
    const { start, end } = node;
    if (depth > DEEPEST_NESTING) return computed(node);
    if (isWrapped(node)) return reference(node, this.read(node.expression, depth + 1));
    const scalar = scalarOf(node, this.syntax);
    if (scalar) return { kind: 'scalar', start, end, value: scalar.value };
    if (this.syntax.longLists.has(node)) return this.#longList(node);
    if (this.syntax.isServerControlled(node)) return computed(node);
    switch (node.type) {
      case 'ArrayExpression': {
        const items = node.elements.map((item) =>
          item ? this.read(item, depth + 1) : computed(node),
        );
        return { kind: 'list', start, end, items, value: items.map((item) => item.value) };
      }
      case 'ObjectExpression':
        return this.#dictionary(node, depth + 1);
      case 'Identifier':
        return this.#variable(node, depth + 1);
      case 'MemberExpression':
        return this.#member(node, depth + 1);
      case 'LogicalExpression':
        return this.#fallback(node, depth + 1);
      case 'CallExpression':
        return calleeOf(node) === 'JSON.parse' ? this.#json(node, depth + 1) : computed(node);
      default:
        return computed(node);
    }
  }

  #longList(node: Node): Literal {
    const { start, end } = node;
    const { text, longLists } = this.syntax;
    if (this.opensLongLists) return parseJsonAt({ text, dialect: 'script', comments: [] }, start);
    this.unopened.push(node);
    return { kind: 'scalar', start, end, value: longLists.get(node) };
  }

  #dictionary(node: NodeOf<'ObjectExpression'>, depth: number): Literal {
    const members: Member[] = [];
    const value: Attributes = {};
    for (const property of node.properties) {
      const key = property.type === 'Property' ? nameOf(property) : undefined;
      if (property.type !== 'Property' || key === undefined) return computed(property);
      const child = this.read(property.value, depth);
      const keyEnd = property.computed
        ? this.syntax.text.indexOf(']', property.key.end) + 1
        : property.key.end;
      members.push({ key, start: property.start, keyEnd, end: property.end, node: child });
      setOwn(value, key, child.value);
    }
    return { kind: 'dictionary', start: node.start, end: node.end, members, value };
  }

  #variable(use: Node, depth: number): Literal {
    const definition = this.variables.definitionOf(use);
    if (!definition?.value || ++this.#references > MOST_REFERENCES) return computed(use);
    const target = this.read(definition.value, depth);
    // Other code may set such a value, as with a prop of Svelte, or rely on its staying text.
    if (typeof target.value !== 'object' && this.variables.isOpen(definition)) return computed(use);
    if (isSvelteProp(definition.node, this.syntax)) return computed(use);
    if (!this.followed.has(definition))
      this.followed.set(definition, { value: target.value, uses: [] });
    this.followed.get(definition)!.uses.push(use);
    // Shared data stays as it is; shared traces and layouts are edited once for all their plots.
    return reference(use, target, definition.uses.length === 1 || !isPlainData(target.value));
  }

  #member(node: NodeOf<'MemberExpression'>, depth: number): Literal {
    if (this.variables.definitionOf(node)) return this.#variable(node, depth);
    const [name, holder] = [nameOf(node), this.read(node.object, depth)];
    if (name === undefined || typeof holder.value !== 'object') return computed(node);
    const isList = Array.isArray(holder.value);
    const target = memberOf(holder, isList ? Number(name) : name);
    if (target) return reference(node, target, !isPlainData(target.value));
    return isList
      ? computed(node)
      : { kind: 'scalar', start: node.start, end: node.end, value: undefined };
  }

  /** `figure || {}` and `figure.layout ?? {}`. */
  #fallback(node: NodeOf<'LogicalExpression'>, depth: number): Literal {
    const left = this.read(node.left, depth);
    if (node.operator === '&&' || typeof left.value === 'symbol') return computed(node);
    const takesLeft = node.operator === '||' ? left.value : left.value != null;
    return reference(node, takesLeft ? left : this.read(node.right, depth));
  }

  #json(node: CallNode, depth: number): Literal {
    let string =
      node.arguments.length === 1 ? this.read(node.arguments[0]!, depth) : computed(node);
    while (string.kind === 'reference' && string.editable && !string.embedded)
      string = string.target;
    if (string.kind !== 'scalar' || typeof string.value !== 'string') return computed(node);
    try {
      const { root, source } = parseJson(string.value);
      const lift = liftFromStrings(this.syntax, [string]);
      return { ...reference(node, root), embedded: { source, lift } };
    } catch {
      return computed(node);
    }
  }
}

/** The value of an expression that spells a string, a number or the like in full. */
export function scalarOf(node: Node, syntax: Syntax): { value: unknown } | undefined {
  const text = (value: unknown): { value: unknown } | undefined =>
    holdsServerTag(syntax.textOf(node)) || syntax.hasServerTag(node) ? undefined : { value };
  if (node.type === 'Literal') {
    if (typeof node.value === 'string') return text(node.value);
    return 'regex' in node || 'bigint' in node ? undefined : { value: node.value };
  }
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0)
    return text(node.quasis[0]!.value.cooked);
  if (node.type === 'Identifier' && CONSTANTS.has(node.name))
    return { value: CONSTANTS.get(node.name) };
  if (node.type !== 'UnaryExpression' || !['-', '+'].includes(node.operator)) return undefined;
  const number = scalarOf(node.argument, syntax)?.value;
  return typeof number === 'number'
    ? { value: node.operator === '-' ? -number : number }
    : undefined;
}
