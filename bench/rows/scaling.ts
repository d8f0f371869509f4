import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Figure, Frame, Trace } from '../../src/figure/types.js';
import { migrate } from '../../src/index.js';
import { CLI, costsAtMost, node, race, type Benchmark, type Row } from '../measure.js';
import { aggregate, column, filter, groupby, smallFigure } from '../workloads.js';
import { smallFigureLines, table } from '../workloads.js';

const byRow = { type: 'filter', target: column(20, (row) => row), operation: '>', value: 4 };

/** Types and settings whose rules look at the other traces. */
const KINDS: Trace[] = [
  { type: 'scatter', stackgroup: 'all' },
  { type: 'scatter', mode: 'markers', selectedpoints: [7] },
  { type: 'bar', text: 'note' },
  { type: 'box', x: undefined },
  { type: 'violin', x: undefined },
  { type: 'pie', values: column(20, (row) => row), labels: column(20, String) },
  { type: 'histogram', y: undefined },
];

function mixedTraces(count: number): Trace[] {
  return column(count, (at) => ({
    ...table(20, at),
    ...KINDS[at % KINDS.length],
    transforms: [byRow],
  }));
}

function onSubplots(data: Trace[]): Trace[] {
  return data.map((trace, at) => ({ ...trace, xaxis: `x${at + 1}`, yaxis: `y${at + 1}` }));
}

function framesOf(count: number, traceAt: (at: number) => Trace): Frame[] {
  return column(count, (at) => ({ name: `${at}`, data: [traceAt(at)] }));
}

const menu = { buttons: [2, 9].map((value) => ({ args: ['transforms[0].value', value] })) };
const histogram = (at: number): Trace => ({ type: 'histogram', x: table(100, at).y });

function withMenuEach(traces: number): Figure {
  const menuOf = (at: number): object => ({
    buttons: menu.buttons.map(({ args }) => ({ args: [...args, [at]] })),
  });
  const data = column(traces, (at) => ({ ...table(20, at), transforms: [byRow] }));
  return { data, layout: { updatemenus: column(traces, menuOf) } };
}

const SHAPES: [unit: string, size: number, build: (size: number) => Figure, from?: string][] = [
  [
    'rows',
    100_000,
    (rows) => ({ data: [{ ...table(rows), transforms: [groupby(rows, 4), aggregate(rows, 99)] }] }),
  ],
  ['traces', 3000, (traces) => ({ data: column(traces, (at) => smallFigure(at).data[0]!) })],
  ['traces of six types', 500, (traces) => ({ data: mixedTraces(traces) })],
  ['such traces from 1.41', 500, (traces) => ({ data: mixedTraces(traces) }), '1.41'],
  [
    'such traces under a menu',
    200,
    (traces) => ({ data: mixedTraces(traces), layout: { updatemenus: [menu] } }),
  ],
  ['such traces on a subplot each', 500, (traces) => ({ data: onSubplots(mixedTraces(traces)) })],
  [
    'groups',
    5000,
    (groups) => ({ data: [{ ...table(groups * 10), transforms: [groupby(groups * 10, groups)] }] }),
  ],
  [
    'frames',
    200,
    (count) => ({
      data: [{ ...table(100), transforms: [filter()] }],
      frames: framesOf(count, (at) => ({ transforms: [{ value: (at * 90) / count }] })),
    }),
  ],
  [
    'frames of a 1.41 histogram',
    200,
    (count) => ({ data: [histogram(0)], frames: framesOf(count, histogram) }),
    '1.41',
  ],
  [
    'stacked 1.41 histograms',
    200,
    (traces) => ({ data: column(traces, histogram), layout: { barmode: 'stack' } }),
    '1.41',
  ],
  // More than 100 are refused, which has a row of its own.
  ['traces with a menu each', 10, withMenuEach],
  [
    'hidden 1.41 histograms',
    30,
    (traces) => ({
      data: column(traces, (at) => ({ ...histogram(at), visible: at === 0 || 'legendonly' })),
      layout: { barmode: 'stack' },
    }),
    '1.41',
  ],
];

export const scaling: Benchmark = async (scratch) => {
  const rows: Row[] = [];
  const measure = async (unit: string, size: number, task: (size: number) => () => unknown) => {
    const work = `${(size * 10).toLocaleString('en')} ${unit} / a tenth of them`;
    const small = task(size);
    // The median of single short runs would be one in which no garbage happened to be collected.
    const [large, ten] = await race(3, task(size * 10), async () => {
      for (let run = 0; run < 10; run++) await small();
    });
    rows.push(costsAtMost(12, work, [large, ten / 10]));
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
  await measure('traces with a menu each, refused', 300, (count) => {
    const figure = withMenuEach(count);
    return () => {
      if (migrate(figure, { from: '2' }).status !== 'failed') throw new Error('It was not refused');
    };
  });
  await measure('lines', 5000, (count) => {
    const input = join(scratch, `${count}.jsonl`);
    writeFileSync(input, smallFigureLines(count));
    return () => node([CLI, 'migrate', input, '--jobs', '1']);
  });
  return rows;
};
