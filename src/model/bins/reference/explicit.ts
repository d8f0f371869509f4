import { cached } from '../../../figure/collections.js';
import { objectsIn, type Figure } from '../../../figure/types.js';
import type { Version } from '../../../figure/version.js';
import { DAY } from '../../axis/dates.js';
import { hasCategories } from '../../axis/resolved.js';
import { traceSetting, type TemplatedTrace } from '../../axis/settings.js';
import { readChart, type Chart } from '../chart.js';
import type { Dimension, BinKey, Size } from '../types.js';
import { checkBound, checkCount, checkSize, readBound } from '../values.js';
import type { Group } from './groups.js';

const BIN_PATHS = {
  x: { start: 'xbins.start', end: 'xbins.end', size: 'xbins.size' },
  y: { start: 'ybins.start', end: 'ybins.end', size: 'ybins.size' },
};

/** What a figure states about its bins. */
export class Explicit {
  readonly chart: Chart;
  /** The traces as they came, since freezing one must not alter what the next one gets. */
  readonly #given: TemplatedTrace[];
  readonly #owners: Record<BinKey, Map<Group, Dimension | undefined>> = {
    start: new Map(),
    end: new Map(),
    size: new Map(),
  };

  constructor(figure: Figure, version: Version) {
    for (const [, trace] of objectsIn(figure.data)) {
      // Principle 8: `autobinx: true` removes itself and the bins.
      if (trace.autobinx) for (const key of ['autobinx', 'xbins']) delete trace[key];
      if (trace.autobiny) for (const key of ['autobiny', 'ybins']) delete trace[key];
    }
    this.chart = readChart(figure, version);
    this.#given = this.chart.traces.map((trace) => ({ ...trace, own: { ...trace.own } }));
  }

  firstWith(part: BinKey, group: Group): Dimension | undefined {
    return cached(this.#owners[part], group, () =>
      group.find((member) => this.stated(member, part) != null),
    );
  }

  /** A size that makes no sense counts as 1, or a day. Categories are binned whole. */
  explicitSize(group: Group): Size | undefined {
    const owner = this.firstWith('size', group);
    const stated = owner && this.stated(owner, 'size');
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
    const stated = this.stated(dimension, part);
    return stated === undefined ? NaN : readBound(checkBound(stated, dimension), dimension);
  }

  /** One part of its `xbins` or `ybins`. */
  stated(dimension: Dimension, part: BinKey): unknown {
    return this.explicit(dimension, BIN_PATHS[dimension.letter][part]);
  }

  /** What the trace says, or else its template. */
  explicit(dimension: Dimension, path: string): unknown {
    return this.offered(dimension, path).find((value) => value != null);
  }

  offered({ histogram: { trace } }: Dimension, path: string): unknown[] {
    return traceSetting(this.#given[trace.index]!, path);
  }
}
