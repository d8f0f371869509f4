import type { Attributes } from '../../figure/types.js';
import type { Span } from '../edits.js';
import type { Lift } from '../edits.js';

/** What a text can spell: `python` is JSON with `NaN` and `Infinity`; `script` adds `undefined`. */
export type Dialect = 'json' | 'python' | 'script';

/** A text that literals were read from. */
export interface SourceText {
  text: string;
  dialect: Dialect;
  /** In order. */
  comments: Span[];
}

/** A value as JSON or JavaScript spells it, with its place in the text. */
export type Literal = Scalar | List | Dictionary | Alias | Computed;

export interface Scalar extends Span {
  kind: 'scalar';
  value: unknown;
  /** The double that a long number reads as, once `value` may be a stand-in for it. */
  read?: number;
}

export interface List extends Span {
  kind: 'list';
  value: unknown[];
  items: Literal[];
}

export interface Dictionary extends Span {
  kind: 'dictionary';
  value: Attributes;
  members: Member[];
}

/** `key: value`. In the shorthand `{ key }` the key and the value have the same span. */
export interface Member extends Span {
  key: string;
  keyEnd: number;
  node: Literal;
}

/** An expression that stands for a literal elsewhere: a variable, or `JSON.parse('...')`. */
export interface Alias extends Span {
  kind: 'reference';
  value: unknown;
  target: Literal;
  /** False if other code relies on the target. Then a new value replaces the reference instead. */
  editable: boolean;
  /** Set when the target is in a text of its own. */
  embedded?: { source: SourceText; lift: Lift };
}

/** An expression whose value only running it would tell. */
export interface Computed extends Span {
  kind: 'computed';
  value: symbol;
}

export function childrenOf(node: Literal): Literal[] {
  if (node.kind === 'list') return node.items;
  if (node.kind === 'dictionary') return node.members.map((member) => member.node);
  return node.kind === 'reference' ? [node.target] : [];
}

/** The child under a key or index. Of repeated keys the last counts, as in `JSON.parse`. */
export function childAt(node: Literal, step: string | number): Literal | undefined {
  if (node.kind === 'list') return typeof step === 'number' ? node.items[step] : undefined;
  if (node.kind !== 'dictionary') return undefined;
  return node.members.findLast((member) => member.key === step)?.node;
}
