import { scalarOf } from '../literals.js';
import {
  isFunctionNode,
  lastNameOf,
  nameOf,
  unwrapped,
  type JsxTag,
  type Node,
  type NodeOf,
} from '../nodes.js';
import { resultOf } from './calls.js';
import type { Flow } from './flow.js';
import {
  ANY_KEY,
  BOOLEAN,
  NUMBER,
  TEXT,
  UNDEFINED,
  type Cell,
  type ThingPart,
  type Value,
} from './heap.js';
import { classAt, instanceAround, sharedInstance } from './instances.js';

const LONGEST_LIST_OF_CHOICES = 30;
/** Members of DOM elements and files that are always text. */
const TEXT_MEMBER = /^(?:innerText|innerHTML|textContent|fileName)$/;

/** What an expression may hold. */
export function evaluate(expression: Node, flow: Flow): Cell {
  const node = flow.withoutRefValue(expression);
  if (node !== expression) return flow.valuesOf(node);
  const known = scalarOf(node, flow.syntax) ?? dataIn(node, flow);
  if (known) return flow.cell({ kind: 'known', ...known });
  if (isFunctionNode(node)) return flow.cell(flow.functionAt(node));
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier':
      return variable(node, flow);
    case 'ThisExpression':
      return flow.cell(instanceAround(node, flow));
    case 'Literal':
    case 'TemplateLiteral':
      return flow.cell(textLike(node));
    case 'ObjectExpression':
    case 'ArrayExpression':
      return flow.cell(collection(node, flow));
    case 'ClassDeclaration':
    case 'ClassExpression':
      return flow.cell(classAt(node, flow));
    case 'JSXOpeningElement':
      return flow.cell(propsOf(node, flow));
    case 'MemberExpression':
      return member(node, flow);
    case 'CallExpression':
    case 'NewExpression':
      return resultOf(node, flow);
    case 'ImportExpression':
      return flow.outside({ module: String(scalarOf(node.source, flow.syntax)?.value) });
    case 'AwaitExpression':
      return flow.valuesOf(node.argument);
    case 'AssignmentExpression':
      return node.operator === '+=' ? flow.cell(TEXT) : flow.valuesOf(node.right);
    case 'SequenceExpression':
      return flow.valuesOf(node.expressions.at(-1)!);
    case 'ConditionalExpression':
      return conditional(node, flow);
    case 'LogicalExpression':
      return logical(node, flow);
    case 'BinaryExpression':
    case 'UnaryExpression':
    case 'UpdateExpression':
      return flow.cell(...primitivesOf(node));
    default:
      return flow.outside();
  }
}

/** A list of data, as one value. A short one may be a choice of names, so its items are followed. */
function dataIn(node: Node, { syntax }: Flow): { value: unknown[] } | undefined {
  if (node.type !== 'ArrayExpression') return undefined;
  const long = syntax.longLists.get(node);
  if (long || node.elements.length <= LONGEST_LIST_OF_CHOICES) return long && { value: long };
  const items = node.elements.map((item) => item && scalarOf(item, syntax));
  return items.every(Boolean) ? { value: items.map((item) => item!.value) } : undefined;
}

function collection(node: NodeOf<'ObjectExpression' | 'ArrayExpression'>, flow: Flow): Value {
  const isList = node.type === 'ArrayExpression';
  const thing = flow.thing(isList ? 'list' : 'object', { node });
  let isCounted = true;
  for (const [index, item] of (isList ? node.elements : node.properties).entries()) {
    if (item?.type === 'SpreadElement') {
      isCounted = false;
      flow.put(thing, { value: flow.valuesOf(item.argument), node: item });
    } else if (item?.type === 'Property') {
      const own = flow.valuesOf(item.value);
      const value = item.kind === 'get' ? flow.call(own, []) : own;
      const isOptional = nameOf(item) === undefined;
      flow.eachKey(item, (key) => flow.put(thing, { key, value, node: item, isOptional }));
    } else if (item) {
      flow.put(thing, {
        key: isCounted ? `${index}` : ANY_KEY,
        value: flow.valuesOf(item),
        node: item,
      });
    }
  }
  return thing;
}

/** A variable that is used for one plot after another holds only the latest, where that is sure. */
function variable(use: NodeOf<'Identifier' | 'JSXIdentifier'>, flow: Flow): Cell {
  const isReused = flow.variables.named(use.name, use).definitions.length > 1;
  const latest = isReused ? flow.variables.definitionOf(use)?.value : undefined;
  return latest ? flow.valuesOf(latest) : flow.variable(use.name, use);
}

