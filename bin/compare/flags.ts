import type { InferredOptionTypes, Options } from 'yargs';

const text = { type: 'string', requiresArg: true } as const;

export const COMPARE_FLAGS = {
  migrated: {
    type: 'boolean',
    describe: 'Migrate each figure first, to find what figshift misses',
  },
  seed: { ...text, default: '1', describe: 'Chooses the generated figures' },
  runs: { ...text, describe: "Random figures, after those for the schema's changes (default 400)" },
  shard: { ...text, describe: 'Take part i/n of the figures' },
  browser: { type: 'boolean', describe: 'Draw in Chromium, which paints WebGL and 3D too' },
  format: {
    ...text,
    choices: ['text', 'json', 'junit', 'github'],
    default: 'text',
    describe: 'How to report',
  },
  report: { ...text, describe: 'Write a page with pictures to this HTML file' },
} as const satisfies Record<string, Options>;

export type CompareFlags = InferredOptionTypes<typeof COMPARE_FLAGS> & { old: string; new: string };
