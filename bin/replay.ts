import { shellWord } from './shell-word.js';

/** A call of figshift that can be pasted into a shell. Flags that are unset or false are left out. */
export function commandLine(
  words: string[],
  flags: Record<string, string | boolean | undefined>,
): string {
  const given = Object.entries(flags).flatMap(([flag, value]) => {
    if (typeof value !== 'string') return value ? [`--${flag}`] : [];
    return [`--${flag}${value.startsWith('-') ? '=' : ' '}${shellWord(value)}`];
  });
  return ['npx figshift', ...words.map(shellWord), ...given].join(' ');
}
