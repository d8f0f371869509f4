// The headline workload: small figures of the kinds that people store.
import type { Figure, Trace } from '../src/figure/types.js';
import { column, PLOTLY_PY_TEMPLATE, random } from './workloads.js';

const ROWS = 20;
const REGIONS = ['north', 'south', 'east', 'west'];
const PRODUCTS = ['tea', 'coffee', 'cocoa', 'juice', 'water'];
const YEARS = [2019, 2020, 2021];
const DAY = 86_400_000;

/** The columns and choices of one figure. */
class Sampler {
  readonly #next: () => number;

  constructor(seed: number) {
    this.#next = random(seed);
    // The first numbers of neighbouring seeds are close together.
    column(3, this.#next);
  }

  chance(share: number): boolean {
    return this.#next() < share;
  }

  one<T>(values: readonly T[]): T {
    return values[Math.floor(this.#next() * values.length)]!;
  }

  labels<T>(values: readonly T[]): T[] {
    return column(ROWS, (row) => values[row] ?? this.one(values));
  }

  amounts(rows = ROWS): number[] {
    return column(rows, () => Math.round((this.#next() + this.#next()) * 5000) / 100);
  }

  dates(): string[] {
    const first = Date.UTC(this.one(YEARS), 0, 1) + Math.floor(this.#next() * 300) * DAY;
    return column(ROWS, (row) => new Date(first + row * 7 * DAY).toISOString().slice(0, 10));
  }
}

const keep = (target: unknown, operation: string, value: unknown): Trace => ({
  type: 'filter',
  target,
  operation,
  value,
});
const byRegion = (sample: Sampler): Trace => ({ type: 'groupby', groups: sample.labels(REGIONS) });
const total = (groups: string, target: string, func: string): Trace => ({
  type: 'aggregate',
  groups,
  aggregations: [{ target, func }],
});

function timeSeries(sample: Sampler): Figure {
  const x = sample.dates();
  const recent = sample.chance(0.5) ? { transforms: [keep('x', '>=', x[5])] } : {};
  const line = (name: string): Trace => ({ type: 'scatter', mode: 'lines', name, x });
  const names = REGIONS.slice(0, sample.one([2, 3]));
  return { data: names.map((name) => ({ ...line(name), y: sample.amounts(), ...recent })) };
}

function totals(sample: Sampler): Figure {
  const transforms = sample.one([
    [keep('y', '>', 20), total('x', 'y', 'sum'), { type: 'sort', target: 'y' }],
    [byRegion(sample), total('x', 'y', 'avg')],
  ]);
  const bars = { type: 'bar', x: sample.labels(PRODUCTS), y: sample.amounts(), transforms };
  const goal = { type: 'scatter', name: 'goal', x: PRODUCTS, y: sample.amounts(PRODUCTS.length) };
  return { data: [bars, goal], layout: { barmode: sample.one(['group', 'stack']) } };
}

function histograms(sample: Sampler): Figure {
  const histogram = (name: string): Trace => ({ type: 'histogram', name, x: sample.amounts(40) });
  const grouped = { type: 'histogram', x: sample.amounts(), transforms: [byRegion(sample)] };
  const data = sample.one([
    [grouped],
    [histogram('before'), histogram('after')],
    [histogram('before'), histogram('after')].map((trace) => ({ ...trace, autobinx: true })),
  ]);
  return { data, layout: { barmode: sample.one(['stack', 'overlay']) } };
}

function bubbles(sample: Sampler): Figure {
  const points = { x: sample.amounts(), y: sample.amounts(), text: sample.labels(PRODUCTS) };
  const marker = { size: sample.amounts(), sizemode: 'area' };
  const transforms = [keep('y', '>', 20), byRegion(sample)];
  return { data: [{ type: 'scatter', mode: 'markers', ...points, marker, transforms }] };
}

function yearMenu(sample: Sampler): Figure {
  const transforms = [keep(sample.labels(YEARS), '=', YEARS[0]), total('x', 'y', 'sum')];
  const buttons = YEARS.map((year) => ({
    label: `${year}`,
    method: 'restyle',
    args: ['transforms[0].value', year],
  }));
  const bars = { type: 'bar', x: sample.labels(PRODUCTS), y: sample.amounts(), transforms };
  return { data: [bars], layout: { updatemenus: [{ buttons }] } };
}

function boxes(sample: Sampler): Figure {
  const box = (name: string): Trace => ({ type: 'box', name, x: sample.labels(PRODUCTS) });
  const data = REGIONS.slice(0, 2).map((name) => ({ ...box(name), y: sample.amounts() }));
  return { data, layout: { boxmode: 'group' } };
}

function pie(sample: Sampler): Figure {
  const slices = { labels: sample.labels(PRODUCTS), values: sample.amounts() };
  return { data: [{ type: 'pie', ...slices, transforms: [total('labels', 'values', 'avg')] }] };
}

function heatmap(sample: Sampler): Figure {
  const z = REGIONS.map(() => sample.amounts(PRODUCTS.length));
  return { data: [{ type: 'heatmap', x: PRODUCTS, y: REGIONS, z, colorscale: 'Viridis' }] };
}

/** Of each twenty figures, how many are of each kind. */
const KINDS = (
  [
    [5, timeSeries],
    [4, totals],
    [3, histograms],
    [2, bubbles],
    [2, yearMenu],
    [2, boxes],
    [1, pie],
    [1, heatmap],
  ] as const
).flatMap(([count, kind]) => column(count, () => kind));

/** One in four comes from plotly.py, with its template. Of the rest, half have titles as strings. */
export function mixedFigure(seed: number): Figure {
  const sample = new Sampler(seed);
  const { data, layout } = KINDS[seed % KINDS.length]!(sample);
  const template = sample.chance(0.25) ? PLOTLY_PY_TEMPLATE : undefined;
  const title = !template && sample.chance(0.5) ? String : (text: string) => ({ text });
  const titles = { title: title(`Figure ${seed}`), yaxis: { title: title('sales') } };
  return { data, layout: { ...titles, ...layout, ...(template && { template }) } };
}

export function mixedLines(count: number): string {
  return column(count, (seed) => `${JSON.stringify(mixedFigure(seed))}\n`).join('');
}
