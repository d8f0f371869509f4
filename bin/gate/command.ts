import type { CommandModule } from 'yargs';
import { GATE_FLAGS, type GateFlags } from './flags.js';

export const gateCommand: CommandModule<object, GateFlags> = {
  command: 'gate',
  describe: 'Check a build of plotly.js against generative invariants',
  builder: (yargs) =>
    yargs
      .options(GATE_FLAGS)
      .example('$0 gate --plotly dist/plotly.js', 'Check your own build')
      .example(
        '$0 gate --plotly 4 --figures charts/ --against 2',
        'Would this upgrade change a chart?',
      )
      .epilogue('Exit 0: passed. 1: a violation. 2: could not run.'),
  async handler(flags) {
    const { runGate } = await import('./run.js');
    process.exitCode = await runGate(flags);
  },
};
