import type { CommandModule } from 'yargs';

interface ReportFlags {
  out: string;
  check: boolean | undefined;
}

export const reportCommand: CommandModule<object, ReportFlags> = {
  command: 'report',
  describe: 'Generate the pages on how plotly.js releases differ, from real runs',
  builder: (yargs) =>
    yargs
      .options({
        out: {
          type: 'string',
          requiresArg: true,
          default: 'reports',
          describe: 'The folder for the pages',
        },
        check: { type: 'boolean', describe: 'Write nothing, and exit 1 if the folder is stale' },
      })
      .example('$0 report', 'Generate reports/')
      .example('$0 report --check', 'Fail in CI when reports/ is stale')
      .epilogue('For a report on your own figures, see figshift migrate --report.'),
  async handler({ out, check }) {
    const { runReport } = await import('./run.js');
    process.exitCode = await runReport(out, !!check);
  },
};
