import type { Span } from '../edits.js';
import { findMention } from '../retired.js';
import type { Flow } from './flow/flow.js';
import type { Inventory } from './inventory.js';
import { nameOf, type Node } from './nodes.js';
import type { Syntax } from './parse.js';

export interface Mention extends Span {
  name: string;
}

const TRACE_TYPE = /mapbox$|^heatmapgl$|^pointcloud$/;

/**
 * Where code names something retired other than in a figure, as `gd.data[0].transforms[0].value`
 * does. Comments and other libraries' `transforms` do not count.
 */
export function mentionsIn(flow: Flow, { sinks, covered }: Inventory): Mention[] {
  const { syntax } = flow;
  const draws = sinks.some(({ isGuess }) => !isGuess);
  const inFigures = new Set(
    [...covered].flatMap(({ parts }) => parts.flatMap(({ node }) => keyAndValueOf(node))),
  );
  return syntax.nodes.flatMap((node) => {
    const name = mentionedBy(node, syntax, draws);
    return name === undefined || inFigures.has(node)
      ? []
      : [{ name, start: node.start, end: node.end }];
  });
}

function keyAndValueOf(node: Node | undefined): Node[] {
  if (node?.type === 'Property') return [node, node.key, node.value];
  if (node?.type === 'CallExpression') return node.arguments.slice(1, 3);
  if (node?.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return [];
  return [node.left, node.left.property, node.right];
}

function mentionedBy(node: Node, syntax: Syntax, draws: boolean): string | undefined {
  if (node.type === 'Literal' || node.type === 'TemplateElement') {
    const text = node.type === 'Literal' ? String(node.value) : node.value.raw;
    // An attribute path, as opposed to a sentence or a module.
    return draws && /^[\w.[\]]+$/.test(text) ? findMention(text, true)?.name : undefined;
  }
  if (node.type !== 'Property' && node.type !== 'MemberExpression') return undefined;
  const name = nameOf(node) ?? '';
  if (name !== 'transforms')
    return TRACE_TYPE.test(name) ? undefined : findMention(name, draws)?.name;
  const isOfTrace =
    node.type === 'MemberExpression' && /data|trace/i.test(syntax.textOf(node.object));
  return draws && isOfTrace ? name : undefined;
}

/** The strings that hold JSON, or a script that draws. */
export function codeInStrings(syntax: Syntax): Span[] {
  return syntax.nodes.filter((node) => {
    if (node.type !== 'Literal' && node.type !== 'TemplateLiteral') return false;
    const text = syntax.textOf(node);
    return (
      /\bPlotly\.\w+\([^)]+,/.test(text) ||
      (text.includes('":') && (/plotly/i.test(syntax.text) || !!findMention(text)))
    );
  });
}
