import { contains, type Span } from '../../edits.js';
import type { ThingPart } from '../flow/heap.js';
import { scalarOf } from '../literals.js';
import { nameOf, unwrapped, type Node } from '../nodes.js';
import type { Syntax } from '../parse.js';

/** How the code sets a member: `{ key: value }`, `holder.key = value` or `relayout(gd, 'key', value)`. */
interface Spot {
  form: 'property' | 'assignment' | 'pair';
  /** Absent if the key is computed. For an assignment it starts at the dot or bracket. */
  key?: Span;
  value: Node;
}

export function spotOf({ node }: ThingPart, syntax: Syntax): Spot | undefined {
  if (node?.type === 'Property' && node.kind === 'init' && !node.method)
    return { form: 'property', key: node.computed ? undefined : node.key, value: node.value };
  if (node?.type === 'CallExpression') {
    const [, key, value] = node.arguments;
    return { form: 'pair', key: scalarOf(key!, syntax) && key, value: value! };
  }
  if (node?.type !== 'AssignmentExpression' || node.operator !== '=') return undefined;
  // In `a.title = b.title = text` the value is wanted twice.
  const isAlone = /^(?:ExpressionStatement|SequenceExpression|LogicalExpression|Arrow|Paren)/.test(
    syntax.parentOf(node)!.type,
  );
  if (!isAlone || node.left.type !== 'MemberExpression') return undefined;
  const isPlain =
    nameOf(node.left) !== undefined && /^[.[]/.test(syntax.text[node.left.object.end]!);
  const key = isPlain ? { start: node.left.object.end, end: node.left.end } : undefined;
  return { form: 'assignment', key, value: node.right };
}

/**
 * The variables that an expression reads, if it does nothing else. Without any, its text is all that
 * there is to it.
 */
export function namesReadBy(expression: Node, syntax: Syntax): Node[] | undefined {
  const node = unwrapped(expression);
  if (scalarOf(node, syntax)) return [];
  if (node.type === 'Identifier') return [node];
  const inner = innerOf(node)?.map((one) => (one ? namesReadBy(one, syntax) : undefined));
  return inner?.every(Boolean) ? inner.flatMap((names) => names!) : undefined;
}

function innerOf(node: Node): (Node | null)[] | undefined {
  if (node.type === 'ArrayExpression') return node.elements;
  if (node.type === 'ObjectExpression') return node.properties;
  if (node.type === 'Property' && !node.computed) return [node.value];
  if (node.type === 'ConditionalExpression') return [node.test, node.consequent, node.alternate];
  return node.type === 'MemberExpression' && !node.computed ? [node.object] : undefined;
}

/** Whether a server adds members to an object, or chooses among them. */
export function hasTagBetweenMembers(node: Node, { serverTags }: Syntax): boolean {
  if (node.type !== 'ObjectExpression') return false;
  return serverTags.some(
    (tag) => contains(node, tag) && !node.properties.some((member) => contains(member, tag)),
  );
}
