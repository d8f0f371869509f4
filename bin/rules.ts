import type { CommandModule } from 'yargs';

interface Flags {
  format: 'text' | 'json';
}

const WIDTH = 100;

export const rulesCommand: CommandModule<object, Flags> = {
  command: 'rules',
  describe: 'List the rules, by the names that --only and --skip take',
  builder: (yargs) =>
    yargs.option('format', {
      choices: ['text', 'json'] as const,
      default: 'text' as const,
      requiresArg: true,
      describe: 'How to list them',
    }),
  async handler({ format }) {
    const { RULES } = await import('../src/migrate/rules/all.js');
    const rules = RULES.map(({ name, description }) => ({ name, description }));
    if (format === 'json') return console.log(JSON.stringify({ version: 1, rules }, null, 2));
    const indent = Math.max(...rules.map(({ name }) => name.length)) + 2;
    for (const { name, description } of rules) {
      const lines = wrap(description.replaceAll('`', ''), WIDTH - indent);
      console.log(name.padEnd(indent) + lines.join(`\n${' '.repeat(indent)}`));
    }
  },
};

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
