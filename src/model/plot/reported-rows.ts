// The input rows that a transformed trace reports for its points.
import { rowsOf, type Family } from '../transforms/expand.js';
import type { Flattened } from '../transforms/flatten/flatten.js';
import { stepsFollowed } from '../transforms/flatten/selection.js';
import { GAP, rowsAfter, type Part, type RowMapping } from '../transforms/part.js';
import { hasFault, type Behaviour } from './behaviour.js';

export function rowsIn(
  part: Part,
  { chain }: Family,
  behaviour: Behaviour,
): number[][] | undefined {
  if (!hasFault(behaviour, 'rows-skip-earlier-transforms')) return part.state.step && rowsOf(part);
  const steps = stepsFollowed(part, chain);
  if (steps.length === 0) return undefined;
  const rows = rowsAfter(steps);
  return Array.from({ length: part.length }, (_, point) => rows[point] ?? []);
}

/** Whether looking up `selectedpoints` meets a point that was made of nothing but a gap. */
export function selectionThrows(
  { figure, origins, expansion }: Flattened,
  behaviour: Behaviour,
): boolean {
  if (!hasFault(behaviour, 'selection-after-gaps-throws')) return false;
  return origins.some(({ input, part }, at) => {
    const { selectedpoints, visible = true } = figure.data[at]!;
    if (!part || !selectedpoints || visible !== true) return false;
    return endsWithKeptGap(stepsFollowed(part, expansion.families[input]!.chain));
  });
}

function endsWithKeptGap(steps: RowMapping[]): boolean {
  let points: ('rows' | 'gap' | 'kept gap')[] | undefined;
  for (const { from } of steps) {
    const before = points;
    points = from.map((set) => {
      const [first, ...more] = [set].flat();
      if (first === GAP) return 'gap';
      return !before || more.length > 0 || before[first!] === 'rows' ? 'rows' : 'kept gap';
    });
  }
  return points?.includes('kept gap') ?? false;
}
