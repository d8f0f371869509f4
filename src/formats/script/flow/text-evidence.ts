// Signs, other than types, that a value from outside is text. An object in its place would be
// shown as "[object Object]", or throw.
import { lastNameOf, nameOf, type Node } from '../nodes.js';
import type { Flow } from './flow.js';
import type { Thing } from './heap.js';

const TEXT_METHOD =
  /^(?:to(?:Upper|Lower)Case|trim|split|replace(?:All)?|(?:starts|ends)With|substring|charAt)$/;
const TEXT_PROP =
  /^(?:PropTypes\.string(?:\.isRequired)?|String|\{[^{}]*\btype: *String\s*[,}][^]*)$/;
const TEXT_PARAMETER = /@param +\{string=?\} +\[?(\w+)/gi;

/** Marks the values that the code uses as text, and gives a test for a value from outside. */
export function textEvidence(flow: Flow): (thing: Thing) => boolean {
  const { syntax } = flow;
  const comments = syntax.comments.map((comment) => syntax.textOf(comment)).join('');
  const declared = new Set(Array.from(comments.matchAll(TEXT_PARAMETER), ([, name]) => name));
  for (const node of syntax.nodes) {
    if (
      node.type === 'Property' &&
      node.end - node.start < 200 &&
      TEXT_PROP.test(syntax.textOf(node.value))
    )
      declared.add(nameOf(node));
    for (const used of usedAsText(node, flow)) {
      if (lastNameOf(used)) flow.takeAsText(flow.valuesOf(used));
    }
  }
  return ({ isText, fields, name, holder }) => {
    const isOwnName = name !== undefined && (!holder?.holder || holder.name === 'props');
    return !fields.has('text') && (!!isText || (isOwnName && declared.has(name)));
  };
}

function usedAsText(node: Node, { syntax }: Flow): Node[] {
  switch (node.type) {
    case 'TemplateLiteral':
      return node.expressions;
    case 'BinaryExpression':
      return node.operator === '+' ? [node.left, node.right] : [];
    case 'MemberExpression':
      if (node.computed) return [node.property];
      return TEXT_METHOD.test(nameOf(node)!) ? [node.object] : [];
    case 'JSXExpressionContainer':
      return syntax.parentOf(node)!.type === 'JSXAttribute' ? [] : [node.expression];
    default:
      return [];
  }
}
