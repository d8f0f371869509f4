import type { InferredOptionTypes, Options } from 'yargs';

const text = { type: 'string', requiresArg: true } as const;

export const BISECT_FLAGS = {
  from: {
    ...text,
    demandOption: true,
    describe: 'A release that draws the figure as it should be',
  },
  to: { ...text, describe: 'The last release to try; by default the latest' },
  by: {
    ...text,
    choices: ['chart', 'hover', 'look', 'modebar'],
    describe: 'What to follow; by default the first of these that differs at --to',
  },
  figure: { ...text, describe: 'Which figure, from 1, if the file has several' },
  browser: { type: 'boolean', describe: 'Draw in Chromium, which paints WebGL and 3D too' },
  format: { ...text, choices: ['text', 'json'], default: 'text', describe: 'How to report' },
} as const satisfies Record<string, Options>;

export type BisectFlags = InferredOptionTypes<typeof BISECT_FLAGS> & { file: string };