function propsOf({ attributes }: JsxTag, flow: Flow): Value {
  const parts = attributes.flatMap((node): ThingPart | ThingPart[] => {
    if (node.type === 'JSXSpreadAttribute') return { value: flow.valuesOf(node.argument), node };
    return node.value ? { key: node.name.name, value: flow.valuesOf(node.value), node } : [];
  });
  return flow.thing('object', { parts });
}

function member(node: NodeOf<'MemberExpression'>, flow: Flow): Cell {
  const name = nameOf(node);
  if (name && /^(?:window|globalThis)$/.test(lastNameOf(node.object))) return flow.variable(name);
  if (name === 'prototype') return flow.cell(sharedInstance(flow));
  if (name === 'length') return flow.cell(NUMBER);
  const isOfField =
    name === 'value' &&
    /getElementById|querySelector|\.target$/.test(flow.syntax.textOf(node.object));
  if (isOfField || TEXT_MEMBER.test(name ?? '')) return flow.cell(TEXT);
  const [holders, result] = [flow.valuesOf(node.object), flow.cell()];
  // Code that goes on to `title.text` wants the object that an edit makes.
  const parent = flow.syntax.parentOf(node)!;
  const goesOn =
    name === 'title' &&
    parent.type === 'MemberExpression' &&
    /^(?:text|font)$/.test(nameOf(parent) ?? '');
  flow.eachKey(node, (key) => flow.read(holders, key, goesOn ? undefined : node).into(result));
  holders.each((holder) => {
    if (holder.kind !== 'known' || !Array.isArray(holder.value)) return;
    flow.outside({ isText: holder.value.every((item) => typeof item === 'string') }).into(result);
  });
  return result;
}

function conditional(node: NodeOf<'ConditionalExpression'>, flow: Flow): Cell {
  const [yes, no] = [flow.valuesOf(node.consequent), flow.valuesOf(node.alternate)];
  // `typeof title === 'string' ? { text: title } : title` lets no text through.
  const test = /^typeof (.+?) *([!=])==? *.(string|object).$/.exec(
    flow.syntax.textOf(unwrapped(node.test)),
  );
  const isTextFirst = test && (test[2] === '=') === (test[3] === 'string');
  const [ifText, ifObject] = isTextFirst ? [yes, node.alternate] : [no, node.consequent];
  if (!test || flow.syntax.textOf(ifObject) !== test[1]) return flow.union([yes, no]);
  const open = flow.thing('object', { parts: [{ value: flow.valuesOf(ifObject) }] });
  return flow.union([ifText, flow.cell(open)]);
}

function logical({ operator, left, right }: NodeOf<'LogicalExpression'>, flow: Flow): Cell {
  const result = flow.union([flow.valuesOf(right)]);
  if (operator === '&&') result.add(UNDEFINED);
  else
    flow
      .valuesOf(left)
      .each((value) => (value.kind !== 'known' || value.value != null) && result.add(value));
  return result;
}

function primitivesOf(
  node: NodeOf<'BinaryExpression' | 'UnaryExpression' | 'UpdateExpression'>,
): Value[] {
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return sampleOf(node) === '99' ? [TEXT, NUMBER] : [textLike(node)];
  if (node.operator === 'void') return [UNDEFINED];
  if (node.operator === 'typeof') return [TEXT];
  return [/^(?:[-+*/%&|^~]+|<<|>>+)$/.test(node.operator) ? NUMBER : BOOLEAN];
}

/** `'yaxis' + n` is taken for a key such as `yaxis9`. */
function textLike(node: Node): Value {
  // What stands before `.title` in a key is most often an axis.
  const sample = sampleOf(node).replace(/^9(?=(?:axis9?)?\.title)/, (_, __, all: string) =>
    all.startsWith('9axis') ? 'x' : 'xaxis',
  );
  if (/^[a-z]+9?\.title[\w.]*$/.test(sample)) return { kind: 'text', sample };
  return /^[a-z][a-z.]+(?:9|\[9\])(?:\.[\w.]+)?$/.test(sample) ? { kind: 'text', sample } : TEXT;
}

function sampleOf(node: Node): string {
  if (node.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.raw).join('9');
  const isSum = node.type === 'BinaryExpression' && node.operator === '+';
  return isSum ? sampleOf(node.left) + sampleOf(node.right) : '9';
}
