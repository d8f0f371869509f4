// plotly.js settles axis types on first drawing and keeps them, until a restyle of coordinates makes
// it look again. Precomputed data is such a restyle, where a new filter value was none.
import type { AxisType } from '../../../axis/detect.js';
import { templatedTraces } from '../../../axis/settings.js';
import { getPath } from '../../../figure/path.js';
import type { Figure } from '../../../figure/types.js';
import type { Version } from '../../../figure/version.js';
import { withValue } from '../../../plot/edit.js';
import { axesOf, FigureAxes, type Axis } from '../../../transforms/axes.js';
import type { Flattened } from '../../../transforms/flatten/flatten.js';
import { LAYOUT, type Patches } from './actions.js';
import type { Move } from './histories.js';

const RETYPES = /^([xyzr]|theta|[xy](0|axis)|type|orientation|q[13]|median)$/;

export function retypes(patches: Patches): boolean {
  return [...patches].some(
    ([trace, patch]) => trace !== LAYOUT && Object.keys(patch).some((path) => RETYPES.test(path)),
  );
}

/** The axes whose types a restyle can clear, for each trace of a figure. */
export function clearableAxes(figure: Figure): Axis[][] {
  return templatedTraces(figure).map((trace) =>
    axesOf(trace).filter(({ path }) => !path.startsWith('polar')),
  );
}

/**
 * The axis types that are still settled after these moves, and the figure without those that are
 * not. A restyle of n traces clears the axes of the first n, whichever it addresses.
 */
export function settledAfter(
  figure: Figure,
  moves: readonly Move[],
  axes: Axis[][],
  first: ReadonlyMap<string, AxisType>,
): { figure: Figure; axisTypes: Map<string, AxisType> } {
  const axisTypes = new Map(first);
  for (const { action, patches } of moves) {
    const stated = Object.keys(patches.get(LAYOUT) ?? {});
    const isStated = ({ path }: Axis): boolean =>
      stated.includes(path) || stated.includes(`${path}.type`);
    const reach = 'frame' in action || !retypes(patches) ? 0 : action.traceCount;
    const cleared = axes
      .slice(0, reach)
      .flat()
      .filter((axis) => !isStated(axis));
    figure = withoutTypes(figure, cleared);
    for (const { path } of cleared) axisTypes.delete(path);
    for (const path of stated) axisTypes.delete(path.replace(/\.type$/, ''));
  }
  return { figure, axisTypes };
}

/** The axes that would lose their type if one of these releases looked at the plain traces again. */
export function fragileAxes(states: Flattened[], axes: Axis[], releases: Version[]): Axis[] {
  return axes.filter((axis) =>
    states.some(({ expansion, figure }) => {
      const wanted = expansion.scales.axes.typeOf(axis);
      const bare = withoutTypes(figure, [axis]);
      return releases.some((release) => new FigureAxes(bare, release).typeOf(axis) !== wanted);
    }),
  );
}

/** A log axis keeps its type. */
function withoutTypes(figure: Figure, axes: Axis[]): Figure {
  let { layout } = figure;
  for (const { path } of axes) {
    const type = getPath(layout, `${path}.type`);
    if (type !== undefined && type !== 'log') layout = withValue(layout!, `${path}.type`, null);
  }
  return layout === figure.layout ? figure : { ...figure, layout };
}
