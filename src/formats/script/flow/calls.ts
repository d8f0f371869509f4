// What a call gives: that of the file's own functions, and of the common ones of the language,
// React, Vue, Angular, jQuery and lodash, which are known by their names.
import {
  calleeOf,
  isFunctionNode,
  lastNameOf,
  unwrapped,
  type Node,
  type NodeOf,
} from '../nodes.js';
import type { Flow } from './flow.js';
import { NUMBER, TEXT, type Cell } from './heap.js';
import { LIST_FUNCTIONS, type KnownCall, type KnownFunction } from './lists.js';
import { OBJECT_FUNCTIONS } from './objects.js';

const FUNCTIONS: KnownFunction[] = [
  ...OBJECT_FUNCTIONS,
  ...LIST_FUNCTIONS,
  [
    /^\.require$|\.(?:dynamic|lazy|[lL]oadable|defineAsyncComponent)$/,
    ({ flow, node }) => flow.outside({ module: moduleIn(node, flow) }),
  ],
  [/\.then$/, ({ flow, receiver, values }) => values[0] && flow.call(values[0], [receiver])],
  [
    /\.(?:String|to\w*(?:String|Case)|toFixed|toPrecision|join|trim\w*|replace(?:All)?|substr(?:ing)?|pad(?:Start|End)|charAt|format|sprintf|capitalize|startCase|stringify|text|val|attr|getAttribute)$/,
    ({ flow }) => flow.cell(TEXT),
  ],
  // The usual names of a function that translates.
  [/\.(?:\$?tc?|tr|__?|gettext|translate|instant|formatMessage)$/, ({ flow }) => flow.cell(TEXT)],
  [/^Math\.|\.(?:Number|parseInt|parseFloat|indexOf)$/, ({ flow }) => flow.cell(NUMBER)],
];
/** These keep nothing of their arguments, and rely on no attribute in them. */
const ONLY_LOOKS =
  /^console\.|\.(?:use\w*Effect|watch|defineExpose|isEqual|isEmpty|isArray|hasOwnProperty)$/;

export function resultOf(node: KnownCall['node'], flow: Flow): Cell {
  const callee = unwrapped(node.callee);
  const name = calleeOf(node) || `.${lastNameOf(callee)}`;
  const values = node.arguments.map((argument) => flow.valuesOf(argument));
  const known = node.type === 'CallExpression' && FUNCTIONS.find(([names]) => names.test(name));
  if (known && !isOwnFunction(callee, flow)) {
    const receiver =
      callee.type === 'MemberExpression' ? flow.valuesOf(callee.object) : flow.cell();
    const result = known[1]({ flow, node, receiver, values });
    if (result) return result;
  }
  const callees = flow.valuesOf(callee);
  const result = flow.call(callees, values);
  const modules = new Set<string | undefined>();
  callees.each((value) => {
    // An Angular or Solid signal is read by calling it.
    if (value.kind !== 'opaque') return value.kind !== 'function' && result.add(value);
    if (modules.size === modules.add(value.module).size) return;
    result.add(flow.thing('opaque', { module: value.module, node }));
    for (const holders of values) {
      flow.expose(holders);
      if (!ONLY_LOOKS.test(name)) flow.readings.push({ node, holders });
    }
  });
  return result;
}

function isOwnFunction(callee: Node, { variables, syntax }: Flow): boolean {
  if (callee.type === 'MemberExpression') {
    const owner =
      callee.object.type === 'ThisExpression' &&
      syntax.enclosing(callee, ({ type }) => type === 'ClassBody');
    const name = lastNameOf(callee);
    return (
      !!owner &&
      (owner as NodeOf<'ClassBody'>).body.some(
        (item) => 'key' in item && lastNameOf(item.key) === name,
      )
    );
  }
  const [first] = variables.named(lastNameOf(callee), callee).definitions;
  // One that merges is taken at its word, since a loop over keys cannot be followed.
  return (
    !!first &&
    isFunctionNode(first.value ?? first.node) &&
    !/^(?:deep)?merge(?:deep)?$/i.test(first.name)
  );
}

function moduleIn(node: Node, { syntax }: Flow): string | undefined {
  return /\b(?:import|require)\s*\((?:\s|\/\*.*?\*\/)*["'`]([^"'`]+)/.exec(
    syntax.textOf(node),
  )?.[1];
}
