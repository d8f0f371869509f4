import { readFileSync } from 'node:fs';
import { locator } from '../formats/edits.js';
import { JsonError, parseJson } from '../formats/literal/parse-json.js';
import { decode, unitsOf } from './encoding.js';
import { causeOf } from './errors.js';

/** The value in a file that a person may have edited. An error starts with the path and the line. */
export function readJsonFile(path: string): unknown {
  let text = '';
  try {
    const bytes = readFileSync(path);
    text = decode(bytes, unitsOf(bytes)).text;
    return parseJson(text).root.value;
  } catch (error) {
    const at = error instanceof JsonError ? locator(text)(error.offset) : undefined;
    const position = at ? `:${at.line}:${at.column}` : '';
    throw new Error(`${path}${position}: ${causeOf(error)}`, { cause: error });
  }
}
