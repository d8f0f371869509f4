import type { Edit } from '../formats/edits.js';
import type { JsonFindings } from '../formats/json.js';
import { rewrite, rewriteLine, type Replacements } from '../formats/rewrite.js';
import type { Verify } from '../verify/verifier.js';
import { migrateStored, type Migration } from './migrate-figure.js';
import { fail, failure } from './outcome.js';
import type { MigratedText, Text } from './texts.js';
import type { Tools } from './tools.js';
import { verifyStored } from './verify-figure.js';

/** What the pages that draw a text's figures will be like. */
interface Prospect {
  /** They will load the target, so that no edit has to be held back. */
  moves?: boolean;
  /** They have the runtime or are to get it, and no transform is to be expanded. */
  keepsTransforms?: boolean;
}

/** The figures of one text, migrated but not yet put back. */
export class Draft {
  readonly migrations: Migration[];

  constructor(
    private readonly input: Text,
    private readonly found: JsonFindings,
    tools: Tools,
    { moves = !!tools.target, keepsTransforms }: Prospect = {},
  ) {
    const given = tools.optionsFor(input.file);
    const inPage = keepsTransforms ? { ...given, runtime: 'loaded' as const } : given;
    this.migrations = found.figures.map((stored) =>
      migrateStored(stored, input.file, stored.inPage ? inPage : given, moves),
    );
    for (const { stored, options, result, report } of this.migrations) {
      if (result?.needsRuntime) report.needsRuntime = true;
      if (!tools.keepFigures || !result || stored.unknown) continue;
      const { keepWorkingOn } = options;
      const needsRuntime = !!result.needsRuntime;
      report.figures = {
        original: stored.figure,
        migrated: result.figure,
        keepWorkingOn,
        needsRuntime,
      };
    }
  }

  async verify(verify: Verify): Promise<void> {
    for (const migration of this.migrations) await verifyStored(migration, verify);
  }

  /** `otherEdits` are those that move the page. */
  finish(otherEdits: Edit[] = []): MigratedText {
    const { file } = this.input;
    const text = this.#putBack(otherEdits);
    const figures = this.migrations.map(({ report }) => report);
    const migrated: MigratedText = { text, figures, notices: [] };
    for (const { message, fatal, ...position } of this.found.problems) {
      if (fatal) figures.push(failure({ file, ...position }, 'read', message));
      else migrated.notices.push({ file, ...position, message });
    }
    return migrated;
  }

  #putBack(otherEdits: Edit[]): string {
    const { text, format, isLine } = this.input;
    const replacements: Replacements = new Map();
    for (const { stored, report, result, redo } of this.migrations) {
      if (report.changes.length > 0) replacements.set(stored, { figure: result!.figure, redo });
    }
    if (replacements.size === 0 && otherEdits.length === 0) return text;
    const quick = isLine && otherEdits.length === 0 && rewriteLine(text, this.found, replacements);
    if (quick) return quick;
    const { text: edited, refused } = rewrite(text, format, this.found, replacements, otherEdits);
    for (const { stored, report } of this.migrations) {
      if (refused.has(stored)) fail(report, 'write', [refused.get(stored)!]);
    }
    return edited;
  }
}
