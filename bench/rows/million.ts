import { bin } from 'd3-array';
import { binReference } from '../../src/bins/reference/reference.js';
import { openPage } from '../../src/engine/page.js';
import { guardPainting, STOPPED } from '../../src/engine/painting.js';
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

export const transforms: Benchmark = async () => {
  const { window, Plotly } = openPage(bundleOf('2'), { stock: true });
  const secondsOnRelease = async (figure: Figure): Promise<number> => {
    const [gd, own] = [window.document.createElement('div'), intoWindow(window, figure)];
    guardPainting(gd, true);
    const unlessStopped = (error: unknown): unknown => error === STOPPED || Promise.reject(error);
    return (await race(1, () => Plotly.newPlot(gd, own).catch(unlessStopped)))[0];
  };
  const measure = async (work: string, rows: number, transform: Trace): Promise<Row> => {
    const figure = { data: [{ mode: 'markers', ...table(rows), transforms: [transform] }] };
    const [ours] = await race(5, () => {
      const { status, reasons } = migrate(figure, { from: '2' });
      if (status !== 'migrated') throw new Error(reasons[0]?.message);
    });
    return fasterBy(10, `${work} / 2.35.3, not painting`, [ours, await secondsOnRelease(figure)]);
  };
  const rows = [
    await measure('filter a million rows', MILLION, filter()),
    await measure('group a million rows by 10', MILLION, groupby(MILLION, 10)),
    await measure('aggregate 200,000 rows to 100', 200_000, aggregate(200_000, 100)),
  ];
  window.close();
  return rows;
};
