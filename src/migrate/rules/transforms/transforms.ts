import '../../../model/axis/world-calendars.js';
import { clone } from '../../../figure/clone.js';
import { controlsOf } from '../../../figure/controls.js';
import { deletePath, getOwn, getPath } from '../../../figure/path.js';
import { objectsIn, type Figure } from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import type { Flattened } from '../../../model/transforms/flatten/flatten.js';
import { Refusal, type Rule, type RuleContext } from '../../types.js';
import { actionsOf, patchesTransforms, type Action } from './controls/actions.js';
import { blueprintOf } from './controls/controls.js';
import { reportFollowing } from './controls/following.js';
import { ControlsRefusal } from './controls/refusal.js';
import { declareFaults, declareIgnored } from './faults/declare.js';
import { mindingGrowth } from './growth.js';
import { warnOfHover } from './hover.js';
import { remapMetaReferences } from './meta-references.js';
import { Plainer } from './plainer.js';
import { warnOfHeldTypes, warnOfLosses } from './losses.js';
import { moveToRuntime, RUNTIME_ADVICE, stayWithRuntime } from './runtime.js';
import { staysOnVersion2 } from './version-2.js';

/**
 * plotly.js 3 ignores `transforms` and draws the raw rows.
 *
 *     { x: [1, 2, 3], y: [4, 5, 6], transforms: [{ type: 'groupby', groups: ['a', 'b', 'a'] }] }
 *  →  { x: [1, 3], y: [4, 6], name: 'a' }, { x: [2], y: [5], name: 'b' }
 */
export const transforms: Rule = {
  name: 'transforms',
  description:
    'Replaces traces that have transforms by plain traces, and rewrites the menus, sliders and frames that go with them.',
  example: {
    from: '2',
    figure: {
      data: [
        {
          type: 'bar',
          x: ['north', 'south', 'north', 'south'],
          y: [4, 1, 6, 3],
          transforms: [
            { type: 'groupby', groups: [2019, 2019, 2020, 2020] },
            { type: 'filter', target: 'y', operation: '>', value: 2 },
          ],
        },
      ],
    },
  },

  matches(figure) {
    if (figure.data.some((trace) => getOwn(trace, 'transforms') !== undefined)) return true;
    if (getOwn(figure.config, 'globalTransforms')) return true;
    return actionsIn(figure).some(({ patches }) => [...patches.values()].some(patchesTransforms));
  },

  apply(figure, context) {
    const { runtime } = context.options;
    const isIgnored = atLeast(context.to, '3');
    if (!isIgnored && staysOnVersion2(figure, actionsIn(figure), context)) return;
    refuseGlobalTransforms(figure);
    if (!isIgnored) return expand(figure, context);
    if (runtime === 'loaded') return stayWithRuntime(figure, actionsIn(figure), context);

    // Controls are rewritten in place, and the runtime needs them as they were.
    const written = runtime && clone(figure);
    try {
      expand(figure, context);
    } catch (error) {
      if (!(error instanceof ControlsRefusal)) throw error;
      if (!written) throw new Refusal(error.path, `${error.message}. ${RUNTIME_ADVICE}`);
      moveToRuntime(Object.assign(figure, written), actionsIn(figure), error, context);
    }
  },
};

/** Reports nothing before it is sure not to refuse. */
function expand(figure: Figure, context: RuleContext): void {
  const actions = actionsIn(figure);
  if (atLeast(context.from, '3')) dropSwitchedOff(figure, actions);
  const plainer = new Plainer(context, actions.length > 0);
  const blueprint = blueprintOf(figure, actions, plainer);
  const { first, states, fragile } = blueprint;
  const rewritten = actions.length > 0 ? mindingGrowth(figure, blueprint, context) : [];

  context.renumbered(first.origins.map(({ input }) => input));
  if (atLeast(context.from, '3')) declareIgnored(states, context);
  else {
    declareFaults(states, context);
    warnOfHover(states, context);
  }
  for (const [path, message] of plainer.warnings.values()) context.warn(path, message);
  warnOfLosses(states, context);
  reportTraces(first, context);
  reportControls(rewritten, context);
  if (fragile.length > 0) warnOfHeldTypes(figure, actions, fragile, context);
  if (rewritten.length > 0) reportFollowing(actions, rewritten, first, context);

  figure.data = first.figure.data;
  if (first.figure.layout) figure.layout = first.figure.layout;
  dropStaleSources(figure, states);
  remapMetaReferences(figure, first.origins, context);
}

function actionsIn(figure: Figure): Action[] {
  return figure.frames || controlsOf(figure).length > 0 ? actionsOf(figure) : [];
}

/** On plotly.js 2 even these had side effects, which a chart drawn by 3 never showed. */
function dropSwitchedOff({ data }: Figure, actions: Action[]): void {
  for (const [index, trace] of objectsIn(data)) {
    const written = objectsIn(trace.transforms);
    const isSwitched = actions.some(({ patches }) => patchesTransforms(patches.get(index) ?? {}));
    if (isSwitched || !trace.transforms || written.some(([, one]) => one.enabled !== false))
      continue;
    trace.transforms = null;
  }
}

function refuseGlobalTransforms({ config }: Figure): void {
  if (!getPath(config, ['globalTransforms', 0])) return;
  const step = 'Put them first in the transforms of each trace, and migrate again';
  throw new Refusal('config.globalTransforms', `global transforms are not expanded. ${step}`);
}

function reportTraces({ expansion, origins, pins }: Flattened, context: RuleContext): void {
  const counts = expansion.families.map(() => 0);
  for (const { input } of origins) counts[input]!++;
  expansion.families.forEach(({ parent, start, chain }, input) => {
    const traces = counts[input] === 1 ? 'a plain trace' : `${counts[input]} plain traces`;
    if (start && chain.length > 0) {
      const names = chain.map(({ module }) => module.name).join(', ');
      context.edited(`data[${input}].transforms`, `expanded ${names} into ${traces}`);
    } else if (counts[input]! > 1) {
      context.edited(`data[${input}]`, `replaced by ${traces}, for the groups that controls make`);
    } else if (Object.hasOwn(parent.own, 'transforms')) {
      context.edited(`data[${input}].transforms`, 'removed; they had no effect');
    }
  });
  for (const path of Object.keys(pins.values)) {
    context.edited(
      `layout.${path}`,
      'set to the value that plotly.js used while there were transforms',
    );
  }
}

/** One note for each menu, slider or list of frames. */
function reportControls(rewritten: Action[], context: RuleContext): void {
  const counts = new Map<string, number>();
  for (const { path } of rewritten) {
    const list = path.replace(/\[\d+\](\.args2?)?$/, '');
    counts.set(list, (counts.get(list) ?? 0) + 1);
  }
  for (const [list, count] of counts) {
    context.edited(list, `rewrote ${count} of them to set the plain traces`);
  }
}

/** An editor would use `xsrc` to fill `x` with the whole column again. */
function dropStaleSources({ data }: Figure, states: Flattened[]): void {
  states[0]!.origins.forEach(({ input }, index) => {
    const changed = states
      .map(({ expansion }) => expansion.families[input]!)
      .find(({ start, parts }) => start && parts[0] !== start);
    for (const path of changed?.start!.state.columns.keys() ?? []) {
      if (path.length === 1) delete data[index]![`${path}src`];
      else if (!path.startsWith('transforms')) deletePath(data[index]!, `${path}src`);
    }
  });
}
