import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Figure } from '../../src/figure/types.js';
import { migrate } from '../../src/index.js';
import { CLI, costsAtMost, node, race, type Benchmark, type Row } from '../measure.js';
import { aggregate, column, filter, groupby, smallFigure } from '../workloads.js';
import { smallFigureLines, table } from '../workloads.js';

/** The smaller size already outgrows the young generation, in which V8 collects garbage for free. */
const SHAPES: [unit: string, size: number, build: (size: number) => Figure, from?: string][] = [
  [
    'rows',
    100_000,
    (rows) => ({ data: [{ ...table(rows), transforms: [groupby(rows, 4), aggregate(rows, 99)] }] }),
  ],
  ['traces', 3000, (traces) => ({ data: column(traces, (at) => smallFigure(at).data[0]!) })],
  [
    'subplots',
    2000,
    (subplots) => ({
      data: column(subplots, (at) => ({
        ...smallFigure(at).data[0],
        xaxis: `x${at + 1}`,
        yaxis: `y${at + 1}`,
      })),
    }),
  ],
  [
    'groups',
    5000,
    (groups) => ({ data: [{ ...table(groups * 10), transforms: [groupby(groups * 10, groups)] }] }),
  ],
  [
    'frames',
    100,
    (frames) => ({
      data: [{ ...table(100), transforms: [filter()] }],
      frames: column(frames, (at) => ({
        name: `${at}`,
        data: [{ transforms: [{ value: (at * 90) / frames }] }],
      })),
    }),
  ],
  [
    'stacked 1.41 histograms',
    200,
    (traces) => ({
      data: column(traces, (at) => ({ type: 'histogram', x: table(100, at).y })),
      layout: { barmode: 'stack' },
    }),
    '1.41',
  ],
];

export const scaling: Benchmark = async (scratch) => {
  const rows: Row[] = [];
  const measure = async (unit: string, size: number, task: (size: number) => () => unknown) => {
    const work = `${(size * 10).toLocaleString('en')} ${unit} / a tenth of them`;
    rows.push(costsAtMost(12, work, await race(5, task(size * 10), task(size))));
  };
  for (const [unit, size, build, from = '2'] of SHAPES) {
    await measure(unit, size, (count) => {
      const figure = build(count);
      return () => {
        const { status, reasons } = migrate(figure, { from });
        if (status === 'failed') throw new Error(reasons[0]!.message);
      };
    });
  }
  await measure('lines', 5000, (count) => {
    const input = join(scratch, `${count}.jsonl`);
    writeFileSync(input, smallFigureLines(count));
    return () => node([CLI, 'migrate', input, '--jobs', '1']);
  });
  return rows;
};
