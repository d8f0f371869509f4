// What type annotations tell: which values are text, which are parts of a plotly.js figure, and
// which members a type of the file's own holds to their present form.
import { cached } from '../../../figure/collections.js';
import { hasType, isFunctionNode, lastNameOf, type Node } from '../nodes.js';
import type { Flow } from './flow.js';
import { ANY_KEY, type Cell } from './heap.js';
import { instanceAround } from './instances.js';

/** A node of TypeScript, or one that has types. Each kind has a few of these fields. */
interface Typed {
  type: string;
  id?: Typed;
  name?: string;
  key?: Node;
  typeAnnotation?: Typed;
  returnType?: Typed;
  typeName?: Typed;
  expression?: Typed;
  left?: Typed;
  right?: Typed;
  elementType?: Typed;
  objectType?: Typed;
  indexType?: Typed;
  literal?: { value: unknown };
  typeParameters?: { params: Typed[] };
  superTypeParameters?: { params: Typed[] };
  types?: Typed[];
  extends?: Typed[];
  members?: Typed[];
  body?: { body: Typed[] };
}

/** Values that are declared to be of a type of plotly.js, such as `Layout`. */
export interface Declaration {
  node: Node;
  values: Cell;
  typeName: string;
}

const SAME_AS_ARGUMENT =
  /^(?:(?:Deep|Recursive)?(?:Partial|Readonly|Required)|NonNullable|Omit|Pick|Promise|(?:Computed|Shallow)?Ref|(?:Writable)?Signal|PropsWithChildren)$/;
const TAKES_ANYTHING = /^TS(?:Any|Unknown|Object)Keyword$|^TSIndexedAccessType$/;

export class DeclaredTypes {
  readonly ofPlotly: Declaration[] = [];
  readonly #own = new Map<string, Typed>();
  readonly #applied = new Map<Cell, Set<Typed>>();

  constructor(private readonly flow: Flow) {
    const nodes = flow.syntax.isTypeScript ? flow.syntax.nodes : [];
    for (const node of nodes as Typed[]) {
      if (/^TS(?:Interface|TypeAlias)Declaration$/.test(node.type))
        this.#own.set(node.id!.name!, node);
    }
    for (const node of nodes) this.#visit(node);
  }

