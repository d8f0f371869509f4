import { workflowCommand } from '../../src/report/ci/escapes.js';
import { counted, printable } from '../../src/report/text.js';
import type { Comparison, FoundCause } from '../causes/result.js';
import { describeCause, describeReach, headingOf, snippetFor, tallyOf } from './causes.js';
import { changeAsJson } from './changes.js';
import { erringCase, junitDocument, type JunitCase } from './junit-suite.js';

/** `replay` is the command that gives the same result again. */
export const COMPARISON_FORMATS: Record<
  'text' | 'json' | 'junit' | 'github',
  (result: Comparison, replay: string) => string
> = {
  text(result) {
    const { seed, causes, listed, notes, errors } = result;
    const paragraphs = [
      `figshift compare: ${headingOf(result)}, seed ${seed}`,
      ...causes.map(
        (cause) =>
          `${printable(labelOf(cause))}\n${describeCause(cause).replace(/^(?=.)/gm, '  ')}`,
      ),
      listed
        .map(({ met, note }) => printable(`listed, in ${counted(met!, 'figure')}: ${note}`))
        .join('\n'),
      [...notes, ...errors.map((error) => `Error: ${error}`)]
        .map((line) => printable(line))
        .join('\n'),
      `${describeReach(result)}\n${tallyOf(result)}`,
    ];
    return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
  },

  json(result, replay) {
    const [causes, listed] = [result.causes, result.listed].map((some) =>
      some.map((cause) => ({
        ...cause,
        differences: cause.differences.map(changeAsJson),
        snippet: snippetFor(cause).join('\n'),
      })),
    );
    const passed = result.errors.length === 0 && result.causes.every(({ kind }) => kind === 'look');
    return `${JSON.stringify({ version: 1, passed, ...result, causes, listed, replay }, null, 2)}\n`;
  },

  junit(result, replay) {
    const { old, seed, causes, listed, notes, errors } = result;
    const caseOf = (cause: FoundCause): JunitCase => ({
      name: labelOf(cause),
      verdict: {
        kind: cause.kind === 'look' || cause.note ? 'skipped' : 'failure',
        message: cause.title,
        text: describeCause(cause),
      },
    });
    return junitDocument({
      command: 'compare',
      name: headingOf(result),
      properties: { old: old.version, new: result.new.version, seed, replay },
      // A report without a case counts as broken in some CI servers.
      cases: [
        { name: 'the builds were compared' },
        ...[...causes, ...listed].map(caseOf),
        ...errors.map(erringCase),
      ],
      notes: [...notes, describeReach(result)],
    });
  },

  github(result, replay) {
    const title = 'figshift compare';
    const commands = [
      ...result.causes.map((cause) =>
        workflowCommand(
          cause.kind === 'content' ? 'error' : 'notice',
          `${describeCause(cause)}\n\nReplay: ${replay}`,
          { title: labelOf(cause) },
        ),
      ),
      ...result.errors.map((error) => workflowCommand('error', error, { title })),
      ...result.notes.map((note) => workflowCommand('notice', note, { title })),
    ];
    return [...commands, describeReach(result), `${tallyOf(result)}\n`].join('\n');
  },
};

function labelOf({ kind, title }: FoundCause): string {
  return `${kind}: ${title}`;
}
