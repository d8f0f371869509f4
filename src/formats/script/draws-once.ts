// `Plotly.plot` adds traces to those that its element has, so it equals `newPlot` only the first time.
import type { Flow } from './flow/flow.js';
import { libraryMemberAt } from './library.js';
import { calleeOf, isFunctionNode, isWrapped, lastNameOf, nameOf, unwrapped } from './nodes.js';
import type { CallNode, FunctionNode, Node } from './nodes.js';

/** These call their callback once. */
const ONE_SHOT =
  /^(?:then|done|ready|\$|jQuery|setTimeout|\$?nextTick|csv|tsv|json|xhr|get|post|getJSON|await(?:All)?|require(?:js)?|define|onMount(?:ed)?)$/;
/** These are called once, by the browser, a request or a framework. */
const HOOK = /^(?:onload|success|complete|mounted|componentDidMount|ngOnInit|ngAfterViewInit)$/;
/** A global function with such a name is there for a page to call, again and again. */
const HANDLER = /change|click|select|submit|update|refresh|redraw|toggle|^handle|^on/i;
const LOOP = /^(?:For|ForIn|ForOf|While|DoWhile)Statement$/;

/** Whether the element of a call is sure to be empty. `rivals` are other calls that may draw in it. */
export function drawsOnce(call: CallNode, rivals: Node[], flow: Flow): boolean {
  return isClearedBefore(call, flow) || (rivals.length === 0 && runsOnce(call, flow, new Set()));
}

function isClearedBefore(call: CallNode, flow: Flow): boolean {
  const { syntax } = flow;
  const statement = syntax.enclosing(call, ({ type }) => type.endsWith('Statement'))!;
  const block = statement && syntax.parentOf(statement);
  if (block?.type !== 'BlockStatement' && block?.type !== 'Program') return false;
  const element = syntax.textOf(call.arguments[0]!);
  const earlier = (block.body as Node[]).filter(({ end }) => end <= statement.start);
  const last = earlier.findLast((one) =>
    /\.(?:purge|plot|newPlot|react)\(/.test(syntax.textOf(one)),
  );
  const purge = last?.type === 'ExpressionStatement' && last.expression;
  if (!purge || purge.type !== 'CallExpression' || !purge.arguments[0]) return false;
  return (
    libraryMemberAt(purge.callee, flow) === 'purge' && syntax.textOf(purge.arguments[0]) === element
  );
}

function runsOnce(node: Node, flow: Flow, seen: Set<Node>): boolean {
  const { syntax } = flow;
  const around = syntax.enclosing(node, (above) => isFunctionNode(above) || LOOP.test(above.type));
  if (!around)
    return !syntax.serverTags.some(
      (tag) =>
        !tag.prints &&
        /\b(?:for(?:each)?|each|while)\b/.test(syntax.textOf(tag)) &&
        tag.start < node.start,
    );
  if (!isFunctionNode(around) || seen.size === seen.add(around).size) return false;
  const starts = startsOf(around, flow);
  return starts?.length === 1 && runsOnce(starts[0]!, flow, seen);
}

/** The code that makes a function run once each. Undefined if other code may run it any number of times. */
function startsOf(declared: FunctionNode, flow: Flow): Node[] | undefined {
  const { syntax } = flow;
  const thing = flow.functionAt(declared);
  const holder = syntax.parentOf(declared)!;
  if (holder.type.startsWith('Export')) return undefined;
  const isNaming =
    /^(?:VariableDeclarator|MethodDefinition|PropertyDefinition|Property)$/.test(holder.type) &&
    !isHook(holder);
  const name = lastNameOf(
    ('id' in declared && declared.id) ||
      ('id' in holder && holder.id) ||
      ('key' in holder && holder.key) ||
      declared,
  );
  const isGlobal =
    !syntax.enclosing(declared, isFunctionNode) &&
    !syntax.nodes.some(({ type }) => /^(?:Import|Export\w+)Declaration$/.test(type));
  if (isGlobal && HANDLER.test(name) && !HOOK.test(name.toLowerCase())) return undefined;
  const mentions = syntax.nodes.filter((node) => {
    const parent = syntax.parentOf(node) as Node & Record<string, unknown>;
    const isUse =
      node.type === 'MemberExpression' ||
      (node.type === 'Identifier' && ![parent.id, parent.key, parent.property].includes(node));
    return (
      name !== '' && isUse && lastNameOf(node) === name && flow.valuesOf(node).values.has(thing)
    );
  });
  // A handler in the page's markup may call it too.
  if (
    name &&
    new RegExp(
      `(?:\\bon\\w+|@\\w+|\\)|:\\w+)=["'{][^"']*\\b${name.replaceAll('$', '\\$')}\\b`,
    ).test(syntax.text)
  )
    return undefined;
  const uses = [
    ...(isNaming || declared.type === 'FunctionDeclaration' ? [] : [declared]),
    ...mentions,
  ];
  const starts = uses.map((use) => startAt(use, flow));
  return starts.every(Boolean) ? (starts as Node[]) : undefined;
}

function isHook(node: Node): boolean {
  if (node.type === 'AssignmentExpression') return HOOK.test(lastNameOf(node.left));
  return (
    (node.type === 'Property' || node.type === 'MethodDefinition') && HOOK.test(nameOf(node) ?? '')
  );
}

function startAt(use: Node, { syntax }: Flow): Node | undefined {
  const user = syntax.enclosing(use, (above) => !isWrapped(above))!;
  if (isHook(user)) return user;
  if (user.type !== 'CallExpression') return undefined;
  const [first, second] = user.arguments;
  const name = lastNameOf(user.callee);
  const isOnLoad =
    /^(?:addEventListener|on)$/.test(name) &&
    first?.type === 'Literal' &&
    /^(?:DOMContentLoaded|load|ready)$/.test(String(first.value));
  const isOnMount =
    name === 'useEffect' && second?.type === 'ArrayExpression' && second.elements.length === 0;
  const isRoute = /^(?:app|router)\./.test(calleeOf(user));
  return unwrapped(user.callee) === use ||
    isOnLoad ||
    isOnMount ||
    (ONE_SHOT.test(name) && !isRoute)
    ? user
    : undefined;
}
