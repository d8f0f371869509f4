import type { MemberExpression } from 'estree';
import type { Locate } from './edits.js';
import type { ScriptTie as Tie } from './ties.js';
import { nameOf, type Node } from './script/parse.js';
import { plotlyMethod, type Code, type Plot } from './script/plots.js';

/** Calls whose arguments may hold retired attributes, such as a title as a string. */
const SETS_ATTRIBUTES = /^(?:restyle|relayout|update|addTraces)$/;

/** What stands in the way of moving the page to a later plotly.js. */
export function obstacle(reason: string): Tie {
  return {
    move() {
      throw new Error(reason);
    },
  };
}

/** The code that needs an edit, a look or a stop when the page moves to a later plotly.js. */
export function tiesIn({ syntax }: Code, plots: Plot[], locate: Locate): Tie[] {
  const lineOf = (node: Node): string => `line ${locate(node.start).line}`;
  const unchecked = plots
    .filter(({ node, doubt }) => doubt && plotlyMethod(node))
    .map(({ node, doubt }) =>
      obstacle(`the figure on ${lineOf(node)} cannot be checked: ${doubt!.reason}`),
    );
  const uses = syntax.nodes.filter(
    (node): node is MemberExpression =>
      node.type === 'MemberExpression' &&
      /^(?:window\.)?[_$]*plotly\w*$/i.test(syntax.textOf(node.object)),
  );
  const ties = uses.flatMap((node): Tie[] => {
    const name = nameOf(node) ?? '';
    if (SETS_ATTRIBUTES.test(name)) {
      const message = `${lineOf(node)} calls Plotly.${name}; check that the target reads what it sets`;
      return [{ move: () => ({ edits: [], message }) }];
    }
    if (name === 'plot' && !node.computed && plotlyMethod(syntax.parentOf(node)) === 'plot') {
      const edit = { start: node.property.start, end: node.property.end, text: 'newPlot' };
      return [{ move: () => ({ edits: [edit], message: 'renamed Plotly.plot to newPlot' }) }];
    }
    if (!['plot', 'd3', 'Queue'].includes(name)) return [];
    return [obstacle(`${lineOf(node)} uses Plotly.${name}, which plotly.js 2 removed`)];
  });
  return [...unchecked, ...ties];
}
