import type { AxisType } from '../../../model/axis/detect.js';
import { getPath } from '../../../figure/path.js';
import { typeOf, type Figure } from '../../../figure/types.js';
import { atLeast, LATEST, type Version } from '../../../figure/version.js';
import { withValue } from '../../../figure/edit.js';
import { expandFamilies, type Expansion, type Family } from '../../../model/transforms/expand.js';
import {
  flattenExpansion,
  type Flattened,
  type Seating,
} from '../../../model/transforms/flatten/flatten.js';
import { TransformError, type ExpandOptions } from '../../../model/transforms/types.js';
import { keepScale, scaledPathsOf } from '../colors/auto-colorscale.js';
import { Refusal, type RuleContext } from '../../types.js';
import { pinExpandedBins } from './histograms.js';

/** Makes the states of one figure plain, as its source release understood them. */
export class Plainer {
  /** What the transforms have warned of, each once. */
  readonly warnings = new Map<string, [path: string, message: string]>();
  readonly options: ExpandOptions;
  /** The releases that are to draw the result. */
  readonly targets: Version[];
  readonly #keepsBins: boolean;

  constructor({ from, to, keepWorkingOn, options }: RuleContext, hasControls: boolean) {
    this.targets = keepWorkingOn ? [to, keepWorkingOn] : [to];
    this.#keepsBins = options.bins !== 'auto';
    const release: Version = atLeast(from, '3') ? LATEST['2'] : from;
    this.options = {
      release,
      corrected: true,
      restyled: hasControls,
      dataset: options.dataset,
      warn: (path, message) => this.warnings.set(path + message, [path, message]),
    };
  }

  expand(figure: Figure, axisTypes?: ReadonlyMap<string, AxisType>, known?: Family[]): Expansion {
    try {
      return expandFamilies(
        figure,
        axisTypes ? { ...this.options, axisTypes } : this.options,
        known,
      );
    } catch (error) {
      throw error instanceof TransformError ? new Refusal(error.path, error.message) : error;
    }
  }

  flatten(expansion: Expansion, seating?: Seating): Flattened {
    const flat = flattenExpansion(expansion, seating, this.targets);
    if (!atLeast(this.options.release!, '1.42')) keepErrorBarColors(flat);
    if (!atLeast(this.options.release!, '1.43')) keepColorScales(flat);
    if (this.#keepsBins) pinExpandedBins(flat, this.options.release!, this.options.restyled!);
    return flat;
  }
}

/** Until 1.41 error bars took the colourway's colour, even on a trace with a colour of its own. */
function keepErrorBarColors({ figure, origins }: Flattened): void {
  figure.data.forEach((trace, index) => {
    const isColored = getPath(trace, 'line.color') ?? getPath(trace, 'marker.color');
    if (!isColored || !typeOf(trace).startsWith('scatter')) return;
    // The others copy the style of the last one.
    const key = ['error_z', 'error_y', 'error_x'].find((one) => trace[one]);
    if (!key || getPath(trace, [key, 'color'])) return;
    figure.data[index] = withValue(trace, [key, 'color'], origins[index]!.color);
  });
}

/** Until 1.43 the values before any filter or aggregate chose an automatic colour scale for good. */
function keepColorScales({ figure, origins, expansion }: Flattened): void {
  origins.forEach(({ input, part }, index) => {
    const { groups, parts } = expansion.families[input]!;
    const [trace, group] = [figure.data[index]!, part && groups[parts.indexOf(part)]];
    if (!group || group === part) return;
    for (const path of scaledPathsOf(trace).filter((one) => group.column(one)))
      keepScale(trace, group.toTrace(), path, getPath(trace, path));
  });
}
