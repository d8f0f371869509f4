import type { Flow } from './flow/flow.js';
import { libraryMemberAt } from './library.js';
import { calleeOf, unwrapped, type CallNode, type Node } from './nodes.js';

const MOST_STEPS_TO_ELEMENT = 8;

/** The method, if the node is a call such as `Plotly.newPlot(...)`. */
export function plotlyMethod(node: Node | undefined, flow: Flow): string | undefined {
  return node?.type === 'CallExpression' ? libraryMemberAt(node.callee, flow) : undefined;
}

/** The element that a call draws in, as far as the text tells: `#id`, or else its expression. */
export function plotTargetOf(call: Node, { syntax, variables }: Flow): string {
  let node: Node | undefined = (call as CallNode).arguments[0];
  for (let step = 0; node && step < MOST_STEPS_TO_ELEMENT; step++) {
    node = unwrapped(node);
    if (node.type === 'Literal') return `#${node.value}`;
    const isById: boolean = calleeOf(node) === 'document.getElementById';
    const next: Node | undefined = isById
      ? (node as CallNode).arguments[0]
      : variables.definitionOf(node)?.value;
    if (!next) break;
    node = next;
  }
  return node ? syntax.textOf(node) : '';
}
