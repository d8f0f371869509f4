import { templatedTraces, visibilityOf } from '../../../../model/axis/settings.js';
import { cached } from '../../../../figure/collections.js';
import { atLeast, LATEST, type Version } from '../../../../figure/version.js';
import { axesOf } from '../../../../model/axis/axes.js';
import { afflicts } from '../../../../model/fault.js';
import { expandFamilies, type Family } from '../../../../model/transforms/expand.js';
import type { Flattened } from '../../../../model/transforms/flatten/flatten.js';
import { POINT_ARRAYS } from '../../../../model/transforms/point-arrays.generated.js';
import type { RuleContext } from '../../../types.js';
import { BIN_FAULT } from './bins.js';
import { DATA, type TransformFault } from './fault.js';
import { PLACEMENT_FAULTS } from './placement.js';
import { THROWING_FAULTS } from './throws.js';
import { VALUE_FAULTS } from './values.js';
import { VIOLIN_FAULT } from './violins.js';

const FAULTS = [...VALUE_FAULTS, ...PLACEMENT_FAULTS, ...THROWING_FAULTS, VIOLIN_FAULT, BIN_FAULT];

const relevant = new Map<string, TransformFault[]>();

function faultsFor(type: string, from: Version, onlyMended: boolean): TransformFault[] {
  const applies = (fault: TransformFault): boolean =>
    afflicts(fault, from) &&
    !(onlyMended && afflicts(fault, LATEST['2'])) &&
    fault.types?.test(type) !== false;
  // Users' own types must not fill the memory.
  if (!Object.hasOwn(POINT_ARRAYS, type)) return FAULTS.filter(applies);
  return cached(relevant, `${type} ${from} ${onlyMended}`, () => FAULTS.filter(applies));
}

/**
 * Declares each fault of the source release that showed in any state of the figure. If the transforms
 * are to `stay` for plotly.js 2, only the faults that it no longer has make a difference.
 */
export function declareFaults(states: Flattened[], context: RuleContext, stay = false): void {
  const { from } = context;
  const onlyMended = stay && !atLeast(context.to, '3');
  const found = new Set<string>();
  for (const flat of states) {
    let drawn: Family[] | undefined;
    let answers: Map<unknown, unknown> | undefined;
    const once = <Answer>(question: (flat: Flattened, from: Version) => Answer): Answer =>
      cached((answers ??= new Map()), question, () => question(flat, from)) as Answer;
    const { families } = flat.expansion;
    const first = families.find(({ parent, start }) => start && visibilityOf(parent) !== false);
    for (const family of families) {
      const { parent, start } = family;
      if (!(start || parent.own.stackgroup) || visibilityOf(parent) === false) continue;
      const asDrawn = (): Family =>
        (drawn ??= expandFamilies(flat.expansion.figure, { release: from }).families)[
          parent.index
        ]!;
      const scene = { family, flat, from, isMoved: states.length > 1, asDrawn, once };
      for (const fault of faultsFor(parent.type, from, onlyMended)) {
        const { scope } = fault;
        if (fault.ofFigure && family !== first) continue;
        const finding = fault.find(scene);
        if (!finding) continue;
        const { cause, ...more } = typeof finding === 'object' ? finding : { cause: finding };
        if (found.size === found.add(parent.index + cause).size) continue;
        const traces = once(reachIn)(parent.index, fault);
        context.differs({
          path: `data[${parent.index}].${start ? 'transforms' : 'stackgroup'}`,
          message: `plotly.js ${from} ${cause}`,
          scope: { ...scope, traces: stay ? traces.map((at) => flat.origins[at]!.input) : traces },
          ...more,
        });
      }
    }
  }
}

/** The plain traces that a fault of one input trace affects. */
type Reach = (input: number, fault: TransformFault) => number[];

function reachIn({ figure, origins, expansion }: Flattened): Reach {
  // Pies share their colours as other traces share axes.
  const places = templatedTraces(figure).map((trace) => [
    trace.type,
    ...axesOf(trace).map(({ path }) => path),
  ]);
  const [traces, types] = [new Map<string, number[]>(), new Map<string, Set<string>>()];
  places.forEach((own, index) => {
    for (const place of own) {
      cached(traces, place, () => []).push(index);
      cached(types, place, () => new Set()).add(own[0]!);
    }
  });
  const seats = expansion.families.map((): number[] => []);
  origins.forEach(({ input }, index) => seats[input]!.push(index));
  const sharing = new Map<string, number[]>();
  return (input, { spreads }) => {
    if (!spreads) return seats[input]!;
    const own = new Set(seats[input]!.flatMap((index) => places[index]!));
    // An axis with no other types on it adds nothing, so most subplots get the same list.
    const adding = [...own].filter((place) =>
      [...types.get(place)!].some((type) => type === place || !own.has(type)),
    );
    return cached(sharing, JSON.stringify(adding), () =>
      [...new Set(adding.flatMap((place) => traces.get(place)!))].sort((a, b) => a - b),
    );
  };
}

/** plotly.js 3 drew the raw rows, so applying the transforms changes the chart. */
export function declareIgnored(states: Flattened[], context: RuleContext): void {
  const families = states.flatMap(({ expansion }) => expansion.families);
  const atWork = families.filter(({ start, parts }) => parts[0] !== start);
  for (const input of new Set(atWork.map(({ parent }) => parent.index))) {
    context.differs({
      path: `data[${input}].transforms`,
      message: `plotly.js ${context.from} ignored these transforms and drew the raw rows; now they are applied as plotly.js 2 applied them`,
      // More traces move the colours, bins and stacks of the others.
      scope: { aspects: [...DATA, 'name', 'titles'] },
    });
  }
}
