import { compareDrawings } from '../../src/drawing/compare.js';
import type { Picture } from '../../src/engine/picture/types.js';
import type { Releases } from '../../src/engine/releases.js';
import type { Figure, Layout } from '../../src/figure/types.js';
import { migrate } from '../../src/migrate/migrate.js';
import type { MigrateResult } from '../../src/migrate/types.js';
import { applyCall } from '../../src/model/plot/apply.js';
import type { Call } from '../../src/model/plot/types.js';
import { sideBySide, whyNoPicture } from '../../src/report/pictures/side-by-side.js';
import type { Example } from './examples.js';

/** An example as first drawn, or after one of its calls. */
export interface ExampleState {
  call?: Call;
  /** What a user would have stored at this moment, and its migration. */
  stored: Figure;
  migration: MigrateResult;
  pictures: [old: Picture, upgraded: Picture, migrated: Picture];
  upgradeKeepsChart: boolean;
  migrationKeepsChart: boolean;
}

const SIZE = { width: 290, height: 220 };
const OUTLINED = [{ marker: { line: { color: '#1c2330', width: 0.6 } } }];
const TICKED = { ticks: 'outside', ticklen: 3 };
/** For small charts. A template is never written into `gd.data`. */
const LOOKS = {
  data: { histogram: OUTLINED, bar: OUTLINED },
  layout: {
    margin: { l: 38, r: 14, t: 42, b: 30 },
    xaxis: TICKED,
    yaxis: TICKED,
    legend: { orientation: 'h', x: 0, y: 1.01, yanchor: 'bottom', traceorder: 'normal' },
  },
};

export async function statesOfExample(
  example: Example,
  releases: Releases,
): Promise<ExampleState[]> {
  const { from, figure, calls } = example;
  const [source, target] = [releases.get(from), releases.get('4')];
  const snapshots = calls.length > 0 ? await source.play(figure, calls) : [];
  const moments: ExampleState[] = [];
  let stored = figure;
  for (const [at, call] of [undefined, ...calls].entries()) {
    if (call) stored = { ...applyCall(stored, call), data: withoutUids(snapshots[at]!.data) };
    const migration = migrate(stored, { from });
    const input = { figure: dressed(figure), calls: calls.slice(0, at).map(dressedCall) };
    const subjects = [
      { release: source, ...input },
      { release: target, ...input },
      { release: target, figure: dressed(migration.figure), calls: [] },
    ];
    const taken = await sideBySide(subjects, SIZE);
    const problem = taken.map(whyNoPicture).find(Boolean);
    if (problem) throw new Error(`${example.heading}: ${problem}`);
    const pictures = taken as ExampleState['pictures'];
    const keeps = ({ drawing }: Picture): boolean =>
      compareDrawings(pictures[0].drawing, drawing).length === 0;
    const [upgradeKeepsChart, migrationKeepsChart] = [keeps(pictures[1]), keeps(pictures[2])];
    moments.push({ call, stored, migration, pictures, upgradeKeepsChart, migrationKeepsChart });
  }
  return moments;
}

/** Old releases make up a new `uid` on every run. */
export function withoutUids(data: Figure['data']): Figure['data'] {
  return data.map(({ uid: _, ...trace }) => trace);
}

function dressed(figure: Figure): Figure {
  return { ...figure, layout: { template: LOOKS, ...figure.layout } };
}

function dressedCall(call: Call): Call {
  if (call.method !== 'newPlot' && call.method !== 'react') return call;
  const [data, layout] = call.args as [Figure['data'], Layout?];
  return { method: call.method, args: [data, dressed({ data, layout }).layout] };
}
