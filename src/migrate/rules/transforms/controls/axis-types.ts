// plotly.js settles axis types on first drawing and keeps them, until a restyle of coordinates makes
// it look again. Precomputed data is such a restyle, where a new filter value was none.
import type { AxisType } from '../../../../model/axis/detect.js';
import { templatedTraces } from '../../../../model/axis/settings.js';
import { getPath } from '../../../../figure/path.js';
import type { Figure } from '../../../../figure/types.js';
import type { Version } from '../../../../figure/version.js';
import { withLayout } from '../../../../figure/edit.js';
import { axesOf, type SubplotAxis } from '../../../../model/axis/axes.js';
import { FigureAxes } from '../../../../model/axis/figure-axes.js';
import type { Expansion } from '../../../../model/transforms/expand.js';
import type { Flattened } from '../../../../model/transforms/flatten/flatten.js';
import { LAYOUT, type Patches } from './actions.js';
import type { Move } from './histories.js';

const IN_A_SCENE = /^(surface|mesh3d|cone|streamtube|isosurface|volume)$/;
const RETYPES = /^([xyzr]|theta|[xy](0|axis)|type|orientation|q[13]|median)$/;

/** A box without positions stands at its name. */
export function retypes(patches: Patches, { data }: Figure): boolean {
  return [...patches].some(([trace, patch]) => {
    const isNamed = 'name' in patch && /^(box|violin)$/.test(String(data[trace]?.type));
    return trace !== LAYOUT && (isNamed || Object.keys(patch).some((path) => RETYPES.test(path)));
  });
}

/** The axes whose types a restyle can clear, for each trace. One without any clears the first two. */
export function clearableAxes(figure: Figure): SubplotAxis[][] {
  return templatedTraces(figure).map((trace) => {
    const own = axesOf(trace).filter(({ path }) => !path.startsWith('polar'));
    if (own.length > 0 || IN_A_SCENE.test(trace.type)) return own;
    return axesOf({ ...trace, type: 'scatter', own: {}, template: undefined });
  });
}

/**
 * An axis that takes its type from the data of one state, and keeps it in another whose data would
 * give it none. What that state shows then depends on whether the first came before it.
 */
export function driftingAxis(
  [first, ...later]: Expansion[],
  axes: SubplotAxis[],
): SubplotAxis | undefined {
  return axes.find((axis) => {
    if (first!.scales.axes.isSettled(axis)) return false;
    const states = later.map(({ scales }) => scales.axes);
    const hasValues = (state: FigureAxes): boolean =>
      state.columnsOn(axis).some((column) => column.some((value) => value != null));
    return (
      states.some((state) => state.typeOf(axis) !== 'linear') &&
      states.some((state) => !state.isSettled(axis) && hasValues(state))
    );
  });
}

/**
 * The axis types that are still settled after these moves, and the figure without those that are
 * not. A restyle of n traces clears the axes of the first n, whichever it addresses.
 */
export function settledAfter(
  figure: Figure,
  moves: readonly Move[],
  axes: SubplotAxis[][],
  first: ReadonlyMap<string, AxisType>,
): { figure: Figure; axisTypes: Map<string, AxisType> } {
  const axisTypes = new Map(first);
  for (const move of moves) {
    const stated = Object.keys(move.patches.get(LAYOUT) ?? {});
    const isStated = ({ path }: SubplotAxis): boolean =>
      stated.includes(path) || stated.includes(`${path}.type`);
    const cleared = clearedBy(move, figure, axes).filter((axis) => !isStated(axis));
    figure = withoutTypes(figure, cleared);
    for (const { path } of cleared) axisTypes.delete(path);
    for (const path of stated) axisTypes.delete(path.replace(/\.type$/, ''));
  }
  return { figure, axisTypes };
}

/** The axes that would lose their type if one of these releases looked at the plain traces again. */
export function fragileAxes(
  states: Flattened[],
  axes: SubplotAxis[],
  releases: Version[],
): SubplotAxis[] {
  return retypedIn(states, axes, releases, ({ scales }) => scales.axes);
}

/** Those for which a fresh look at the plain traces finds what one at the source's did, in every state. */
export function foundAlike(
  states: Flattened[],
  axes: SubplotAxis[],
  releases: Version[],
): Set<SubplotAxis> {
  const afresh = ({ scales: { axes: source } }: Expansion): FigureAxes =>
    new FigureAxes(withoutTypes(source.figure, axes), source.release);
  const retyped = new Set(retypedIn(states, axes, releases, afresh));
  return new Set(axes.filter((axis) => !retyped.has(axis)));
}

/** The axes to which a fresh look at the plain traces of some state gives another type than `wantedIn`. */
function retypedIn(
  states: Flattened[],
  axes: SubplotAxis[],
  releases: Version[],
  wantedIn: (expansion: Expansion) => FigureAxes,
): SubplotAxis[] {
  const retyped = new Set<SubplotAxis>();
  for (const { expansion, figure } of axes.length > 0 ? states : []) {
    const [wanted, bare] = [wantedIn(expansion), withoutTypes(figure, axes)];
    for (const found of releases.map((release) => new FigureAxes(bare, release))) {
      for (const axis of axes) if (found.typeOf(axis) !== wanted.typeOf(axis)) retyped.add(axis);
    }
  }
  return axes.filter((axis) => retyped.has(axis));
}

/** The axes whose types the action clears in the source. */
export function clearedBy(move: Move, figure: Figure, axes: SubplotAxis[][]): SubplotAxis[] {
  const { action, patches } = move;
  return 'frame' in action || !retypes(patches, figure)
    ? []
    : axes.slice(0, action.traceCount).flat();
}

/** A log axis keeps its type. */
function withoutTypes(figure: Figure, axes: SubplotAxis[]): Figure {
  const stated = axes
    .map(({ path }) => `${path}.type`)
    .filter((path) => ![undefined, 'log'].includes(getPath(figure.layout, path) as string));
  return withLayout(figure, Object.fromEntries(stated.map((path) => [path, null])));
}
