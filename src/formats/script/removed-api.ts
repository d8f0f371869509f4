import type { MigrateOptions } from '../../migrate/types.js';
import { byHand, noOutcome, type CodeOutcome } from '../by-hand.js';
import type { Locate } from '../edits.js';
import { drawsOnce } from './draws-once.js';
import type { Flow } from './flow/flow.js';
import { libraryMemberAt } from './library.js';
import type { Mention } from './mentions.js';
import { lastNameOf, unwrapped, type CallNode, type Node } from './nodes.js';
import type { Sink } from './sink.js';

const REMOVED_MEMBER = /^(?:plot|d3|Queue)$/;
const REMOVED_MODULE =
  /^plotly\.js\/(?:lib|src\/(?:transforms|traces))\/(?:aggregate|filter|groupby|sort|heatmapgl|pointcloud|contourgl|\w+mapbox)(?:\.js)?$|^plotly\.js(?:\/dist\/plotly)?-mapbox\b/;

/** The uses of what later releases do not have, but for the calls of `Plotly.plot` among the sinks. */
export function removedUsesIn(flow: Flow, sinks: Sink[]): Mention[] {
  const called = new Set(
    sinks.map(({ node }) => node?.type === 'CallExpression' && unwrapped(node.callee)),
  );
  return flow.syntax.nodes.flatMap((node) => {
    const name = called.has(node) ? undefined : removedAt(node, flow);
    return name ? { name, start: node.start, end: node.end } : [];
  });
}

function removedAt(node: Node, flow: Flow): string | undefined {
  if (node.type === 'Literal')
    return REMOVED_MODULE.test(String(node.value)) ? String(node.value) : undefined;
  const isTaken = node.type === 'Property' && flow.syntax.parentOf(node)!.type === 'ObjectPattern';
  const [key, value] =
    node.type === 'ImportSpecifier'
      ? [node.imported, node.local]
      : isTaken
        ? [node.key, node.value]
        : node.type === 'MemberExpression'
          ? [node, node]
          : [];
  const name = key && REMOVED_MEMBER.test(lastNameOf(key)) && libraryMemberAt(value!, flow);
  return name && REMOVED_MEMBER.test(name) ? `Plotly.${name}` : undefined;
}

/** Renames a call of `Plotly.plot`, or names it. `rivals` are the other calls that may draw in its element. */
export function outcomeOfPlot(
  call: CallNode,
  rivals: Node[],
  flow: Flow,
  locate: Locate,
): (options: MigrateOptions) => CodeOutcome {
  const callee = unwrapped(call.callee);
  const { line } = locate(callee.end);
  const isSafe =
    callee.type === 'MemberExpression' && !callee.computed && drawsOnce(call, rivals, flow);
  return (options) => {
    const named = byHand('Plotly.plot', 'Plotly.plot', line, options);
    if (!isSafe || named.reasons.length === 0) return named;
    const change = {
      rule: 'removed-api',
      path: 'Plotly.plot',
      message: 'renamed to newPlot',
      line,
    };
    const edit = { start: callee.property.start, end: callee.property.end, text: 'newPlot' };
    return { ...noOutcome(), changes: [change], edits: [edit] };
  };
}
