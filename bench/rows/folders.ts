import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { baselineScript, CLI, costsAtMost, node, race } from '../measure.js';
import type { Benchmark, Row } from '../measure.js';
import { writeRepository } from '../repository.js';
import { notebook, PLOTLY_PY_TEMPLATE, smallFigure } from '../workloads.js';

const PUBLIC_FIGURES = fileURLToPath(new URL('../../../shared/figures', import.meta.url));

function besideReading(folder: string, how: string[], flags: string[] = []): Promise<number[]> {
  return race(
    5,
    () => node([CLI, 'migrate', folder, ...flags]),
    () => node([baselineScript('read-folder'), folder, ...how]),
  );
}

export const notebooks: Benchmark = async (scratch) => {
  const rows: Row[] = [];
  // The second folder is written over the first.
  for (const [kind, template] of [
    [', 5% to migrate', undefined],
    [" with plotly.py's template, which all need an edit", PLOTLY_PY_TEMPLATE],
  ] as const) {
    for (let at = 0; at < 2000; at++)
      writeFileSync(join(scratch, `${at}.ipynb`), notebook(at, template));
    const work = `2,000 notebooks${kind} / read and parse`;
    rows.push(costsAtMost(1.5, work, await besideReading(scratch, ['parse'])));
  }
  return rows;
};

export const source: Benchmark = async (scratch) => {
  writeRepository(scratch, 10_000);
  return [
    costsAtMost(3, '10,000 source files, 1% with plots / read', await besideReading(scratch, [])),
  ];
};

export const corpus: Benchmark = async () => {
  const rows: Row[] = [];
  for (const [name, from] of existsSync(PUBLIC_FIGURES)
    ? [
        ['v1.39', '1.41'],
        ['v2.35-more', '2'],
      ]
    : []) {
    const folder = join(PUBLIC_FIGURES, name!);
    const work = `${readdirSync(folder).length} of plotly.js's own test figures, from ${from} / read and parse`;
    rows.push(
      costsAtMost(undefined, work, await besideReading(folder, ['parse'], ['--from', from!])),
    );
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
