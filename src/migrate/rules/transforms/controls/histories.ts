// Every state that a set of actions can bring about, pressed in any order. Actions that set the same
// attributes undo each other completely, so a state is known by the last action of each such kind.
import { covers, overlaps, type Action, type Patches } from './actions.js';

/** A frame merges into a list, so unlike a call it undoes nothing inside it. */
const MERGED_LIST = 'transforms[]';

/** An action, cut down to the part that is being followed. */
export interface Move {
  action: Action;
  patches: Patches;
}

/** The moves that set one list of attributes. */
interface Kind {
  id: number;
  paths: Map<number, string[]>;
  moves: Move[];
}

/** The kinds that still have an effect, in the order they were last used. */
interface Order {
  id: number;
  kinds: Kind[];
  /** The order after one more move of each kind. */
  next: Order[];
}

/** The states from which the moves of one kind all lead to the same places. */
interface Junction {
  from: number[];
  /** For each move of the kind, the state it leads to. These are among `from`. */
  to: number[];
}

export interface Histories {
  /** For each state, moves that lead to it. The first is the figure as it stands. */
  states: Move[][];
  kinds: { moves: Move[]; junctions: Junction[] }[];
}

/** Undefined if there are more states than `limit`, which is found without listing them. */
export function historiesOf(moves: Move[], limit: number): Histories | undefined {
  const kinds = kindsOf(moves);
  const orders = ordersOf(kinds, limit);
  if (!orders) return undefined;

  const indices = new Map<string, number>();
  const states = orders.flatMap((order) => choicesIn(order).map((chosen) => ({ order, chosen })));
  const keyOf = (order: Order, chosen: Map<Kind, number>): string =>
    `${order.id} ${order.kinds.map((kind) => chosen.get(kind)).join()}`;
  states.forEach(({ order, chosen }, index) => indices.set(keyOf(order, chosen), index));

  const junctionsOf = (kind: Kind): Junction[] => {
    const junctions = new Map<string, Junction>();
    states.forEach(({ order, chosen }, index) => {
      const after = (move: number): string =>
        keyOf(order.next[kind.id]!, new Map(chosen).set(kind, move));
      const key = after(0);
      if (junctions.get(key)?.from.push(index)) return;
      junctions.set(key, { from: [index], to: kind.moves.map((_, at) => indices.get(after(at))!) });
    });
    return [...junctions.values()];
  };
  return {
    states: states.map(({ chosen }) => Array.from(chosen, ([kind, at]) => kind.moves[at]!)),
    kinds: kinds.map((kind) => ({ moves: kind.moves, junctions: junctionsOf(kind) })),
  };
}

function kindsOf(moves: Move[]): Kind[] {
  const kinds = new Map<string, Kind>();
  for (const move of moves) {
    const paths = Array.from(move.patches, ([trace, patch]): [number, string[]] => [
      trace,
      Object.keys(patch)
        .map((path) => (path === 'transforms' && 'frame' in move.action ? MERGED_LIST : path))
        .sort(),
    ]).sort(([a], [b]) => a - b);
    // Frames and calls are kept apart, since only calls make plotly.js look at axis types again.
    const key = JSON.stringify(['frame' in move.action, paths]);
    if (kinds.get(key)?.moves.push(move)) continue;
    kinds.set(key, { id: kinds.size, paths: new Map(paths), moves: [move] });
  }
  return [...kinds.values()];
}

function ordersOf(kinds: Kind[], limit: number): Order[] | undefined {
  const orders = new Map<string, Order>([['', { id: 0, kinds: [], next: [] }]]);
  let states = 1;
  for (const order of orders.values()) {
    for (const kind of kinds) {
      const left = withoutUndone([...order.kinds, kind]);
      const key = orderKey(left);
      if (!orders.has(key)) {
        states += left.reduce((product, { moves }) => product * moves.length, 1);
        if (states > limit) return undefined;
        orders.set(key, { id: orders.size, kinds: left, next: [] });
      }
      order.next.push(orders.get(key)!);
    }
  }
  return [...orders.values()];
}

function withoutUndone(kinds: Kind[]): Kind[] {
  return kinds.filter((kind, at) => {
    const later = kinds.slice(at + 1);
    const isUndone = (trace: number, path: string): boolean =>
      later.some(({ paths }) => paths.get(trace)?.some((outer) => covers(outer, path)));
    return [...kind.paths].some(([trace, paths]) => paths.some((path) => !isUndone(trace, path)));
  });
}

/** Which of two kinds came first matters only if they set the same thing. */
function orderKey(kinds: Kind[]): string {
  const clash = (a: Kind, b: Kind): boolean =>
    [...a.paths].some(([trace, paths]) =>
      b.paths.get(trace)?.some((other) => paths.some((path) => overlaps(path, other))),
    );
  const laterClashes = (kind: Kind, at: number): number[] =>
    kinds
      .slice(at + 1)
      .filter((later) => clash(kind, later))
      .map(({ id }) => id)
      .sort();
  return kinds
    .map((kind, at) => `${kind.id}<${laterClashes(kind, at).join()}`)
    .sort()
    .join(' ');
}

function choicesIn({ kinds }: Order): Map<Kind, number>[] {
  return kinds.reduce(
    (choices, kind) =>
      choices.flatMap((chosen) => kind.moves.map((_, at) => new Map(chosen).set(kind, at))),
    [new Map<Kind, number>()],
  );
}
