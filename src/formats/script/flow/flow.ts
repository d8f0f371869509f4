import { cached } from '../../../figure/collections.js';
import { isFunctionNode, lastNameOf, nameOf, unwrapped } from '../nodes.js';
import type { FunctionNode, Node } from '../nodes.js';
import type { Syntax } from '../parse.js';
import type { Variable, Variables } from '../variables.js';
import { ANY_KEY, Heap, type Cell, type ThingPart, type Thing } from './heap.js';

/** Code that takes a member out of an object, or without a key, may take any. */
export interface MemberRead {
  node: Node;
  holders: Cell;
  key?: string;
}

/** Where the values of a file's code go. The other files of this folder fill it in. */
export class Flow extends Heap {
  readonly readings: MemberRead[] = [];
  /** For each part that an assignment makes, the things that it may be made on. */
  readonly targets = new Map<ThingPart, Cell>();
  readonly #expressions = new Map<Node, Cell>();
  readonly #variables = new Map<Variable, Cell>();
  readonly #functions = new Map<Node, Thing>();
  readonly #lookups: { thing: Thing; key: string }[] = [];

  constructor(
    readonly syntax: Syntax,
    readonly variables: Variables,
    private readonly evaluate: (node: Node, flow: Flow) => Cell,
  ) {
    super();
  }

  valuesOf(node: Node): Cell {
    return cached(this.#expressions, node, () => this.evaluate(node, this));
  }

  /** Says what an expression holds, before anything has asked. */
  define(node: Node, values: Cell): void {
    this.#expressions.set(node, values);
  }

  variable(name: string, at?: Node): Cell {
    const variable = this.variables.named(name, at);
    return cached(this.#variables, variable, () =>
      variable.definitions.length > 0 ? this.cell() : this.outside({ name }),
    );
  }

  /** Reads a member. With a `node`, that code relies on the member as it is. */
  read(holders: Cell, key: string, node?: Node): Cell {
    if (node) this.readings.push({ node, holders, key });
    holders.eachThing((thing) => this.#lookups.push({ thing, key }));
    return this.fieldOfEach(holders, key);
  }

  write(holders: Cell, part: ThingPart): void {
    this.targets.set(part, holders);
    holders.eachThing((thing) => this.put(thing, part));
  }

  /** Calls `use` with each name that a member or property may have. */
  eachKey(node: Parameters<typeof nameOf>[0], use: (key: string) => void): void {
    const written = nameOf(node);
    if (written !== undefined) return use(written);
    const seen = new Set<string>();
    this.valuesOf(node.type === 'MemberExpression' ? node.property : node.key).each((value) => {
      const sample = value.kind === 'text' ? value.sample : undefined;
      const key = value.kind === 'known' ? String(value.value) : (sample ?? ANY_KEY);
      if (seen.size < seen.add(key).size) use(key);
    });
  }

  functionAt(node: FunctionNode): Thing & Required<Pick<Thing, 'signature'>> {
    return cached(this.#functions, node, () => {
      const signature = { parameters: node.params.map(() => this.cell()), result: this.cell() };
      return this.thing('function', { node, signature });
    }) as ReturnType<Flow['functionAt']>;
  }

  /** Passes arguments to the functions in a cell, and gives what they return. */
  call(callees: Cell, values: Cell[]): Cell {
    const returned = this.cell();
    callees.eachThing(({ signature }) => {
      if (!signature) return;
      signature.isCalled = true;
      signature.parameters.forEach((parameter, at) => values[at]?.into(parameter));
      signature.result.into(returned);
    });
    return returned;
  }

  /** Lets code elsewhere call the functions in a cell. */
  expose(functions: Cell): void {
    functions.eachThing((thing) => this.#callFromOutside(thing));
  }

  /** What nothing here sets is set elsewhere. Each round may leave less that is empty. */
  solve(): void {
    this.settle();
    for (const thing of this.#functions.values())
      if (!thing.signature!.isCalled) this.#callFromOutside(thing);
    this.settle();
    for (const { thing, key } of this.#lookups) {
      if (thing.kind !== 'object' || key === ANY_KEY || this.field(thing, key).values.size > 0)
        continue;
      this.put(thing, { key, value: this.outside({ name: key }), isOptional: true });
      this.settle();
    }
    for (const [{ name }, cell] of this.#variables) {
      if (cell.values.size === 0) this.outside({ name }).into(cell);
      this.settle();
    }
  }

  #callFromOutside({ signature, node }: Thing): void {
    signature?.parameters.forEach((parameter, at) => {
      const written = node && isFunctionNode(node) ? node.params[at] : undefined;
      const name =
        written && lastNameOf(written.type === 'AssignmentPattern' ? written.left : written);
      parameter.add(this.thing('opaque', { name }));
    });
  }

  /** Vue's `ref(x).value` is taken to be the variable itself, as it is in a template. */
  withoutRefValue(expression: Node): Node {
    const node = unwrapped(expression);
    if (node.type !== 'MemberExpression' || nameOf(node) !== 'value') return node;
    const holder = unwrapped(node.object);
    const made =
      holder.type === 'Identifier' &&
      this.variables.named(holder.name, holder).definitions[0]?.value;
    const maker = made && unwrapped(made);
    const isRef =
      maker &&
      maker.type === 'CallExpression' &&
      /^(?:ref|shallowRef|computed)$/.test(lastNameOf(maker.callee));
    return isRef ? holder : node;
  }
}
