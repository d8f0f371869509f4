import { bin } from 'd3-array';
import { binReference } from '../../src/model/bins/reference/reference.js';
import { openWindow } from '../../src/engine/page.js';
import { guardPainting, STOPPED } from '../../src/engine/painting.js';
import type { Page } from '../../src/engine/plotly-types.js';
import { bundleOf } from '../../src/engine/releases.js';
import { intoWindow } from '../../src/engine/transfer.js';
import type { Figure, Trace } from '../../src/figure/types.js';
import { migrate } from '../../src/index.js';
import { fasterBy, race, type Benchmark, type Row } from '../measure.js';
import { aggregate, column, filter, groupby, random, table } from '../workloads.js';

const MILLION = 1_000_000;

export const bins: Benchmark = async () => {
  const next = random(1);
  const x = column(MILLION, () => next() + next() + next());
  const times = await race(
    9,
    () => binReference({ data: [{ type: 'histogram', x }] }, { samples: false }).draw(),
    () => bin()(x),
  );
  return [fasterBy(1, "bin a million samples / d3-array's `bin`", times)];
};

const TRANSFORMS: [work: string, rows: number, transform: () => Trace][] = [
  ['filter a million rows', MILLION, filter],
  ['group a million rows by 10', MILLION, () => groupby(MILLION, 10)],
  ['aggregate 200,000 rows to 100', 200_000, () => aggregate(200_000, 100)],
];

export const transforms: Benchmark = async () => {
  const figures = TRANSFORMS.map(([, rows, transform]) => ({
    data: [{ mode: 'markers', ...table(rows), transforms: [transform()] }],
  }));
  // Before the release is loaded, whose garbage would otherwise be collected in our time.
  const ours = await race(9, ...figures.map((figure) => () => migrateOrThrow(figure)));
  const page = openWindow(bundleOf('2'), { stock: true });
  const rows: Row[] = [];
  for (const [at, [work]] of TRANSFORMS.entries()) {
    const times = [ours[at]!, await secondsToCompute(page, figures[at]!)];
    rows.push(fasterBy(10, `${work} / 2.35.3, not painting`, times));
  }
  page.window.close();
  return rows;
};

function migrateOrThrow(figure: Figure): void {
  const { status, reasons } = migrate(figure, { from: '2' });
  if (status !== 'migrated') throw new Error(reasons[0]?.message);
}

async function secondsToCompute({ window, Plotly }: Page, figure: Figure): Promise<number> {
  const copies = column(3, () => intoWindow(window, figure));
  const unlessStopped = (error: unknown): unknown => error === STOPPED || Promise.reject(error);
  const [seconds] = await race(copies.length, () => {
    const gd = window.document.createElement('div');
    guardPainting(gd, true);
    return Plotly.newPlot(gd, copies.pop()).catch(unlessStopped);
  });
  return seconds;
}
