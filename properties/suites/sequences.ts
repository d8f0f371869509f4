// Any calls one after another, as fast-check commands on the figure that they have made so far.
import fc from 'fast-check';
import type { Figure, Trace } from '../../src/figure/types.js';
import { applyCall } from '../../src/model/plot/apply.js';
import type { Call } from '../../src/model/plot/types.js';
import type { Case, Suite } from '../types.js';
import { nth, type Dice } from '../dice.js';
import { BARMODES, Binned, call, LETTERS, PART_SETS } from './parts.js';

/** Makes a call that suits the figure as it stands, or none if no such call does. */
export type CallMaker = (figure: Figure) => Call | undefined;

class CallCommand implements fc.Command<{ figure: Figure }, Call[]> {
  #call: Call | undefined;

  constructor(private readonly move: CallMaker) {}

  check({ figure }: { figure: Figure }): boolean {
    this.#call = this.move(figure);
    return this.#call !== undefined;
  }

  run(model: { figure: Figure }, calls: Call[]): void {
    model.figure = applyCall(model.figure, this.#call!);
    calls.push(this.#call!);
  }

  toString(): string {
    return JSON.stringify(this.#call);
  }
}

/** Some of the moves at random, and then the one whose turn it is, so that each comes up. */
export function sequenceOf(dice: Dice, figure: Figure, moves: CallMaker[], run: number): Case {
  const commands = moves.map((move) => fc.constant(move).map((one) => new CallCommand(one)));
  const drawn = dice.from(fc.commands(commands, { maxCommands: 4, size: 'max' }));
  const calls: Call[] = [];
  const due = new CallCommand(moves[run % moves.length]!);
  fc.modelRun(() => ({ model: { figure }, real: calls }), [...drawn, due]);
  return { figure, calls };
}

/** The calls that add, remove and reorder traces. */
export function traceMoves(dice: Dice, fresh: () => Trace): CallMaker[] {
  const anyOf = (count: number): number => dice.int(-count, count - 1);
  return [
    () => call('addTraces', fresh()),
    ({ data }) => call('addTraces', [fresh()], [anyOf(data.length + 1)]),
    ({ data }) => (data.length > 1 ? call('deleteTraces', anyOf(data.length)) : undefined),
    ({ data }) => call('moveTraces', anyOf(data.length), anyOf(data.length)),
  ];
}

export const histogramSequences: Suite = {
  name: 'histogram-sequences',
  runs: 84,
  make(dice, run) {
    const binned = new Binned(dice, nth(Math.floor(run / 21), LETTERS)[0]);
    const data = dice.list(dice.int(1, 3), () => binned.histogram(0.3));
    const figure = { data, layout: binned.layout(dice.pick(BARMODES)) };
    const moves = [...binMoves(dice, binned), ...traceMoves(dice, () => binned.histogram(0.3))];
    return sequenceOf(dice, figure, moves, run);
  },
};

function binMoves(dice: Dice, binned: Binned): CallMaker[] {
  const { letter } = binned;
  const one = ({ data }: Figure): number => dice.int(0, data.length - 1);
  const some = (figure: Figure): number[] => (dice.chance(0.3) ? [] : [one(figure)]);
  const restyling =
    (update: () => Trace): CallMaker =>
    (figure) =>
      call('restyle', update(), some(figure));
  const parts = ['start', 'end', 'size'] as const;
  const cumulative = (): Trace => ({
    'cumulative.enabled': true,
    'cumulative.direction': dice.pick(['increasing', 'decreasing']),
    'cumulative.currentbin': dice.pick(['include', 'exclude', 'half']),
  });
  return [
    ...parts.map((part) => restyling(() => ({ [`${letter}bins.${part}`]: binned.part(part) }))),
    restyling(() => binned.bins(dice.pick(PART_SETS.slice(1)))),
    restyling(() => ({ [`${letter}bins${dice.pick(['', '.start', '.end', '.size'])}`]: null })),
    restyling(() => binned.count()),
    restyling(() => ({ [`autobin${letter}`]: dice.chance(0.4) })),
    restyling(() => ({ [letter]: [binned.samples()] })),
    restyling(() => ({ histnorm: dice.pick(['percent', 'density']) })),
    restyling(cumulative),
    restyling(() => ({ bingroup: 'a' })),
    (figure) => call('restyle', 'visible', dice.pick([true, 'legendonly', false]), [one(figure)]),
    () => call('relayout', 'barmode', dice.pick(BARMODES)),
    (figure) => call('update', binned.count(), { barmode: dice.pick(BARMODES) }, [one(figure)]),
    ...(['react', 'newPlot'] as const).map(
      (method): CallMaker =>
        ({ data, layout }) =>
          call(
            method,
            data.map(() => ({
              ...binned.histogram(0.5),
              ...dice.maybe(0.3, { [`autobin${letter}`]: true }),
            })),
            layout,
          ),
    ),
    (figure) =>
      call('extendTraces', { [letter]: [binned.samples()] }, [one(figure)], dice.pick([99, 6])),
  ];
}
