import type { CommandModule } from 'yargs';

export const explainCommand: CommandModule = {
  command: 'explain',
  describe: false,
  handler() {
    throw new Error('explain is not built yet');
  },
};
