import type { Span } from '../formats/edits.js';
import { nameOf, Syntax, type Node } from '../formats/script/parse.js';
import type { PageText } from '../formats/types.js';
import { obstacleTie, type Tie } from './tie.js';

const BINDS_EVENT = /\.\s*(?:on|one|bind)\s*\(\s*(?:\{\s*)?["'`]?(?:[\w. ]* )?(plotly_\w+)/;

/** Up to 2.35, plotly.js also sent each of its events through jQuery. */
export function jQueryHandlersIn(page: PageText, script: Span): Tie[] {
  const code = page.text.slice(script.start, script.end);
  if (!BINDS_EVENT.test(code) || !/\$|jQuery/.test(code)) return [];
  const syntax = new Syntax(page.text);
  syntax.add(script);
  return syntax.nodes.flatMap((node) => {
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return [];
    const { object } = node.callee;
    const found = BINDS_EVENT.exec(
      page.text.slice(object.end, Math.min(node.end, object.end + 200)).trimStart(),
    );
    if (found?.index !== 0 || !isJQuery(object, syntax, true)) return [];
    const message = `jQuery binds ${found[1]}, and plotly.js no longer sends its events there since 3.0; bind it on the plot's element once it is drawn, with element.on('${found[1]}', data => ...), and run again`;
    return obstacleTie(page, object.end, 3, message);
  });
}

/** Whether an expression gives a jQuery object, as opposed to an element taken out of one. */
function isJQuery(node: Node, syntax: Syntax, mayFollow: boolean): boolean {
  if (node.type === 'CallExpression') {
    const { callee } = node;
    if (/^(?:window\.)?(?:\$|jQuery)$/.test(syntax.textOf(callee))) return true;
    if (callee.type !== 'MemberExpression' || nameOf(callee) === 'get') return false;
    return isJQuery(callee.object, syntax, mayFollow);
  }
  if (!mayFollow) return false;
  const name = syntax.textOf(node);
  const values = syntax.nodes.flatMap((other) => {
    if (other.type === 'VariableDeclarator' && syntax.textOf(other.id) === name)
      return other.init ?? [];
    return other.type === 'AssignmentExpression' && syntax.textOf(other.left) === name
      ? other.right
      : [];
  });
  if (values.length === 0) return /^\$\w+$/.test(name);
  return values.some((value) => isJQuery(value, syntax, false));
}
