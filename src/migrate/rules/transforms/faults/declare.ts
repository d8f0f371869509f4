import { visibilityOf } from '../../../../model/axis/settings.js';
import { cached } from '../../../../figure/collections.js';
import { atLeast, LATEST, type Version } from '../../../../figure/version.js';
import { afflicts } from '../../../../model/fault.js';
import { expandFamilies, type Family } from '../../../../model/transforms/expand.js';
import type { Flattened } from '../../../../model/transforms/flatten/flatten.js';
import { POINT_ARRAYS } from '../../../../model/transforms/point-arrays.generated.js';
import type { RuleContext } from '../../../types.js';
import { DATA, inputsOf, laterSteps, neighbouringTraces, ownTraces } from '../reach.js';
import { BIN_FAULT } from './bins.js';
import type { TransformFault } from './fault.js';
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
        if (fault.ofFigure && family !== first) continue;
        const finding = fault.find(scene);
        if (!finding) continue;
        const { cause, axes, ...more } = typeof finding === 'object' ? finding : { cause: finding };
        if (found.size === found.add(parent.index + cause).size) continue;
        const traces = (fault.spreads ? neighbouringTraces : ownTraces)(flat, parent.index);
        context.differs({
          path: `data[${parent.index}].${start ? 'transforms' : 'stackgroup'}`,
          message: `plotly.js ${from} ${cause}`,
          scope: {
            ...fault.scope,
            traces: stay ? inputsOf(flat, traces) : traces,
            ...(axes && { axes }),
            ...(flat !== states[0] && { steps: laterSteps(flat.figure) }),
          },
          ...more,
        });
      }
    }
  }
}

/** plotly.js 3 drew the raw rows, so applying the transforms changes the chart. */
export function declareIgnored(states: Flattened[], context: RuleContext, stay = false): void {
  const flat = states[0]!;
  const families = states.flatMap(({ expansion }) => expansion.families);
  const atWork = families.filter(({ start, parts }) => parts[0] !== start);
  for (const input of new Set(atWork.map(({ parent }) => parent.index))) {
    // More traces move the colours of all later ones.
    const own = ownTraces(flat, input);
    const later = own.length > 1 ? [...flat.origins.keys()].slice(own[0]) : [];
    const traces = [...new Set([...neighbouringTraces(flat, input), ...later])];
    context.differs({
      path: `data[${input}].transforms`,
      message: `plotly.js ${context.from} ignored these transforms and drew the raw rows; now they are applied as plotly.js 2 applied them`,
      scope: { aspects: [...DATA, 'name'], traces: stay ? inputsOf(flat, traces) : traces },
    });
  }
}
