// The functions of the language and of lodash that make lists, or go through them.
import { calleeOf, lastNameOf, type NodeOf } from '../nodes.js';
import type { Flow } from './flow.js';
import { ANY_KEY, NUMBER, TEXT, type Cell, type ThingPart } from './heap.js';

export interface KnownCall {
  flow: Flow;
  node: NodeOf<'CallExpression' | 'NewExpression'>;
  /** What the method is called on, and then the arguments. */
  receiver: Cell;
  values: Cell[];
}

/** What a call with such a name gives. Undefined if its arguments show that it is something else. */
export type KnownFunction = [names: RegExp, result: (call: KnownCall) => Cell | undefined];

export const LIST_FUNCTIONS: KnownFunction[] = [
  [/\.(?:map|flatMap|forEach|filter|find|some|every|sort)$/, iterate],
  [/\.reduce$/, reduce],
  [/\.(?:push|unshift)$/, push],
  [/\.(?:concat|flat|slice|reverse|bind)$/, join],
  [/^Object\.entries$/, entries],
  [
    /^Object\.values$/,
    ({ flow, values }) => values[0] && listOf(flow, flow.fieldOfEach(values[0], ANY_KEY)),
  ],
  [/^Object\.keys$/, ({ flow }) => listOf(flow, flow.cell(TEXT))],
];

export function cellOf(flow: Flow, kind: 'object' | 'list', parts: ThingPart[]): Cell {
  return flow.cell(flow.thing(kind, { parts }));
}

function listOf(flow: Flow, items: Cell): Cell {
  return cellOf(flow, 'list', [{ key: ANY_KEY, value: items }]);
}

function iterate({ flow, node, receiver, values }: KnownCall): Cell | undefined {
  const isHelper = /^(?:_|\$|jQuery|lodash|)\./.test(calleeOf(node) || '.') && values.length > 1;
  const [list, callback] = isHelper ? values : [receiver, values[0]];
  if (!callback) return undefined;
  const items = itemsOf(flow, list!);
  const results = flow.call(callback, [items, flow.cell(NUMBER)]);
  callback.eachThing(({ kind }) => {
    if (kind !== 'opaque') return;
    flow.outside().into(results);
    flow.readings.push({ node, holders: items });
  });
  const name = lastNameOf(node.callee);
  if (name === 'map') return listOf(flow, results);
  if (name === 'flatMap') return listOf(flow, flattened(flow, results));
  return name === 'find' ? items : list;
}

function reduce({ flow, receiver, values: [callback, first] }: KnownCall): Cell | undefined {
  if (!callback || !first) return undefined;
  const total = flow.union([first]);
  flow.call(callback, [total, itemsOf(flow, receiver), flow.cell(NUMBER)]).into(total);
  return total;
}

function entries({ flow, values: [object] }: KnownCall): Cell | undefined {
  const value = object && flow.fieldOfEach(object, ANY_KEY);
  return (
    value &&
    listOf(
      flow,
      cellOf(flow, 'list', [
        { key: '0', value: flow.cell(TEXT) },
        { key: '1', value },
      ]),
    )
  );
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

function push({ flow, node, receiver, values }: KnownCall): Cell {
  node.arguments.forEach((item, at) => {
    const isSpread = item.type === 'SpreadElement';
    const value = isSpread ? flow.fieldOfEach(flow.valuesOf(item.argument), ANY_KEY) : values[at]!;
    flow.write(receiver, { key: ANY_KEY, value, node: item, isOptional: true });
  });
  return flow.cell(NUMBER);
}

function join({ flow, node, receiver, values }: KnownCall): Cell {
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
