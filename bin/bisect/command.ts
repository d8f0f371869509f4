import type { CommandModule } from 'yargs';
import { BISECT_FLAGS, type BisectFlags } from './flags.js';

export const bisectCommand: CommandModule<object, BisectFlags> = {
  command: 'bisect <file>',
  describe: 'Name the first release of plotly.js that draws a figure otherwise',
  builder: (yargs) =>
    yargs
      .positional('file', {
        type: 'string',
        demandOption: true,
        describe: 'A file that migrate reads',
      })
      .options(BISECT_FLAGS)
      .example('$0 bisect chart.json --from 2.12.1', 'Which release changed this chart?')
      .epilogue('Exit 0: a release was named, or none differs. 2: could not run.'),
  async handler(flags) {
    const { runBisect } = await import('./run.js');
    await runBisect(flags);
  },
};
