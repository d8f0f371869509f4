// The functions that merge or copy objects, or keep them as the state of a component.
import { calleeOf, lastNameOf, unwrapped } from '../nodes.js';
import type { Flow } from './flow.js';
import type { Cell } from './heap.js';
import { cellOf, type KnownCall, type KnownFunction } from './lists.js';

const COPIES = 'freeze resolve structuredClone clone cloneDeep deepClone deepCopy';
const WRAPS = String.raw`useCallback memo forwardRef ref shallowRef reactive markRaw toRaw toRefs unref withDefaults signal \$state \$derived`;

export const OBJECT_FUNCTIONS: KnownFunction[] = [
  [/\.(?:deep|lodash|_)?(?:assign|extend|defaults|merge)(?:In|deep)?$/i, merge],
  [
    new RegExp(`\\.(?:${`${COPIES} ${WRAPS}`.replaceAll(' ', '|')})$|^angular\\.copy$`),
    ({ values }) => values[0],
  ],
  [/^JSON\.parse$/, parseAgain],
  [/\.\$set$|^(?:Vue|_)\.set$/, setMember],
  [
    /\.(?:useMemo|computed)$|^\$derived\.by$/,
    ({ flow, values }) => values[0] && flow.call(values[0], []),
  ],
  [
    /\.useRef$/,
    ({ flow, values }) =>
      cellOf(flow, 'object', [{ key: 'current', value: values[0] ?? flow.cell() }]),
  ],
  [/\.(?:useState|createSignal)$/, useState],
  [/\.setState$/, setState],
];

function merge({ flow, node, values }: KnownCall): Cell | undefined {
  const name = lastNameOf(node.callee);
  const first = Number(node.arguments[0]?.type === 'Literal');
  const [target, ...sources] = values.slice(first);
  if (!target || sources.length === 0) return undefined;
  const isDeep = first > 0 || /merge|deep/i.test(name);
  const isFresh =
    unwrapped(node.arguments[first]!).type === 'ObjectExpression' && !/defaults/.test(name);
  // Packages such as deepmerge leave their arguments as they are.
  if (
    /merge/i.test(name) &&
    /deep/i.test(name) &&
    flow.syntax.parentOf(node)!.type !== 'ExpressionStatement'
  )
    return cellOf(
      flow,
      'object',
      values.map((value) => ({ value, isDeep })),
    );
  for (const value of sources) flow.write(target, { value, node, isDeep, isOptional: !isFresh });
  return target;
}

function parseAgain({ flow, node }: KnownCall): Cell {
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

function useState({ flow, values }: KnownCall): Cell {
  const [state, updates] = [flow.cell(), flow.union(values.slice(0, 1))];
  update(flow, state, updates).into(state);
  const setter = flow.thing('function', {
    signature: { parameters: [updates], result: flow.cell() },
  });
  return cellOf(flow, 'list', [
    { key: '0', value: state },
    { key: '1', value: flow.cell(setter) },
  ]);
}

function setState({ flow, node, receiver, values }: KnownCall): Cell | undefined {
  if (node.callee.type !== 'MemberExpression' || !values[0]) return undefined;
  const state = flow.read(receiver, 'state');
  flow.write(state, { value: update(flow, state, values[0]), isOptional: true });
  return flow.cell();
}

function setMember({ flow, node, values: [holders, , value] }: KnownCall): Cell | undefined {
  const name = node.arguments[1];
  if (!value || name?.type !== 'Literal' || !/^\w+$/.test(String(name.value))) return undefined;
  flow.write(holders!, { key: String(name.value), value, node, isOptional: true });
  return flow.cell();
}
