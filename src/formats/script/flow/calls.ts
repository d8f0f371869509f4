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
import { ANY_KEY, NUMBER, TEXT, type Cell, type ThingPart } from './heap.js';

interface Call {
  flow: Flow;
  node: NodeOf<'CallExpression' | 'NewExpression'>;
  /** What the method is called on, and then the arguments. */
  receiver: Cell;
  values: Cell[];
}

const FUNCTIONS: [RegExp, (call: Call) => Cell | undefined][] = [
  [/\.(?:deep|lodash|_)?(?:assign|extend|defaults|merge)(?:In|deep)?$/i, merge],
  [
    /\.(?:freeze|resolve|structuredClone|clone(?:Deep)?|deep(?:Clone|Copy)|useCallback|memo|forwardRef|(?:shallow)?[rR]ef|reactive|markRaw|toRaw|unref|signal|\$state|\$derived|withDefaults|toRefs)$|^angular\.copy$/,
    ({ values }) => values[0],
  ],
  [/^JSON\.parse$/, parseAgain],
  [
    /\.(?:useMemo|computed)$|^\$derived\.by$/,
    ({ flow, values }) => values[0] && flow.call(values[0], []),
  ],
  [
    /\.useRef$/,
    ({ flow, values }) =>
      holding(flow, 'object', [{ key: 'current', value: values[0] ?? flow.cell() }]),
  ],
  [/\.(?:useState|createSignal)$/, useState],
  [/\.setState$/, setState],
  [/^\.require$/, ({ flow, node }) => flow.outside({ module: moduleIn(node, flow) })],
  [
    /\.(?:dynamic|lazy|loadable|defineAsyncComponent)$/i,
    ({ flow, node }) => flow.outside({ module: moduleIn(node, flow) }),
  ],
  [/\w?\.then$/, ({ flow, receiver, values }) => values[0] && flow.call(values[0], [receiver])],
  [/\.(?:map|flatMap|forEach|filter|find|some|every|sort)$/, iterate],
  [/\.reduce$/, reduce],
  [/\.(?:push|unshift)$/, push],
  [/\.\$set$|^(?:Vue|_)\.set$/, setMember],
  [/^Object\.entries$/, entries],
  [/\.(?:concat|flat|slice|reverse|bind)$/, join],
  [
    /^Object\.values$/,
    ({ flow, values }) => values[0] && listOf(flow, flow.fieldOfEach(values[0], ANY_KEY)),
  ],
  [/^Object\.keys$/, ({ flow }) => listOf(flow, flow.cell(TEXT))],
  [
    /\.(?:String|to\w*(?:String|Case)|toFixed|toPrecision|join|trim\w*|replace(?:All)?|substr(?:ing)?|pad(?:Start|End)|charAt|format|sprintf|capitalize|startCase|stringify|text|val|attr|getAttribute)$/,
    ({ flow }) => flow.cell(TEXT),
  ],
  // The usual names of a function that translates.
  [/\.(?:\$?tc?|tr|__?|gettext|translate|instant|formatMessage)$/, ({ flow }) => flow.cell(TEXT)],
  [/^Math\.|\.(?:Number|parseInt|parseFloat|indexOf)$/, ({ flow }) => flow.cell(NUMBER)],
];
/** These keep nothing of their arguments, and rely on no attribute in them. */
const ONLY_LOOKS = /^console\.|\.(?:use\w*Effect|watch|isEqual|isEmpty|isArray|hasOwnProperty)$/;

