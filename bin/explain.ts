import type { CommandModule } from 'yargs';

export const explainCommand: CommandModule = {
  command: 'explain',
  describe: 'Show the old and the new bins of each histogram, and why',
  builder: (yargs) =>
    yargs
      .usage(
        '$0 explain <files, folders, globs or ->\n\nShow the old and the new bins of each histogram, and the rule behind each value.',
      )
      // Inputs are taken from `_`, because yargs drops "-" from a declared positional.
      .strict(false)
      .strictOptions()
      .example('$0 explain old.json', 'Explain the histograms in a figure')
      .example('$0 explain analysis.ipynb', 'Or in a notebook or a page'),
  async handler(flags) {
    const names = flags._.slice(1).map(String);
    if (names.length === 0) throw new Error('Name a file to explain, or - for standard input.');
    const { explainFiles } = await import('../src/report/explain.js');
    process.exitCode = await explainFiles(names);
  },
};
