import { getPath } from '../../figure/path.js';
import type { RuleContext } from '../types.js';
import type { Course } from './course.js';

/**
 * In 1.41 each trace's size and `nbinsx` were its own. Now one trace decides for its group, so
 * editing the others has no effect. They stay, since 1.41 needs a size on every trace.
 */
export function warnOfOverruled({ states: [first] }: Course, context: RuleContext): void {
  const { figure, binning } = first!;
  const paths = binning.decisions.flatMap(({ dimension: { histogram, letter }, group }) => {
    const [size, count] = [`${letter}bins.size`, `nbins${letter}`];
    const firstWith = (path: string): number | undefined =>
      group.find((index) => getPath(figure.data[index], path) != null);
    const { index } = histogram.trace;
    const deciding = firstWith(size) === undefined ? count : size;
    return [size, count]
      .filter((path) => getPath(figure.data[index], path) != null)
      .filter((path) => path !== deciding || firstWith(path) !== index)
      .map((path) => `data[${index}].${path}`);
  });
  if (paths.length === 0) return;
  const names = [...new Set(paths.map((path) => path.replace(/^.*?\./, '')))].join(' and ');
  const places = paths.length > 1 ? `in ${paths.length} places` : 'here';
  context.warn(
    paths[0]!,
    `the first size in a group now decides for all, so Plotly.validate calls ${names} unused ${places}`,
  );
}
