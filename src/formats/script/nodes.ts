// The nodes that the parser gives: ESTree's with offsets, and the few of JSX and TypeScript that are read.
import type * as ESTree from 'estree';

declare module 'estree' {
  interface BaseNode {
    start: number;
    end: number;
  }
}

/** An expression that has the value of the one inside it. */
interface Wrapped extends ESTree.BaseNode {
  type:
    | 'ParenthesizedExpression'
    | 'JSXExpressionContainer'
    | 'TSNonNullExpression'
    | 'TSAsExpression'
    | 'TSSatisfiesExpression'
    | 'TSTypeAssertion'
    | 'TypeCastExpression';
  expression: Node;
}

export interface JsxTag extends ESTree.BaseNode {
  type: 'JSXOpeningElement';
  name: Node;
  attributes: (JsxAttribute | JsxSpread)[];
}

interface JsxAttribute extends ESTree.BaseNode {
  type: 'JSXAttribute';
  name: JsxName;
  value: Node | null;
}

interface JsxSpread extends ESTree.BaseNode {
  type: 'JSXSpreadAttribute';
  argument: Node;
}

interface JsxName extends ESTree.BaseNode {
  type: 'JSXIdentifier';
  name: string;
}

interface ParameterProperty extends ESTree.BaseNode {
  type: 'TSParameterProperty';
  parameter: Node;
}

export type Node =
  ESTree.Node | Wrapped | JsxTag | JsxAttribute | JsxSpread | JsxName | ParameterProperty;

/** The node of one type. */
export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;
export type CallNode = ESTree.SimpleCallExpression;
export type FunctionNode = ESTree.Function;

const WRAPPED = new Set<Node['type']>([
  'ChainExpression',
  'ParenthesizedExpression',
  'JSXExpressionContainer',
  'TSNonNullExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
  'TypeCastExpression',
]);

export function isWrapped(node: Node): node is Wrapped | ESTree.ChainExpression {
  return WRAPPED.has(node.type);
}

/** The expression inside any brackets and casts. */
export function unwrapped(node: Node): Node {
  return isWrapped(node) ? unwrapped(node.expression) : node;
}

export function isFunctionNode(node: Node): node is FunctionNode {
  return /^(?:Arrow)?Function(?:Expression|Declaration)$/.test(node.type);
}

/** The name in `a.name`, `a['name']`, `{ name: a }` or a member of a class, unless it is computed. */
export function nameOf(
  node: NodeOf<'MemberExpression' | 'Property' | 'PropertyDefinition' | 'MethodDefinition'>,
): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : node.key;
  if (key.type === 'Literal') return String(key.value);
  return 'name' in key && !node.computed ? key.name : undefined;
}

/** The last name of `name` or `a.b.name`. Empty for any other expression. */
export function lastNameOf(expression: Node): string {
  const node = unwrapped(expression);
  if (node.type === 'MemberExpression') return nameOf(node) ?? '';
  return node.type === 'Identifier' || node.type === 'JSXIdentifier' ? node.name : '';
}

/** `object.method` for a call of that form, by the last name of the object. */
export function calleeOf(node: Node | undefined): string {
  const callee = node?.type === 'CallExpression' && unwrapped(node.callee);
  if (!callee || callee.type !== 'MemberExpression') return '';
  return `${lastNameOf(callee.object)}.${nameOf(callee)}`;
}

/** Whether a variable, a field or a call is given a type. */
export function hasType(node: Node): boolean {
  const { typeAnnotation, typeParameters } = node as {
    typeAnnotation?: Node;
    typeParameters?: Node;
  };
  return !!(typeAnnotation ?? typeParameters);
}
