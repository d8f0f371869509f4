import { isFunctionNode, lastNameOf, nameOf, type JsxTag, type Node } from '../nodes.js';
import type { FunctionNode } from '../nodes.js';
import { isSvelteProp } from '../variables.js';
import type { Flow } from './flow.js';
import { ANY_KEY, TEXT, type Cell } from './heap.js';
import { addClassMember, addVueOptions, instanceAround, isVueOptions } from './instances.js';

/** Lets values flow as a declaration, an assignment, a return or a call makes them. */
export function connect(node: Node, flow: Flow): void {
  if (isFunctionNode(node)) return connectFunction(node, flow);
  if (isVueOptions(node)) return addVueOptions(node, flow);
  const parent = flow.syntax.parentOf(node);
  switch (node.type) {
    case 'VariableDeclarator':
      if (node.init) bind(node.id, flow.valuesOf(node.init), flow);
      if (isSvelteProp(node, flow.syntax))
        bind(node.id, flow.outside({ name: lastNameOf(node.id) }), flow);
      return;
    case 'AssignmentExpression':
      if (node.operator !== '=') flow.valuesOf(node.left);
      return bind(node.left, flow.valuesOf(node), flow, node);
    case 'ForOfStatement':
    case 'ForInStatement': {
      const target =
        node.left.type === 'VariableDeclaration' ? node.left.declarations[0]!.id : node.left;
      const isOf = node.type === 'ForOfStatement';
      return bind(
        target,
        isOf ? flow.fieldOfEach(flow.valuesOf(node.right), ANY_KEY) : flow.cell(TEXT),
        flow,
      );
    }
    case 'ReturnStatement': {
      const owner = flow.syntax.enclosing(node, isFunctionNode) as FunctionNode | undefined;
      if (owner && node.argument)
        flow.valuesOf(node.argument).into(flow.functionAt(owner).signature.result);
      return;
    }
    case 'ImportDeclaration': {
      const module = flow.outside({ module: String(node.source.value) });
      for (const item of node.specifiers) {
        const name = item.type === 'ImportSpecifier' && lastNameOf(item.imported);
        bind(item.local, name ? flow.fieldOfEach(module, name) : module, flow);
      }
      return;
    }
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return exportsOf(node.declaration as Node | null, node).forEach((one) =>
        flow.expose(flow.valuesOf(one)),
      );
    case 'ClassDeclaration':
      return node.id ? bind(node.id, flow.valuesOf(node), flow) : undefined;
    case 'PropertyDefinition':
    case 'MethodDefinition':
      return nameOf(node) === undefined ? undefined : addClassMember(node, flow);
    case 'JSXOpeningElement':
      return connectElement(node, flow);
    case 'MemberExpression':
      if (parent!.type !== 'AssignmentExpression' || parent!.left !== node) {
        if (parent!.type !== 'CallExpression' || parent!.callee !== node) flow.valuesOf(node);
      }
      return;
    case 'CallExpression':
    case 'NewExpression':
    case 'ObjectExpression':
      flow.valuesOf(node);
  }
}

function exportsOf(declaration: Node | null, statement: Node): Node[] {
  if (declaration?.type === 'VariableDeclaration')
    return declaration.declarations.map(({ id }) => id);
  if (declaration) return [declaration];
  return statement.type === 'ExportNamedDeclaration'
    ? statement.specifiers.map(({ local }) => local)
    : [];
}

function connectFunction(node: FunctionNode, flow: Flow): void {
  const { parameters, result } = flow.functionAt(node).signature;
  node.params.forEach((parameter, at) => bind(parameter, parameters[at]!, flow));
  if (node.type === 'FunctionDeclaration' && node.id) bind(node.id, flow.valuesOf(node), flow);
  if (node.body.type !== 'BlockStatement') flow.valuesOf(node.body).into(result);
}

function connectElement(tag: JsxTag, flow: Flow): void {
  const props = flow.valuesOf(tag);
  const components = flow.valuesOf(tag.name);
  flow.call(components, [props]);
  components.eachThing(({ kind, node, signature }) => {
    if (node?.type.startsWith('Class') && signature)
      flow.write(signature.result, { key: 'props', value: props });
    if (kind !== 'opaque') return;
    flow.readings.push({ node: tag, holders: props });
    flow.expose(flow.fieldOfEach(props, ANY_KEY));
  });
}

/** The `source` of `target[key] = source[key]` in a loop that merges one object into another. */
function copiedBy(assignment: Node, { syntax }: Flow): Node | undefined {
  if (assignment.type !== 'AssignmentExpression') return undefined;
  const { left, right } = assignment;
  const copy = right.type === 'ConditionalExpression' ? right.alternate : right;
  if (
    left.type !== 'MemberExpression' ||
    copy.type !== 'MemberExpression' ||
    nameOf(left) !== undefined
  )
    return undefined;
  return copy.computed && syntax.textOf(left.property) === syntax.textOf(copy.property)
    ? copy.object
    : undefined;
}

/** Gives values to a variable, a member, or the names in a pattern. */
function bind(pattern: Node, values: Cell, flow: Flow, assignment?: Node): void {
  const node = flow.withoutRefValue(pattern);
  switch (node.type) {
    case 'Identifier':
      return values.into(flow.valuesOf(node));
    case 'MemberExpression': {
      if (lastNameOf(node.object) === 'window' && nameOf(node))
        return values.into(flow.valuesOf(node));
      const holders = flow.valuesOf(node.object);
      const source = assignment && copiedBy(assignment, flow);
      if (source) return flow.write(holders, { value: flow.valuesOf(source), isOptional: true });
      return flow.eachKey(node, (key) =>
        flow.write(holders, { key, value: values, node: assignment, isOptional: true }),
      );
    }
    case 'AssignmentPattern':
      return bind(node.left, flow.union([values, flow.valuesOf(node.right)]), flow);
    case 'RestElement':
      return bind(node.argument, flow.outside(), flow);
    case 'TSParameterProperty':
      flow.put(instanceAround(node, flow), { key: lastNameOf(node.parameter), value: values });
      return bind(node.parameter, values, flow);
    case 'ArrayPattern':
      return node.elements.forEach(
        (item, at) => item && bind(item, flow.read(values, `${at}`), flow),
      );
    case 'ObjectPattern':
      for (const item of node.properties) {
        if (item.type === 'RestElement') bind(item.argument, values, flow);
        else bind(item.value, flow.read(values, nameOf(item) ?? ANY_KEY, item), flow);
      }
  }
}
