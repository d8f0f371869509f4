import { isAttributes } from '../../figure/types.js';
import { contains, type Span } from '../edits.js';
import { partsOf, USUAL_PARTS } from '../shape.js';
import { plotlyMethod } from './calls.js';
import type { Flow } from './flow/flow.js';
import type { Thing } from './flow/heap.js';
import { calleeOf, nameOf, type Node } from './nodes.js';
import { readPlot, type Plot } from './plots.js';
import { isHandedOver } from './sharing.js';

/** Figures that no call here draws, such as `export default { data: [...] }`. */
export function looseFiguresIn(flow: Flow, drawn: readonly Span[], reached: Set<Thing>): Plot[] {
  const plots: Plot[] = [];
  for (const node of flow.syntax.nodes) {
    if (!mayBeFigure(node) || drawn.some((span) => contains(span, node))) continue;
    if (plots.length > 0 && contains(plots.at(-1)!.node, node)) continue;
    const outermost = outermostLiteral(node, flow);
    // A frame for `Plotly.animate` looks like a figure, but is only part of one.
    if (plotlyMethod(flow.syntax.parentOf(outermost), flow) || isReached(node, flow, reached))
      continue;
    const plot = readPlot(node, { main: node }, flow);
    if (!isAttributes(plot.main.value) || partsOf(plot.main.value) !== USUAL_PARTS) continue;
    // It can be edited as long as no code reaches into it.
    const uses = flow.variables.definitionWith(outermost)?.uses ?? [];
    plot.isDoubted ||= !uses.every((use) => isHandedOver(use, flow));
    plots.push(plot);
  }
  return plots;
}

function mayBeFigure(node: Node): boolean {
  if (node.type !== 'ObjectExpression') return calleeOf(node) === 'JSON.parse';
  return node.properties.some((item) => item.type === 'Property' && nameOf(item) === 'data');
}

function isReached(node: Node, flow: Flow, reached: Set<Thing>): boolean {
  const parts = flow.valuesOf(node).things.flatMap((thing) => thing.parts);
  return parts.some(
    ({ key, value }) =>
      /^(?:data|layout)$/.test(key ?? '') && value.things.some((thing) => reached.has(thing)),
  );
}

function outermostLiteral(node: Node, { syntax }: Flow): Node {
  let outermost = node;
  while (/^(?:Property|(?:Object|Array)Expression)$/.test(syntax.parentOf(outermost)!.type)) {
    outermost = syntax.parentOf(outermost)!;
  }
  return outermost;
}
