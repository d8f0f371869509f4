import { cached } from '../../../figure/collections.js';
import { objectsIn, type Attributes, type Figure } from '../../../figure/types.js';
import type { Version } from '../../../figure/version.js';
import { DAY } from '../../axis/dates.js';
import { hasCategories } from '../../axis/resolved.js';
import { traceSetting } from '../../axis/settings.js';
import { readChart, type Chart } from '../chart.js';
import type { Dimension, BinKey, Size } from '../types.js';
import { checkBound, checkCount, checkSize, readBound } from '../values.js';
import type { Group } from './groups.js';

/** What a figure states about its bins. */
export class Explicit {
  readonly chart: Chart;
  /** The traces as they came, since freezing one must not alter what the next one gets. */
  readonly #given: Attributes[] = [];
  readonly #owners: Record<BinKey, Map<Group, Dimension | undefined>> = {
    start: new Map(),
    end: new Map(),
    size: new Map(),
  };

  constructor(figure: Figure, version: Version) {
    for (const [index, trace] of objectsIn(figure.data)) {
      // Principle 8: `autobinx: true` removes itself and the bins.
      for (const letter of ['x', 'y'].filter((one) => trace[`autobin${one}`])) {
        delete trace[`autobin${letter}`];
        delete trace[`${letter}bins`];
      }
      this.#given[index] = { ...trace };
    }
    this.chart = readChart(figure, version);
  }

  firstWith(part: BinKey, group: Group): Dimension | undefined {
    return cached(this.#owners[part], group, () =>
      group.find((member) => this.explicit(member, `${member.letter}bins.${part}`) != null),
    );
  }

  /** A size that makes no sense counts as 1, or a day. Categories are binned whole. */
  explicitSize(group: Group): Size | undefined {
    const owner = this.firstWith('size', group);
    const stated = owner && this.explicit(owner, `${owner.letter}bins.size`);
    if (!owner || !stated) return undefined;
    const size = checkSize(stated, owner) ?? (owner.axis.type === 'date' ? DAY : 1);
    return hasCategories(owner.axis) ? Math.max(1, Math.round(size as number)) : size;
  }

  explicitCount(group: Group): number {
    const owner =
      group.find((one) => this.explicit(one, `nbins${one.letter}`) != null) ?? group[0]!;
    return checkCount(traceSetting(owner.histogram.trace, `nbins${owner.letter}`));
  }

  /** NaN unless the trace has a valid one. */
  bound(dimension: Dimension, part: 'start' | 'end'): number {
    const stated = this.explicit(dimension, `${dimension.letter}bins.${part}`);
    return readBound(checkBound(stated, dimension), dimension);
  }

  /** What the trace says, or else its template. */
  explicit(dimension: Dimension, path: string): unknown {
    return this.offered(dimension, path).find((value) => value != null);
  }

  offered({ histogram: { trace } }: Dimension, path: string): unknown[] {
    return traceSetting({ ...trace, own: this.#given[trace.index]! }, path);
  }
}