export function resultOf(node: Call['node'], flow: Flow): Cell {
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

function holding(flow: Flow, kind: 'object' | 'list', parts: ThingPart[]): Cell {
  return flow.cell(flow.thing(kind, { parts }));
}

function listOf(flow: Flow, items: Cell): Cell {
  return holding(flow, 'list', [{ key: ANY_KEY, value: items }]);
}

function moduleIn(node: Node, { syntax }: Flow): string | undefined {
  return /\b(?:import|require)\s*\((?:\s|\/\*.*?\*\/)*["'`]([^"'`]+)/.exec(
    syntax.textOf(node),
  )?.[1];
}

function merge({ flow, node, values }: Call): Cell | undefined {
  const name = lastNameOf(node.callee);
  const first = Number(node.arguments[0]?.type === 'Literal');
  const [target, ...sources] = values.slice(first);
  if (!target || sources.length === 0) return undefined;
  const isDeep = first > 0 || /merge|deep/i.test(name);
  const isFresh =
    unwrapped(node.arguments[first]!).type === 'ObjectExpression' && !/defaults/.test(name);
  for (const value of sources) flow.write(target, { value, node, isDeep, isOptional: !isFresh });
  return target;
}

function parseAgain({ flow, node }: Call): Cell {
  const [text] = node.arguments;
  const original =
    text?.type === 'CallExpression' && calleeOf(text) === 'JSON.stringify' && text.arguments[0];
  return original ? flow.valuesOf(original) : flow.outside();
}

/** Sets a state to each value, or for a function, to what that makes of the state. */
function update(flow: Flow, state: Cell, updates: Cell): Cell {
  const next = flow.call(updates, [state]);
  updates.each((value) => value.kind !== 'function' && next.add(value));
  return next;
}

function useState({ flow, values }: Call): Cell {
  const [state, updates] = [flow.cell(), flow.union(values.slice(0, 1))];
  update(flow, state, updates).into(state);
  const setter = flow.thing('function', {
    signature: { parameters: [updates], result: flow.cell() },
  });
  return holding(flow, 'list', [
    { key: '0', value: state },
    { key: '1', value: flow.cell(setter) },
  ]);
}

function setState({ flow, node, receiver, values }: Call): Cell | undefined {
  if (node.callee.type !== 'MemberExpression' || !values[0]) return undefined;
  const state = flow.read(receiver, 'state');
  flow.write(state, { value: update(flow, state, values[0]), isOptional: true });
  return flow.cell();
}

function iterate({ flow, node, receiver, values }: Call): Cell | undefined {
  const isHelper = /^(?:_|\$|jQuery|lodash|)\./.test(calleeOf(node) || '.') && values.length > 1;
  const [list, callback] = isHelper ? values : [receiver, values[0]];
  if (!callback) return undefined;
  const items = itemsOf(flow, list!);
  const results = flow.call(callback, [items, flow.cell(NUMBER)]);
  const name = lastNameOf(node.callee);
  if (name === 'map') return listOf(flow, results);
  if (name === 'flatMap') return listOf(flow, flattened(flow, results));
  return name === 'find' ? items : list;
}

function reduce({ flow, receiver, values: [callback, first] }: Call): Cell | undefined {
  if (!callback || !first) return undefined;
  const total = flow.union([first]);
  flow.call(callback, [total, itemsOf(flow, receiver), flow.cell(NUMBER)]).into(total);
  return total;
}

function entries({ flow, values: [object] }: Call): Cell | undefined {
  const value = object && flow.fieldOfEach(object, ANY_KEY);
  return (
    value &&
    listOf(
      flow,
      holding(flow, 'list', [
        { key: '0', value: flow.cell(TEXT) },
        { key: '1', value },
      ]),
    )
  );
}

function setMember({ flow, node, values: [holders, , value] }: Call): Cell | undefined {
  const name = node.arguments[1];
  if (!value || name?.type !== 'Literal' || !/^\w+$/.test(String(name.value))) return undefined;
  flow.write(holders!, { key: String(name.value), value, node, isOptional: true });
  return flow.cell();
}

function itemsOf(flow: Flow, lists: Cell): Cell {
  const items = flow.fieldOfEach(lists, ANY_KEY);
  // A long list of data is not taken apart.
  lists.each((value) => value.kind === 'known' && flow.outside().into(items));
  return items;
}

function flattened(flow: Flow, values: Cell): Cell {
  const items = flow.cell();
  values.each((value) => {
    if (value.kind === 'list') flow.field(value, ANY_KEY).into(items);
    else items.add(value);
  });
  return items;
}

function push({ flow, node, receiver, values }: Call): Cell {
  node.arguments.forEach((item, at) => {
    const isSpread = item.type === 'SpreadElement';
    const value = isSpread ? flow.fieldOfEach(flow.valuesOf(item.argument), ANY_KEY) : values[at]!;
    flow.write(receiver, { key: ANY_KEY, value, node: item, isOptional: true });
  });
  return flow.cell(NUMBER);
}

function join({ flow, node, receiver, values }: Call): Cell {
  const name = lastNameOf(node.callee);
  const result = flow.cell();
  const joined = name === 'concat' ? [receiver, ...values] : [flow.fieldOfEach(receiver, ANY_KEY)];
  const list = listOf(flow, flattened(flow, flow.union(joined)));
  receiver.each((value) => {
    if (value.kind === 'text' || value.kind === 'function') result.add(value);
    else if (value.kind === 'known' && typeof value.value === 'string') result.add(TEXT);
    else
      (name === 'bind' || (name === 'slice' && value.kind === 'opaque')
        ? flow.outside()
        : list
      ).into(result);
  });
  return result;
}
