import type { Locate } from '../edits.js';
import type { Tie } from '../types.js';
import { nameOf, type Syntax } from './parse.js';
import { elementOf, plotlyMethod, type Plot } from './plots.js';

/** Parts of `Plotly` that 2.0 removed and that have no successor. */
const REMOVED = /^(?:d3|Queue)$/;

/** The code that would stop working if the page moved from plotly.js 1 to a later release. */
export function tiesIn(syntax: Syntax, plots: Plot[], locate: Locate): Tie[] {
  const drawn = new Map<string, number>();
  for (const { node } of plots.filter((plot) => plotlyMethod(plot.node))) {
    drawn.set(elementOf(node, syntax), (drawn.get(elementOf(node, syntax)) ?? 0) + 1);
  }
  return syntax.nodes.flatMap((node): Tie[] => {
    if (node.type !== 'MemberExpression') return [];
    const name = nameOf(node) ?? '';
    if (name !== 'plot' && !REMOVED.test(name)) return [];
    if (!/^(?:window\.)?[_$]*plotly\w*$/i.test(syntax.textOf(node.object))) return [];
    const call = syntax.parentOf(node)!;
    const move: Tie['move'] = () => {
      const used = `line ${locate(node.start).line} uses Plotly.${name}, which plotly.js 2 removed`;
      if (plotlyMethod(call) !== 'plot' || node.computed) throw new Error(used);
      if (drawn.get(elementOf(call, syntax))! > 1) {
        throw new Error(`${used}, to add traces to a plot; use Plotly.addTraces`);
      }
      const { start, end } = node.property;
      return {
        edits: [{ start, end, text: 'newPlot' }],
        message: 'renamed Plotly.plot to newPlot',
      };
    };
    return [{ move }];
  });
}
