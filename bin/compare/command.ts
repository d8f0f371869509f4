import type { CommandModule } from 'yargs';
import { COMPARE_FLAGS, type CompareFlags } from './flags.js';

const build = { type: 'string', demandOption: true } as const;

export const compareCommand: CommandModule<object, CompareFlags> = {
  command: 'compare <old> <new>',
  describe: 'Find what two builds of plotly.js draw differently, with generated figures',
  builder: (yargs) =>
    yargs
      .positional('old', {
        ...build,
        describe: 'A release such as 2 or 2.12.1, a bundle or a package',
      })
      .positional('new', { ...build, describe: 'Likewise' })
      .options(COMPARE_FLAGS)
      .example('$0 compare 2.12.1 4 --report changes.html', 'What would this upgrade change?')
      .example('$0 compare 4 dist/plotly.js', 'What does my fork change?')
      .example('$0 compare 2 4 --migrated', 'What does figshift miss?')
      .epilogue('Exit 0: no difference in content. 1: content differs. 2: could not run.'),
  async handler(flags) {
    const { runCompare } = await import('./run.js');
    process.exitCode = await runCompare(flags);
  },
};
