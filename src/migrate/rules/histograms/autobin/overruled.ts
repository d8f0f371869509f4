import { cached } from '../../../../figure/collections.js';
import { getPath } from '../../../../figure/path.js';
import type { RuleContext } from '../../../types.js';
import type { Course } from './course.js';

/**
 * In 1.41 each trace's size and `nbinsx` were its own. Now one trace decides for its group, so
 * editing the others has no effect. They stay, since 1.41 needs a size on every trace.
 */
export function warnOfOverruled({ states: [first] }: Course, context: RuleContext): void {
  const { figure, binning } = first!;
  const states = (index: number, path: string): boolean =>
    getPath(figure.data[index], path) != null;
  const deciders = new Map<number[], string>();
  const paths = binning.decisions.flatMap(({ dimension: { histogram, letter }, group }) => {
    const settings = [`${letter}bins.size`, `nbins${letter}`];
    const statedBy = (traces: number[]): string[] =>
      settings.flatMap((path) =>
        traces.filter((index) => states(index, path)).map((index) => `data[${index}].${path}`),
      );
    const decider = cached(deciders, group, () => statedBy(group)[0] ?? '');
    return statedBy([histogram.trace.index]).filter((path) => path !== decider);
  });
  if (paths.length === 0) return;
  const names = [...new Set(paths.map((path) => path.replace(/^.*?\./, '')))].join(' and ');
  const places = paths.length > 1 ? `in ${paths.length} places` : 'here';
  context.warn(
    paths[0]!,
    `histograms that share their bins now all take the first size that is given, so Plotly.validate reports ${names} as unused ${places}`,
  );
}
