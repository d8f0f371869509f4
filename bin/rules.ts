import type { CommandModule } from 'yargs';

export const rulesCommand: CommandModule = {
  command: 'rules',
  describe: false,
  handler() {
    throw new Error('rules is not built yet');
  },
};
