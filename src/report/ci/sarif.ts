import { createRequire } from 'node:module';
import { RULES } from '../../migrate/rules/all.js';
import type { Invocation } from '../invocation.js';
import { safeJson } from '../json.js';
import type { ReportFormat } from '../reporter.js';
import { Annotator, type Annotation } from './annotations.js';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
const LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const;
/** What can stand in place of a rule's name. */
const STAGES: Record<string, string> = {
  read: 'Something that may hold a figure could not be read.',
  write: 'The migrated figure could not be put back.',
  verify: 'What real plotly.js drew, before and after.',
  'removed-api': 'Code uses a function or a module that plotly.js removed.',
  note: 'A remark on a file.',
};

/** SARIF 2.1.0, streamed: the results come first, and then the rules that they name. */
export function sarifFormat(invocation: Invocation): ReportFormat {
  const annotator = new Annotator(invocation);
  const named = new Set<string>();
  const listed = (annotation: Annotation): string => {
    const separator = named.size === 0 ? '\n' : ',\n';
    named.add(annotation.rule);
    return separator + safeJson(resultOf(annotation));
  };
  return {
    start: `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"results":[`,
    figure: (report) => annotator.ofFigure(report).map(listed).join(''),
    notice: (notice) => listed(annotator.ofNotice(notice)),
    end: () => `\n],"columnKind":"utf16CodeUnits","tool":${safeJson(toolWith([...named]))}}]}\n`,
  };
}

function resultOf({
  level,
  label,
  rule,
  message,
  file,
  line,
  column,
  accepted,
}: Annotation): object {
  const uri = file.split('/').map(encodeURIComponent).join('/');
  const region = { startLine: line, startColumn: column };
  return {
    ruleId: rule,
    level: LEVELS[level],
    // `[text](target)` is a link in a message.
    message: { text: `${label}: ${message.replaceAll('](', '\\](')}` },
    locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
    suppressions: accepted ? [{ kind: 'external' }] : undefined,
  };
}

function toolWith(names: string[]): object {
  const { version } = createRequire(import.meta.url)('#package') as { version: string };
  const rules = names.sort().map((id) => {
    const text = RULES.find(({ name }) => name === id)?.description ?? STAGES[id] ?? id;
    return { id, shortDescription: { text } };
  });
  return { driver: { name: 'figshift', version, rules } };
}
