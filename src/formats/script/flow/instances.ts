// What `this` is. All instances of a class or a component count as one.
import { cached } from '../../../figure/collections.js';
import { hasType, isFunctionNode, nameOf, type Node, type NodeOf } from '../nodes.js';
import type { Flow } from './flow.js';
import type { Thing } from './heap.js';

type ClassNode = NodeOf<'ClassDeclaration' | 'ClassExpression'>;

const VUE_OPTION = /^(?:methods|computed|setup|mounted|components)$/;
const instances = new WeakMap<Node | Flow, Thing>();

function isClass(node: Node): node is ClassNode {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}

export function isVueOptions(node: Node): boolean {
  if (node.type !== 'ObjectExpression') return false;
  return node.properties.some((item) => {
    if (item.type !== 'Property') return false;
    const name = nameOf(item) ?? '';
    return VUE_OPTION.test(name) || (name === 'data' && isFunctionNode(item.value));
  });
}

/** The classes and Vue components of a file, in which a template finds its names. */
export function componentsOf(flow: Flow): Thing[] {
  const owners = flow.syntax.nodes.filter((node) => isClass(node) || isVueOptions(node));
  return owners.map((owner) => instanceOf(owner, flow));
}

/** The `this` of functions that belong to no class or object, such as those of a prototype. */
export function sharedInstance(flow: Flow): Thing {
  return cached(instances, flow, () => flow.thing('object', { isInstance: true }));
}

export function instanceAround(node: Node, flow: Flow): Thing {
  const { syntax } = flow;
  const isMethod = (above: Node): boolean =>
    above.type === 'Property' && above.value.type === 'FunctionExpression';
  const method = syntax.enclosing(node, isMethod);
  const owner = syntax.enclosing(node, (above) => isClass(above) || isVueOptions(above));
  if (owner) return instanceOf(owner, flow);
  return method ? flow.valuesOf(syntax.parentOf(method)!).things[0]! : sharedInstance(flow);
}

function instanceOf(owner: Node, flow: Flow): Thing {
  return cached(instances, owner, () => flow.thing('object', { isInstance: true }));
}

/** A class, as the function that makes its instance. Its static members are the instance's. */
export function classAt(node: ClassNode, flow: Flow): Thing {
  const instance = instanceOf(node, flow);
  const constructor = node.body.body.find((item) => 'kind' in item && item.kind === 'constructor');
  const made = constructor && 'value' in constructor && constructor.value;
  const { parameters = [] } = made && isFunctionNode(made) ? flow.functionAt(made).signature : {};
  const signature = { parameters, result: flow.cell(instance) };
  return flow.thing('function', { node, signature, parts: [{ value: flow.cell(instance) }] });
}

export function addClassMember(
  node: NodeOf<'PropertyDefinition' | 'MethodDefinition'>,
  flow: Flow,
): void {
  const [instance, key] = [instanceAround(node, flow), nameOf(node)];
  const own = node.value && flow.valuesOf(node.value);
  if (own)
    flow.put(instance, {
      key,
      value: 'kind' in node && node.kind === 'get' ? flow.call(own, []) : own,
    });
  // A decorator such as `@Input()` lets other code set a field.
  const isInput =
    node.type === 'PropertyDefinition' && !!(node as { decorators?: Node[] }).decorators?.length;
  const isText =
    node.value?.type === 'Literal' && typeof node.value.value === 'string' && !hasType(node);
  if (isInput) flow.put(instance, { key, value: flow.outside({ name: key, isText }) });
}

/** Gives a Vue component the members that its options declare. */
export function addVueOptions(node: Node, flow: Flow): void {
  const [instance, options] = [instanceOf(node, flow), flow.valuesOf(node)];
  for (const name of ['data', 'setup', 'methods']) {
    const option = flow.fieldOfEach(options, name);
    flow.put(instance, { value: flow.union([option, flow.call(option, [flow.cell(instance)])]) });
  }
  flow.fieldOfEach(options, 'computed').eachThing(({ parts }) => {
    for (const { key, value } of parts.filter((part) => part.key !== undefined)) {
      const getters = flow.union([value, flow.fieldOfEach(value, 'get')]);
      flow.put(instance, { key, value: flow.call(getters, [flow.cell(instance)]) });
    }
  });
  flow.fieldOfEach(options, 'props').eachThing(({ kind, parts }) => {
    for (const { key, value } of kind === 'object' ? parts.filter((part) => part.key) : []) {
      const preset = flow.cell();
      value.eachThing((prop) => prop.kind === 'object' && flow.field(prop, 'default').into(preset));
      const values = [preset, flow.call(preset, []), flow.outside({ name: key })];
      flow.put(instance, { key, value: flow.union(values) });
    }
  });
}
