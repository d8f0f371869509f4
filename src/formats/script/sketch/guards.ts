// A title that comes from outside may be text or an object. If its expression can be read twice,
// the code can tell which it is when it runs, and that is right for both.
import type { Analysis } from '../flow/analyse.js';
import { isThing, type ThingPart, type Value } from '../flow/heap.js';
import { unwrapped, type Node } from '../nodes.js';
import type { Syntax } from '../parse.js';
import { spotOf } from './spots.js';

export interface Guard {
  /** The expression that may be an object. */
  subject: Node;
  /** Text takes its place if it is empty, as in `name || 'Rain'`. */
  hasFallback: boolean;
}

/** The guard that a member needs and can be given, if it is a title. */
export function guardOf(part: ThingPart, { flow, isText }: Analysis): Guard | undefined {
  const { syntax } = flow;
  const spot = /(?:^|\.)title$/.test(part.key!) && spotOf(part, syntax);
  if (!spot || syntax.hasServerTag(spot.value)) return undefined;
  const mayBeObject = (value: Value): boolean =>
    isThing(value) && !(value.kind === 'opaque' && isText(value));
  const unsure = [...part.value.values].filter(mayBeObject);
  // An object that this file makes may need edits of its own.
  const isForeign = (value: Value): boolean => value.kind === 'opaque' && value.parts.length === 0;
  if (unsure.length === 0 || !unsure.every(isForeign)) return undefined;
  const [subject, fallback] = withFallback(spot.value, syntax) ?? [spot.value];
  if (fallback && [...flow.valuesOf(fallback).values].some(mayBeObject)) return undefined;
  const canRepeat = isPath(subject, syntax) && !/[\n/]/.test(syntax.textOf(subject));
  return canRepeat ? { subject, hasFallback: !!fallback } : undefined;
}

/** The test for an object. `kind` is the string `'object'` as the file would spell it. */
export function testOf({ subject, hasFallback }: Guard, kind: string, syntax: Syntax): string {
  const path = syntax.textOf(unwrapped(subject));
  return `${hasFallback ? `${path} && ` : ''}typeof ${path} === ${kind}`;
}

/** The two sides of `a || b`, `a ?? b` and `a ? a : b`. */
function withFallback(expression: Node, syntax: Syntax): [Node, Node] | undefined {
  const node = unwrapped(expression);
  if (node.type === 'LogicalExpression' && node.operator !== '&&') return [node.left, node.right];
  if (node.type !== 'ConditionalExpression') return undefined;
  const isSame = syntax.textOf(node.test) === syntax.textOf(node.consequent);
  return isSame ? [node.consequent, node.alternate] : undefined;
}

function isPath(expression: Node, syntax: Syntax): boolean {
  const node = unwrapped(expression);
  if (node.type !== 'MemberExpression')
    return node.type === 'Identifier' || node.type === 'ThisExpression';
  // TypeScript does not narrow `names[at]` by a test.
  const isFixed = !node.computed || node.property.type === 'Literal';
  return (
    (isFixed || (!syntax.isTypeScript && isPath(node.property, syntax))) &&
    isPath(node.object, syntax)
  );
}