  #visit(node: Node): void {
    const { flow } = this;
    const { typeAnnotation, returnType, typeParameters, superTypeParameters } = node as Typed;
    const declare = (values: Cell, type?: Typed): void => this.#declare(values, type, node);
    const inferred = inferredAsText(node, flow);
    if (inferred) flow.takeAsText(inferred);
    if (isFunctionNode(node)) {
      const { parameters, result } = flow.functionAt(node).signature;
      declare(result, returnType);
      node.params.forEach((written, at) => {
        declare(parameters[at]!, ((written as Typed).left ?? (written as Typed)).typeAnnotation);
      });
    } else if (node.type === 'VariableDeclarator' && node.id.type !== 'Identifier') {
      if (node.init) declare(flow.valuesOf(node.init), (node.id as Typed).typeAnnotation);
    } else if (node.type === 'VariableDeclarator') {
      declare(flow.valuesOf(node.id), (node.id as Typed).typeAnnotation);
    } else if (node.type === 'PropertyDefinition') {
      declare(
        flow.read(flow.cell(instanceAround(node, flow)), lastNameOf(node.key)),
        typeAnnotation,
      );
    } else if (/^TS(?:As|Satisfies)Expression$|^TSTypeAssertion$/.test(node.type)) {
      declare(flow.valuesOf(node), typeAnnotation);
    } else if (node.type === 'ClassDeclaration' && superTypeParameters) {
      const instance = flow.cell(instanceAround(node.body, flow));
      ['props', 'state'].forEach((key, at) =>
        declare(flow.read(instance, key), superTypeParameters.params[at]),
      );
    } else if (node.type === 'CallExpression' && typeParameters) {
      const [name, result] = [lastNameOf(node.callee), flow.valuesOf(node)];
      const key = { useState: '0', useRef: 'current' }[name];
      if (
        key ||
        /^(?:useMemo|ref|shallowRef|reactive|computed|signal|defineProps|\$state)$/.test(name)
      )
        declare(key ? flow.fieldOfEach(result, key) : result, typeParameters.params[0]);
    }
  }

  #declare(values: Cell, type: Typed | undefined, node: Node): void {
    if (!type) return;
    const applied = cached(this.#applied, values, () => new Set());
    if (applied.size === applied.add(type).size) return;
    if (this.#isText(type)) return this.flow.takeAsText(values);
    if (type.type === 'TSIndexedAccessType')
      return this.#plotlyType(values, type.objectType!, node, `.${type.indexType!.literal?.value}`);
    if (type.typeName ?? type.expression) return this.#reference(values, type, node);
    if (type.elementType) return this.#items(values, type.elementType, node);
    for (const member of type.members ?? type.body?.body ?? []) this.#member(values, member, node);
    for (const inner of [type.typeAnnotation, ...(type.types ?? type.extends ?? [])])
      this.#declare(values, inner, node);
  }

  #reference(values: Cell, type: Typed, node: Node): void {
    const named = (type.typeName ?? type.expression)!;
    const [name, given] = [(named.right ?? named).name ?? '', type.typeParameters?.params ?? []];
    if (SAME_AS_ARGUMENT.test(name)) this.#declare(values, given[0], node);
    else if (/^(?:(?:Readonly)?Array|Record)$/.test(name)) this.#items(values, given.at(-1), node);
    else if (/^V?FC$|^FunctionComponent$/.test(name))
      values.eachThing(
        ({ signature }) =>
          signature?.parameters[0] && this.#declare(signature.parameters[0], given[0], node),
      );
    else if (this.#own.has(named.name!)) this.#declare(values, this.#own.get(name), node);
    else this.#plotlyType(values, type, node);
  }

  #plotlyType(values: Cell, type: Typed, node: Node, member = ''): void {
    const named = type.typeName ?? type.expression;
    const root = named?.left?.name ?? named?.name;
    if (!root) return;
    if (SAME_AS_ARGUMENT.test(root) && type.typeParameters)
      return this.#plotlyType(values, type.typeParameters.params[0]!, node, member);
    this.flow.variable(root, node).eachThing(({ module = root, name }) => {
      const typeName = (named!.right?.name ?? name) + member;
      if (/^Plotly$|^[^.].*plotly|^plotly/.test(module))
        this.ofPlotly.push({ node, values, typeName });
    });
  }

  #items(values: Cell, type: Typed | undefined, node: Node): void {
    values.eachThing((thing) => this.#declare(this.flow.field(thing, ANY_KEY), type, node));
  }

  #member(holders: Cell, member: Typed, node: Node): void {
    const [key, type] = [
      member.key && lastNameOf(member.key),
      member.typeAnnotation?.typeAnnotation,
    ];
    if (!key || !type) return;
    if (!TAKES_ANYTHING.test(type.type))
      this.flow.readings.push({ node: member as Node, holders, key });
    holders.eachThing((thing) => this.#declare(this.flow.field(thing, key), type, node));
  }

  #isText({ type, types, literal }: Typed): boolean {
    if (type === 'TSUnionType') {
      const present = types!.filter((one) => !/^TS(?:Null|Undefined)Keyword$/.test(one.type));
      return present.every((one) => this.#isText(one));
    }
    return type === 'TSStringKeyword' || typeof literal?.value === 'string';
  }
}

/** What starts as a string and is given no type: `let name = ''`, or `useState('')`. */
function inferredAsText(node: Node, flow: Flow): Cell | undefined {
  const isString = (value?: Node | null): boolean =>
    value?.type === 'Literal' && typeof value.value === 'string';
  if (node.type === 'VariableDeclarator')
    return isString(node.init) && !hasType(node.id) ? flow.valuesOf(node.id) : undefined;
  if (node.type !== 'CallExpression' || lastNameOf(node.callee) !== 'useState') return undefined;
  const isText = isString(node.arguments[0]) && !hasType(node);
  return isText ? flow.fieldOfEach(flow.valuesOf(node), '0') : undefined;
}
