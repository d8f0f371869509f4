import { atLeast } from '../../../figure/version.js';
import type { TransformModule } from '../types.js';
import { pointsCovered, TARGET, valuesOf } from './target.js';

export const sort: TransformModule = {
  name: 'sort',
  attributes: {
    target: TARGET,
    order: { valType: 'enumerated', values: ['ascending', 'descending'], dflt: 'ascending' },
  },

  defaults: (options) => options,

  transform(part, { target, order }, context) {
    const values = valuesOf(part, target, context);
    if (!values) return part;
    const scale = part.scale(target);
    const sign = order === 'ascending' ? 1 : -1;
    // Before 1.54 a gap was equal to every value, so it stopped others from passing it.
    const gapsGoLast = atLeast(context.release, '1.54');
    const keys = new Array<number>(pointsCovered(part, values));
    // In a scene, categories are numbered as they are compared, which as a rule starts with the second.
    if (keys.length > 1 && (gapsGoLast || sign > 0)) scale.read(values[1]);
    const [points, gaps]: [number[], number[]] = [[], []];
    for (let point = 0; point < keys.length; point++) {
      const coordinate = scale.read(values[point]);
      keys[point] = sign * (coordinate ?? NaN);
      (coordinate === undefined && gapsGoLast ? gaps : points).push(point);
    }
    return part.pick(points.sort((a, b) => keys[a]! - keys[b]!).concat(gaps));
  },
};
