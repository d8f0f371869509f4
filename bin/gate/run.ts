import { availableParallelism } from 'node:os';
import { DEVIATIONS } from '../../properties/deviations.js';
import { FIGURES_UNCHANGED } from '../../properties/gate/figures.js';
import { gate, type GateSettings } from '../../properties/gate/gate.js';
import type { Violation } from '../../properties/gate/result.js';
import { INVARIANTS } from '../../properties/invariants/all.js';
import { formatGithub } from '../../properties/output/github.js';
import { formatJson } from '../../properties/output/json.js';
import { formatJunit } from '../../properties/output/junit.js';
import { formatText } from '../../properties/output/text.js';
import { parseShard } from '../../src/batch/shard.js';
import { clearCount, showCount } from '../count.js';
import { commandLine } from '../replay.js';
import { wholeNumber } from '../whole-number.js';
import type { GateFlags } from './flags.js';

const FORMATS = { text: formatText, json: formatJson, junit: formatJunit, github: formatGithub };
const MOST_JOBS = 64;

/** Runs `figshift gate` and gives its exit code. */
export async function runGate(flags: GateFlags): Promise<number> {
  if (flags.list) {
    process.stdout.write(listing(flags.format));
    return 0;
  }
  const result = await gate({ ...settingsOf(flags), onProgress: showCount('cases') });
  clearCount();
  const replay = (violation: Violation): string =>
    replayCommand({ ...flags, plotly: result.plotly.name }, violation);
  process.stdout.write(FORMATS[flags.format](result, replay));
  if (result.violations.length > 0) return 1;
  return result.errors.length > 0 ? 2 : 0;
}

function settingsOf(flags: GateFlags): GateSettings {
  const { plotly, figures, against, replay, strict, baseline, bail } = flags;
  const only = flags.only?.flatMap((names) => names.split(','));
  const updateBaseline = flags['update-baseline'];
  if (updateBaseline && baseline === undefined)
    throw new Error('--update-baseline needs --baseline FILE');
  if (updateBaseline && bail)
    throw new Error('--update-baseline needs every violation, so it cannot --bail');
  if (against !== undefined && !figures) throw new Error('--against needs --figures to compare');
  if (!figures && only?.includes(FIGURES_UNCHANGED.name)) {
    throw new Error(`${FIGURES_UNCHANGED.name} needs --figures to compare`);
  }
  return {
    ...{ plotly, only, figures, against, replay, strict, baseline, updateBaseline, bail },
    seed: wholeNumber('seed', flags.seed),
    runs: wholeNumber('runs', flags.runs, 1, 100_000),
    jobs: wholeNumber('jobs', flags.jobs, 1, MOST_JOBS) ?? Math.min(2, availableParallelism()),
    shard: flags.shard === undefined ? undefined : parseShard(flags.shard),
  };
}

function replayCommand(flags: GateFlags, { invariant, deviation, file }: Violation): string {
  const { plotly, seed, runs, shard, replay, baseline, against } = flags;
  const source = file === undefined ? { seed, runs, shard, replay } : { figures: file, against };
  return commandLine(['gate'], {
    plotly,
    ...source,
    baseline,
    only: invariant,
    strict: !!deviation,
  });
}

function listing(format: string): string {
  const invariants = [...INVARIANTS, FIGURES_UNCHANGED].map(({ name, statement }) => ({
    name,
    statement,
  }));
  if (format === 'json')
    return `${JSON.stringify({ invariants, deviations: DEVIATIONS }, null, 2)}\n`;
  return [
    'Invariants:',
    ...invariants.map(({ name, statement }) => `  ${name}\n    ${statement}`),
    '\nKnown deviations:',
    ...DEVIATIONS.map(({ name, since, until, explanation }) => {
      return `  ${name} (since ${since}${until ? `, before ${until}` : ''})\n    ${explanation}`;
    }),
    '',
  ].join('\n');
}
