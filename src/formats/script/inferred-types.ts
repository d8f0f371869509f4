// Where TypeScript infers the type of an object from how it is written, an edit changes that type.
import { contains, type Edit } from '../edits.js';
import { hasType, lastNameOf, type Node } from './nodes.js';
import type { Syntax } from './parse.js';

/** A new value that plotly.js's types take only as one of a few, and not as any string or boolean. */
const CHOICE =
  /(?<=(?:mode|orientation|position|ref|type|smooth|order)["']?: ?)["'][\w -]+["'](?! as )|(?<=fitbounds["']?: ?)false/g;

/** The declaration, assignment or call that a member's object is written in. */
function userOf(member: Node, syntax: Syntax): Node | undefined {
  if (member.type === 'AssignmentExpression') return member;
  return syntax.enclosing(
    member,
    ({ type }) => !/^(?:Property|(?:Object|Array|Parenthesized)Expression)$/.test(type),
  );
}

function infers(user: Node | undefined): boolean {
  if (user?.type === 'VariableDeclarator') return !hasType(user.id);
  if (user?.type === 'PropertyDefinition') return !hasType(user);
  return (
    user?.type === 'CallExpression' &&
    /^(?:useState|useRef|ref|reactive|signal)$/.test(lastNameOf(user.callee)) &&
    !hasType(user)
  );
}

function assigns(user: Node | undefined): boolean {
  return (
    user?.type === 'AssignmentExpression' ||
    (user?.type === 'CallExpression' && /^set/.test(lastNameOf(user.callee)))
  );
}

/** Whether one of two members that set the same attribute gives the other its type. */
export function shareInferredType(members: [Node, Node], syntax: Syntax): boolean {
  const users = members.map((member) => userOf(member, syntax));
  return syntax.isTypeScript && users.some(infers) && users.some(assigns);
}

/** Adds `as const` to new values that would otherwise be inferred too widely. */
export function withNarrowTypes(edits: Edit[], syntax: Syntax): Edit[] {
  if (!syntax.isTypeScript) return edits;
  const objects = syntax.nodes.filter(({ type }) => type === 'ObjectExpression');
  return edits.map((edit) => {
    const isBareValue =
      /^["']\w+["']$/.test(edit.text) && /^(?:true|false)$/.test(syntax.textOf(edit));
    const text = isBareValue ? `${edit.text} as const` : edit.text.replace(CHOICE, '$& as const');
    const holder = text !== edit.text && objects.findLast((node) => contains(node, edit));
    const user = holder ? userOf(holder, syntax) : undefined;
    const isInferred =
      infers(user) || user?.type === 'ReturnStatement' || user?.type === 'ArrowFunctionExpression';
    return isInferred ? { ...edit, text } : edit;
  });
}
