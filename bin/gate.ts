import type { CommandModule } from 'yargs';

export const gateCommand: CommandModule = {
  command: 'gate',
  describe: false,
  handler() {
    throw new Error('gate is not built yet');
  },
};
