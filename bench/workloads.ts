import { readFileSync } from 'node:fs';
import type { Figure, Trace } from '../src/figure/types.js';

/** What plotly.py puts into every figure. */
export const PLOTLY_PY_TEMPLATE = JSON.parse(
  readFileSync(new URL('fixtures/plotly.py/plotly.json', import.meta.url), 'utf8'),
) as object;

const REGIONS = ['north', 'south', 'east', 'west'];

/** Numbers in [0, 1) that are the same on every run. */
export function random(seed: number): () => number {
  let state = (seed * 7919 + 1) % 2147483647;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export function column<T>(rows: number, valueAt: (row: number) => T): T[] {
  return Array.from({ length: rows }, (_, row) => valueAt(row));
}

export function table(rows: number, seed = 1): { x: number[]; y: number[] } {
  const next = random(seed);
  return { x: column(rows, (row) => row), y: column(rows, () => Math.round(next() * 1e4) / 100) };
}

export const filter = (value = 30): Trace => ({
  type: 'filter',
  target: 'y',
  operation: '>',
  value,
});

export const groupby = (rows: number, groups: number): Trace => ({
  type: 'groupby',
  groups: column(rows, (row) => REGIONS[row % groups] ?? `region ${row % groups}`),
});

export const aggregate = (rows: number, groups: number): Trace => ({
  type: 'aggregate',
  groups: column(rows, (row) => row % groups),
  aggregations: [{ target: 'y', func: 'avg' }],
});

/** Twenty rows, under each of the four transforms and a chain in turn. */
export function smallFigure(seed: number): Figure {
  const transforms = [
    [filter()],
    [groupby(20, 3)],
    [aggregate(20, 4)],
    [{ type: 'sort', target: 'y', order: 'descending' }],
    [filter(), groupby(20, 3)],
  ][seed % 5];
  return {
    data: [{ type: 'scatter', mode: 'markers', name: 'sales', ...table(20, seed), transforms }],
    layout: { title: { text: `Figure ${seed}` }, xaxis: { title: { text: 'day' } } },
  };
}

export function smallFigureLines(count: number): string {
  return column(count, (seed) => `${JSON.stringify(smallFigure(seed))}\n`).join('');
}

/** Code, tables, an image and two charts. One notebook in twenty has a transform. */
export function notebook(seed: number, template?: object): string {
  const next = random(seed);
  const chart = (transforms?: Trace[]): object => ({
    'application/vnd.plotly.v1+json': {
      data: [{ type: 'scatter', ...table(500, seed), transforms }],
      layout: { title: { text: 'Sales' }, template },
    },
  });
  const rows = (): string[] => column(20, (row) => `<tr><td>${row}</td><td>${next()}</td></tr>\n`);
  const outputs = [
    chart(seed % 20 === 0 ? [filter()] : undefined),
    chart(),
    { 'image/png': Buffer.from(column(30_000, () => next() * 256)).toString('base64') },
    ...column(12, () => ({ 'text/html': ['<table>\n', ...rows(), '</table>'] })),
  ];
  const cells = outputs.map((data, at) => ({
    cell_type: 'code',
    execution_count: at + 1,
    metadata: {},
    outputs: [{ data, metadata: {}, output_type: 'display_data' }],
    source: column(8, (line) => `total_${line} = frame.groupby("region").sum()\n`),
  }));
  return JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 4 }, null, 1);
}
