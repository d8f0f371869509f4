import { isAttributes } from '../../figure/types.js';
import { contains, type Span } from '../edits.js';
import { partsOf, USUAL_PARTS } from '../shape.js';
import { LiteralReader } from './literals.js';
import { calleeOf, nameOf, type Node } from './parse.js';
import { plotlyMethod, type Code, type Plot } from './plots.js';
import { isHandedOver, usedElsewhere } from './sharing.js';

/** Figures that no call here draws, such as `export default { data: [...] }`. */
export function looseFiguresIn(code: Code, drawn: readonly Span[]): Plot[] {
  const { syntax, variables } = code;
  const plots: Plot[] = [];
  for (const node of syntax.nodes) {
    if (!mayBeFigure(node) || drawn.some((span) => contains(span, node))) continue;
    if (plots.length > 0 && contains(plots.at(-1)!.node, node)) continue;
    if (isArgumentOfPlotly(node, code)) continue;
    const reader = new LiteralReader(syntax, variables);
    const main = reader.read(node);
    if (!isAttributes(main.value) || partsOf(main.value) !== USUAL_PARTS) continue;
    plots.push({ node, reader, main, doubt: doubtOf(node, code) });
  }
  return plots;
}

function mayBeFigure(node: Node): boolean {
  if (node.type !== 'ObjectExpression') return calleeOf(node) === 'JSON.parse';
  return node.properties.some((item) => item.type === 'Property' && nameOf(item) === 'data');
}

function outermostLiteral(node: Node, { syntax }: Code): Node {
  let outermost = node;
  while (/^(?:Property|(?:Object|Array)Expression)$/.test(syntax.parentOf(outermost)!.type)) {
    outermost = syntax.parentOf(outermost)!;
  }
  return outermost;
}

/** A frame for `Plotly.animate` looks like a figure, but is only part of one. */
function isArgumentOfPlotly(node: Node, code: Code): boolean {
  return plotlyMethod(code.syntax.parentOf(outermostLiteral(node, code))) !== undefined;
}

/** It can be edited as long as no code reaches into it. */
function doubtOf(node: Node, code: Code): Plot['doubt'] {
  const definition = code.variables.definitionWith(outermostLiteral(node, code));
  const use = definition?.uses.find((use) => !isHandedOver(use, code.syntax));
  return use && usedElsewhere(definition!, use);
}
