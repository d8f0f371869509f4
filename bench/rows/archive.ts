import { appendFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openWindow } from '../../src/engine/page.js';
import { bundleOf } from '../../src/engine/releases.js';
import { intoWindow } from '../../src/engine/transfer.js';
import { baselineScript, CLI, costsAtMost, fasterBy, memoryOf, node, race } from '../measure.js';
import type { Benchmark, Row } from '../measure.js';
import {
  column,
  notebook,
  PLOTLY_PY_TEMPLATE,
  pythonLines,
  smallFigure,
  smallFigureLines,
} from '../workloads.js';

const FIGURES = 20_000;
/** Drawing all of them would take a quarter of an hour, so a sample is timed and scaled up. */
const DRAWN = 50;

export const lines: Benchmark = async (scratch) => {
  const tasksFor = (name: string, text: string): [() => unknown, () => unknown] => {
    const input = join(scratch, name);
    writeFileSync(input, text);
    return [
      () => node([CLI, 'migrate', input, '--from', '2', '--out', join(scratch, 'out')]),
      () => node([baselineScript('parse-lines'), input, join(scratch, 'parsed.jsonl')]),
    ];
  };
  const { window, Plotly } = openWindow(bundleOf('2'), { stock: true });
  const gd = window.document.body.appendChild(window.document.createElement('div'));
  const drawAndSave = async (): Promise<void> => {
    for (const figure of column(DRAWN, smallFigure)) {
      const { _fullData } = await Plotly.newPlot(gd, intoWindow(window, figure));
      const line = `${JSON.stringify(_fullData, ['type', 'name', 'x', 'y'])}\n`;
      appendFileSync(join(scratch, 'drawn.jsonl'), line);
    }
  };
  // A long run would pay for warming up only once.
  await race(3, drawAndSave);
  const plain = tasksFor('plain.jsonl', smallFigureLines(FIGURES));
  const [ours, parsing, drawing] = await race(9, ...plain, drawAndSave);
  window.close();
  const python = await race(9, ...tasksFor('python.jsonl', pythonLines(FIGURES)));
  return [
    fasterBy(500, '20,000 small figures / draw and save on 2.35.3', [
      ours,
      (drawing * FIGURES) / DRAWN,
    ]),
    costsAtMost(4, '20,000 small figures / parse and stringify', [ours, parsing]),
    costsAtMost(4, 'the same as Python writes them (`3.0`) / parse and stringify', python),
  ];
};

export const notebooks: Benchmark = async (scratch) => {
  const rows: Row[] = [];
  // Each folder is written over the one before.
  for (const [count, kind, template] of [
    [2000, 'notebooks'],
    [2000, "notebooks with plotly.py's template", PLOTLY_PY_TEMPLATE],
    [10_000, 'notebooks'],
  ] as const) {
    for (let at = 0; at < count; at++)
      writeFileSync(join(scratch, `${at}.ipynb`), notebook(at, template));
    const times = await race(
      9,
      () => node([CLI, 'migrate', scratch]),
      () => node([baselineScript('parse-folder'), scratch]),
    );
    const work = `${count.toLocaleString('en')} ${kind}, 5% to migrate / read and parse`;
    rows.push(costsAtMost(1.5, work, times));
  }
  return rows;
};

export const start: Benchmark = async (scratch) => {
  const input = join(scratch, 'figure.json');
  writeFileSync(input, JSON.stringify(smallFigure(4), null, 2));
  const times = await race(
    21,
    () => node([CLI, 'migrate', input]),
    () => node(['-e', '0']),
  );
  return [costsAtMost(4, 'one small file / `node -e 0`', times)];
};

export const gigabyte: Benchmark = async (scratch) => {
  const [input, block] = [join(scratch, 'large.jsonl'), smallFigureLines(FIGURES)];
  do appendFileSync(input, block);
  while (statSync(input).size < 1e9);
  const samples = await memoryOf([CLI, 'migrate', input, '--out', join(scratch, 'out')]);
  const peak = Math.max(...samples);
  const [work, ours] = ['1 GB of JSON Lines, peak memory', `${peak.toFixed(0)} MB`];
  return [{ work, ours, baseline: '', ratio: '', goal: 'under 300 MB', met: peak < 300 }];
};
