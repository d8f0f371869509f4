import { isNumbers } from '../figure/arrays.js';
import type { Attributes } from '../figure/types.js';

/** Without escapes, and not an index as a key, which an object would move to its front. */
const STRING = /"(?!\d+":)[^"\\\ud800-\udfff]*"/.source;
/** Up to 15 digits survive being read, and from a millionth they are printed without an exponent. */
const NUMBER = /(?!-0[^.])-?(?:0|[1-9]\d{0,8})(?:\.\d{0,5}[1-9])?(?=[,\]}])/.source;
const MARK = /[{}[\]:]|,(?![\]}])/.source;
const SURELY_PLAIN = new RegExp(`^(?:${MARK}|${STRING}|${NUMBER}|true|false|null)*$`);
/** The pattern takes stack for each token. */
const LONGEST_MATCHED = 2 ** 14;

/**
 * Whether `JSON.stringify(value)` is `text`, from which the value was parsed. Most lines show it in
 * a fraction of the time of printing their numbers.
 */
export function isStringified(value: unknown, text: string): boolean {
  const isSure =
    text.length <= LONGEST_MATCHED && SURELY_PLAIN.test(text) && hasNoRepeatedKey(value, text);
  return isSure || JSON.stringify(value) === text;
}

function hasNoRepeatedKey(value: unknown, text: string): boolean {
  let colons = 0;
  for (let at = 0; (at = text.indexOf(':', at) + 1) > 0;) if (text[at - 2] === '"') colons++;
  return colons === keysIn(value);
}

function keysIn(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  let count = 0;
  if (!Array.isArray(value))
    for (const key in value) count += 1 + keysIn((value as Attributes)[key]);
  else if (!isNumbers(value)) for (const item of value) count += keysIn(item);
  return count;
}
