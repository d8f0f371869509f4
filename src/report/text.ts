import type { Location } from '../batch/outcome.js';
import type { Note } from '../migrate/types.js';
import type { Verification } from '../verify/verify.js';

/** Control characters, and those that reorder the text around them. */
const CONTROLS = String.raw`[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]`;
/** CI runners obey `##[` and `##vso[` anywhere in a line, and `::` at its start. */
const COMMAND_END = String.raw`\[(?<=##(?:vso)?\[)|:(?<=^\s*::)`;
const UNSAFE = new RegExp(`${CONTROLS}|${COMMAND_END}`, 'gm');

/** Text from a file or a file name, made unable to drive a terminal or a CI runner, or to forge a line. */
export function printable(text: string, keep = ''): string {
  if (text.search(UNSAFE) < 0) return text;
  return text.replace(UNSAFE, (found) =>
    keep.includes(found) ? found : `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function describeNote({ path, message }: Note): string {
  return path ? `${path}: ${message}` : message;
}

/** `page.html:12:3`, or `state.json widgets[2].figure`. */
export function describeLocation({ file, line, column, place }: Location): string {
  const position =
    line === undefined ? '' : column === undefined ? `:${line}` : `:${line}:${column}`;
  return printable(`${file === '-' ? '(stdin)' : file}${position}${place && ` ${place}`}`);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as ` on 2.35.3 and 4.3.1`: the releases that really drew, which may stand in for others. */
export function drawersOf({ drawnBy }: Verification): string {
  if (!drawnBy) return '';
  const releases = [...new Set([drawnBy.from, ...drawnBy.to])].join(' and ');
  return ` on ${releases}${drawnBy.in === 'chromium' ? ' in Chromium' : ''}`;
}
