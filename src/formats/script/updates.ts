import { plotTargetOf, plotlyMethod, type Code, type Plot } from './plots.js';
import type { CallNode, Node } from './nodes.js';

/** Calls that address traces by index, or give them new data. */
const UPDATES = /^(?:restyle|update|(?:add|delete|move|extend|prepend)Traces)$/;

/** Finds, for a plot, a call that may change its traces after it is drawn. */
export function updateFinder(code: Code): (plot: Plot) => Node | undefined {
  const calls = code.syntax.nodes
    .filter((node) => UPDATES.test(plotlyMethod(node) ?? '') || animatesData(node, code))
    .map((node) => ({ node, element: plotTargetOf(node, code) }));
  return (plot) => {
    const own = plotlyMethod(plot.node) ? plotTargetOf(plot.node, code) : '';
    // Only two different ids are sure to be different elements.
    return calls.find(({ element }) => element === own || element[0] !== '#' || own[0] !== '#')
      ?.node;
  };
}

/** `Plotly.animate` with a frame written in the call, as opposed to the name of one. */
function animatesData(node: Node, { syntax }: Code): boolean {
  const frame = plotlyMethod(node) === 'animate' && (node as CallNode).arguments[1];
  return !!frame && /\b(?:data|traces)\b/.test(syntax.textOf(frame));
}
