import type { InferredOptionTypes, Options } from 'yargs';

const text = { type: 'string', requiresArg: true } as const;
const list = { ...text, array: true } as const;
const [CHECKING, ACCEPTING, RUNNING] = ['What to check:', 'What to accept:', 'Running:'];

export const GATE_FLAGS = {
  plotly: {
    ...text,
    group: CHECKING,
    describe:
      "A release such as 2 or 2.12.1, reference, legacy, a bundle or a package; by default the project's own plotly.js, else 4",
  },
  only: { ...list, group: CHECKING, describe: 'Check only these invariants' },
  seed: { ...text, default: '1', group: CHECKING, describe: 'Chooses the generated cases' },
  runs: { ...text, group: CHECKING, describe: 'Cases from each suite; by default its own number' },
  figures: {
    ...list,
    group: CHECKING,
    describe: 'Stored figures to compare: files, folders or globs',
  },
  against: {
    ...text,
    group: CHECKING,
    describe: 'The release or bundle to compare them with; by default judged from each file',
  },
  replay: { ...text, group: CHECKING, describe: 'Check only the cases in a saved JSON report' },
  list: { type: 'boolean', group: CHECKING, describe: 'List the invariants and known deviations' },
  strict: { type: 'boolean', group: ACCEPTING, describe: 'Accept no known deviation' },
  baseline: { ...text, group: ACCEPTING, describe: 'A file of violations to accept' },
  'update-baseline': {
    type: 'boolean',
    group: ACCEPTING,
    describe: "Write this run's violations into that file",
  },
  format: {
    ...text,
    choices: ['text', 'json', 'junit', 'github'],
    default: 'text',
    group: RUNNING,
    describe: 'How to report',
  },
  bail: { type: 'boolean', group: RUNNING, describe: 'Stop at the first violation' },
  jobs: {
    ...text,
    group: RUNNING,
    describe: 'How many workers draw; by default 2, or 1 on one core',
  },
  shard: { ...text, group: RUNNING, describe: 'Take part i/n of the cases and figures' },
} as const satisfies Record<string, Options>;

export type GateFlags = InferredOptionTypes<typeof GATE_FLAGS>;
