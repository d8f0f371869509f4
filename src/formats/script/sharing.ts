import { plotlyMethod } from './calls.js';
import type { Flow } from './flow/flow.js';
import { isPlainData } from './literals.js';
import { calleeOf, nameOf, type Node } from './nodes.js';
import type { Syntax } from './parse.js';
import type { Plot } from './plots.js';

const READS_LIST =
  /^(?:length|map|slice|concat|filter|join|indexOf|includes|reduce|some|every|find|forEach|at)$/;
const CHANGES_NOTHING = /^(?:console\.\w+|JSON\.stringify)$/;

/**
 * Doubts each plot with a variable that other code uses: that code may change the figure, or rely
 * on what an edit would change. A doubted plot counts as other code in turn.
 */
export function doubtSharedVariables(plots: Plot[], { syntax }: Flow): void {
  for (let doubted = true; doubted;) {
    const sure = plots.filter(({ isDoubted }) => !isDoubted);
    const known = new Set(
      sure.flatMap(({ reader }) => [...reader.followed.values()].flatMap(({ uses }) => uses)),
    );
    doubted = false;
    for (const plot of sure) {
      for (const [definition, { value }] of plot.reader.followed) {
        if (typeof value !== 'object' || value === null) continue;
        const isData = isPlainData(value);
        plot.isDoubted ||= definition.uses.some(
          (use) => !known.has(use) && !isHarmless(use, isData, syntax),
        );
      }
      doubted ||= !!plot.isDoubted;
    }
  }
}

function isHarmless(use: Node, isData: boolean, syntax: Syntax): boolean {
  const parent = syntax.parentOf(use)!;
  if (CHANGES_NOTHING.test(calleeOf(parent)) || isTested(use, parent)) return true;
  if (!isData) return false;
  if (parent.type === 'SpreadElement') return true;
  if (parent.type !== 'MemberExpression' || parent.object !== use) return false;
  return (parent.computed || READS_LIST.test(nameOf(parent)!)) && !isChanged(use, syntax);
}

function isTested(use: Node, parent: Node): boolean {
  return parent.type === 'UnaryExpression' || ('test' in parent && parent.test === use);
}

/** Whether the use starts an expression such as `a.b[0].c = 1` or `a.b.push(1)`. */
function isChanged(use: Node, syntax: Syntax): boolean {
  let [node, parent] = [use, syntax.parentOf(use)!];
  while (parent.type === 'MemberExpression' && parent.object === node) {
    [node, parent] = [parent, syntax.parentOf(parent)!];
  }
  if (node.type !== 'MemberExpression') return false;
  if (parent.type === 'CallExpression' && parent.callee === node) {
    return !READS_LIST.test(nameOf(node) ?? '');
  }
  if (parent.type === 'AssignmentExpression') return parent.left === node;
  if (parent.type === 'UnaryExpression') return parent.operator === 'delete';
  return parent.type === 'UpdateExpression';
}

/** Whether a use only passes a whole figure on: `render(figure)`, `export default figure`. */
export function isHandedOver(use: Node, flow: Flow): boolean {
  const parent = flow.syntax.parentOf(use)!;
  if (calleeOf(parent) === 'Object.assign' || plotlyMethod(parent, flow)) return false;
  return /^(?:Call|New|Export|Return)/.test(parent.type) || isTested(use, parent);
}
