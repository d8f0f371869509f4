import { findFigures } from '../formats/find.js';
import { Draft } from './draft.js';
import type { MigratedText, Text } from './texts.js';
import type { Tools } from './tools.js';

/** A promise only where there is something to wait for: it would cost a small figure a twentieth. */
type Eventually<T> = T | Promise<T>;

/** Migrates every figure of a file that stands alone, or of one line of JSON Lines. */
export function migrateText(input: Text, tools: Tools): Eventually<MigratedText> {
  const found = findFigures(input.text, input.format, input.file);
  if (found.pageTexts.length > 0 || found.noteIfEdited) {
    return import('./migrate-unit.js')
      .then(({ migrateUnit }) =>
        migrateUnit([{ ...input, found, isNamed: true, loads: [] }], tools),
      )
      .then(([migrated]) => migrated!);
  }
  const draft = new Draft(input, found, tools);
  return tools.verify ? draft.verify(tools.verify).then(() => draft.finish()) : draft.finish();
}
