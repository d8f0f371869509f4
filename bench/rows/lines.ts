import { appendFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openWindow } from '../../src/engine/page.js';
import { bundleOf } from '../../src/engine/releases.js';
import { intoWindow } from '../../src/engine/transfer.js';
import { baselineScript, CLI, costsAtMost, fasterBy, memoryOf, node, race } from '../measure.js';
import type { Benchmark } from '../measure.js';
import { mixedFigure, mixedLines } from '../mix.js';
import { column, smallFigureLines } from '../workloads.js';

const FIGURES = 20_000;
/** Drawing all of them would take half an hour, so a sample is timed and scaled up. */
const DRAWN = 60;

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
  const drawAndSave = async (): Promise<void> => {
    for (const figure of column(DRAWN, mixedFigure)) {
      const gd = window.document.body.appendChild(window.document.createElement('div'));
      const { _fullData } = await Plotly.newPlot(gd, intoWindow(window, figure));
      const line = `${JSON.stringify(_fullData, ['type', 'name', 'x', 'y'])}\n`;
      appendFileSync(join(scratch, 'drawn.jsonl'), line);
      Plotly.purge(gd);
      gd.remove();
    }
  };
  // A long run would pay for warming up only once.
  await race(2, drawAndSave);
  const mixed = tasksFor('mixed.jsonl', mixedLines(FIGURES));
  const [ours, parsing, drawing] = await race(3, ...mixed, drawAndSave);
  window.close();
  const simple = await race(3, ...tasksFor('simple.jsonl', smallFigureLines(FIGURES)));
  const drawingAll = (drawing * FIGURES) / DRAWN;
  return [
    fasterBy(300, '20,000 mixed figures / draw and save on 2.35.3', [ours, drawingAll]),
    costsAtMost(8, '20,000 mixed figures / parse and write', [ours, parsing]),
    costsAtMost(4, '20,000 figures of one scatter trace / parse and write', simple),
  ];
};

export const gigabyte: Benchmark = async (scratch) => {
  const [input, block] = [join(scratch, 'large.jsonl'), mixedLines(FIGURES)];
  do appendFileSync(input, block);
  while (statSync(input).size < 1e9);
  const samples = await memoryOf([CLI, 'migrate', input, '--out', join(scratch, 'out')]);
  const peak = Math.max(...samples);
  const [work, ours] = [
    '1 GB of mixed figures as JSON Lines, peak memory',
    `${peak.toFixed(0)} MB`,
  ];
  return [{ work, ours, baseline: '', ratio: '', goal: 'under 300 MB', met: peak < 300 }];
};
