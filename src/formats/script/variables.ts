import { contains, lastAtMost } from '../edits.js';
import { lastNameOf, nameOf, type Node } from './nodes.js';
import type { Syntax } from './parse.js';

/** One place where a variable gets a value. */
export interface Definition {
  name: string;
  /** The declarator, assignment or parameter. */
  node: Node;
  /** Absent when the value is not written there, as for a parameter or `x += 1`. */
  value?: Node;
  /** Everything that may read this value. */
  uses: Node[];
}

export interface Variable {
  name: string;
  definitions: Definition[];
  uses: Node[];
}

const isFunction = ({ type }: Node): boolean => type.includes('Function');
/** Code that may run at another time than where it stands, or more than once. */
const isDeferred = (node: Node): boolean =>
  isFunction(node) || /^(?:For|While|DoWhile)/.test(node.type);
const isBlock = ({ type }: Node): boolean => /^(?:Block|Switch|For\w*)Statement$/.test(type);
const isPattern = ({ type }: Node): boolean =>
  /Pattern$|^RestElement$|^TSParameterProperty$/.test(type);

/** Which definition each use of a variable reads. Scripts of one page share the global scope. */
export class Variables {
  /** By the node of the scope; undefined is the global one. */
  readonly #scopes = new Map<Node | undefined, Map<string, Variable>>();
  readonly #reaching = new Map<Node, Definition>();
  readonly #byValue = new Map<Node, Definition>();

  /** `inMarkup` are the words of the template that goes with the code. */
  constructor(
    private readonly syntax: Syntax,
    private readonly inMarkup: ReadonlySet<string> = new Set(),
  ) {
    const names = syntax.nodes.flatMap((node) => this.#nameOf(node) ?? []);
    for (const { node, name } of names) this.#declare(node, name);
    for (const { node, name } of names) this.#record(node, name);
    for (const scope of this.#scopes.values()) {
      for (const variable of scope.values()) this.#connect(variable);
    }
  }

  /** The one definition that a use reads, if that is certain. */
  definitionOf(use: Node): Definition | undefined {
    return this.#reaching.get(use);
  }

  /** Whether another file or the template may read a variable, or set it. */
  isOpen({ name, node }: Definition): boolean {
    const statement = this.syntax.parentOf(node)!;
    if (this.syntax.parentOf(statement)?.type === 'ExportNamedDeclaration') return true;
    return this.inMarkup.has(name) && this.named(name, node) === this.named(name);
  }

  /** The definition that gives this expression a name. */
  definitionWith(value: Node): Definition | undefined {
    return this.#byValue.get(value);
  }

  /** The variable that a name stands for at a node, or without one, the global of that name. */
  named(name: string, at?: Node): Variable {
    const declares = (above: Node): boolean => this.#scopes.get(above)?.has(name) ?? false;
    return this.#variable(at && this.syntax.enclosing(at, declares), name);
  }

  /** The variable that a node names: `figure`, or `window.figure`. */
  #nameOf(node: Node): { node: Node; name: string } | undefined {
    if (node.type === 'MemberExpression') {
      const name = lastNameOf(node.object) === 'window' ? nameOf(node) : undefined;
      return name === undefined ? undefined : { node, name };
    }
    if (node.type !== 'Identifier') return undefined;
    const parent = this.syntax.parentOf(node) as Node & Record<string, unknown>;
    const isKey = (parent.key === node || parent.property === node) && !parent.computed;
    return isKey && parent.value !== node ? undefined : { node, name: node.name };
  }

