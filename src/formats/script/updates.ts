import { plotlyMethod, plotTargetOf } from './calls.js';
import type { Flow } from './flow/flow.js';
import type { CallNode, Node } from './nodes.js';
import type { Plot } from './plots.js';

/** Calls that address traces by index, or give them new data. */
const UPDATES = /^(?:restyle|update|(?:add|delete|move|extend|prepend)Traces)$/;

/** Finds, for a plot, a call that may change its traces after it is drawn. */
export function updateFinder(flow: Flow): (plot: Plot) => Node | undefined {
  const calls = flow.syntax.nodes
    .filter((node) => UPDATES.test(plotlyMethod(node, flow) ?? '') || animatesData(node, flow))
    .map((node) => ({ node, element: plotTargetOf(node, flow) }));
  return (plot) => {
    const own = plotlyMethod(plot.node, flow) ? plotTargetOf(plot.node, flow) : '';
    // Only two different ids are sure to be different elements.
    return calls.find(({ element }) => element === own || element[0] !== '#' || own[0] !== '#')
      ?.node;
  };
}

/** `Plotly.animate` with a frame written in the call, as opposed to the name of one. */
function animatesData(node: Node, flow: Flow): boolean {
  const frame = plotlyMethod(node, flow) === 'animate' && (node as CallNode).arguments[1];
  return !!frame && /\b(?:data|traces)\b/.test(flow.syntax.textOf(frame));
}
