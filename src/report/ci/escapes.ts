import { printable } from '../text.js';

/** One line that GitHub Actions shows as an annotation. */
export function workflowCommand(level: string, message: string, properties: object): string {
  const listed = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${percentEscaped(String(value), /[%\n:,]/g)}`);
  return `::${level} ${listed.join(',')}::${percentEscaped(message, /[%\n]/g)}`;
}

function percentEscaped(text: string, special: RegExp): string {
  return printable(text, '\n').replace(
    special,
    (found) => `%${found.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
}

/** XML has no way to write control characters, lone surrogates or U+FFFE and U+FFFF. */
export function xmlText(text: string, keep = ''): string {
  return printable(text, keep)
    .replace(/[\p{Surrogate}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`);
}