  /** The node above a name, past any destructuring, and the child that leads to the name. */
  #ownerOf(node: Node): [owner: Node & Record<string, unknown>, child: Node] {
    let child = node;
    for (;;) {
      const parent = this.syntax.parentOf(child)!;
      const isInPattern =
        parent.type === 'Property'
          ? isPattern(this.syntax.parentOf(parent)!)
          : isPattern(parent) && !(parent.type === 'AssignmentPattern' && parent.right === child);
      if (!isInPattern) return [parent as Node & Record<string, unknown>, child];
      child = parent;
    }
  }

  #declare(node: Node, name: string): void {
    const [owner, child] = this.#ownerOf(node);
    if (isParameter(owner, child)) this.#variable(owner, name);
    else if (owner.id === child) {
      const isVar = (this.syntax.parentOf(owner) as { kind?: string }).kind === 'var';
      const isScope = (above: Node): boolean => isFunction(above) || (!isVar && isBlock(above));
      this.#variable(this.syntax.enclosing(owner, isScope), name);
    }
  }

  #record(node: Node, name: string): void {
    const { definitions, uses } = this.named(name, node.type === 'Identifier' ? node : undefined);
    const [owner, child] = this.#ownerOf(node);
    const isTarget = /^(?:Assignment|ForIn|ForOf)/.test(owner.type) && owner.left === child;
    const isWritten = owner.type === 'UpdateExpression' || /^Import/.test(owner.type);
    if (!isTarget && !isWritten && owner.id !== child && !isParameter(owner, child)) {
      uses.push(node);
    } else if (!this.#isBareDeclaration(owner)) {
      const value = child === node ? assignedValue(owner) : undefined;
      const definition = { name, node: owner, value, uses: [] };
      definitions.push(definition);
      if (value) this.#byValue.set(value, definition);
    }
  }

  /** `var x;` gives no value, except as the variable of a `for...of`. */
  #isBareDeclaration(node: Node): boolean {
    if (node.type !== 'VariableDeclarator' || node.init) return false;
    return !/^For(?:In|Of)/.test(this.syntax.parentOf(this.syntax.parentOf(node)!)!.type);
  }

  #variable(scope: Node | undefined, name: string): Variable {
    if (!this.#scopes.has(scope)) this.#scopes.set(scope, new Map());
    const variables = this.#scopes.get(scope)!;
    if (!variables.has(name)) variables.set(name, { name, definitions: [], uses: [] });
    return variables.get(name)!;
  }

  #connect({ definitions, uses }: Variable): void {
    const ends = definitions.map(({ node }) => node.end);
    const timings = new Set(definitions.map(({ node }) => this.#timingOf(node)));
    let unsure: Node | undefined;
    for (const use of uses) {
      const isLater = !timings.has(this.#timingOf(use));
      const nearest = definitions[isLater ? 0 : lastAtMost(ends, use.start)];
      const isSure = timings.size === 1 && (!isLater || definitions.length === 1);
      if (nearest && isSure && this.#runsBefore(nearest.node, use)) {
        this.#reaching.set(use, nearest);
        nearest.uses.push(use);
      } else unsure ??= use;
    }
    if (unsure) for (const definition of definitions) definition.uses.push(unsure);
  }

  #timingOf(node: Node): Node | undefined {
    return this.syntax.enclosing(node, isDeferred);
  }

  /** Whether a definition is a plain statement of a block that the use is in. */
  #runsBefore(definition: Node, use: Node): boolean {
    const wrapper = /^(?:VariableDeclaration|ExpressionStatement|SequenceExpression|ExportNamed)/;
    const block = this.syntax.enclosing(definition, ({ type }) => !wrapper.test(type));
    return block?.type === 'Program' || (block?.type === 'BlockStatement' && contains(block, use));
  }
}

/** `export let name = ...`, whose value is only a default. */
export function isSvelteProp(declarator: Node, syntax: Syntax): boolean {
  const declaration = syntax.parentOf(declarator)!;
  return (
    'kind' in declaration &&
    declaration.kind === 'let' &&
    syntax.parentOf(declaration)!.type === 'ExportNamedDeclaration'
  );
}

function isParameter(owner: Node & Record<string, unknown>, child: Node): boolean {
  return owner.param === child || (Array.isArray(owner.params) && owner.params.includes(child));
}

function assignedValue(owner: Node): Node | undefined {
  if (owner.type === 'VariableDeclarator') return owner.init ?? undefined;
  return owner.type === 'AssignmentExpression' && owner.operator === '=' ? owner.right : undefined;
}
