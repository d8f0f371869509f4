import type { CommandModule } from 'yargs';

export const migrateCommand: CommandModule = {
  command: 'migrate',
  describe: false,
  handler() {
    throw new Error('migrate is not built yet');
  },
};
