import { applyEdits, lastAtMost, type Edit } from './edits.js';
import { adopt, noFindings } from './findings.js';
import { outlineOf, type Block } from './markdown-blocks.js';
import { mayHoldFigures, readPage } from './page.js';
import type { Findings } from './types.js';

/** Reads the code and the HTML of a Markdown text as the parts of one page. */
export function findInMarkdown(text: string): Findings {
  const found = noFindings();
  if (!mayHoldFigures(text)) return found;
  const { blocks, quoteMarks } = outlineOf(text);
  const blanks = quoteMarks.map((start) => ({ start, end: start + 1, text: ' ' }));
  const inner = readPage(applyEdits(text, blanks), (page) => {
    for (const { format, start, end } of blocks) {
      if (format === 'script') page.addCode({ start, end });
      else if (format === 'json') page.addJson({ start, end });
      else page.addHtml({ start, end });
    }
  });
  const starts = blocks.map(({ start }) => start);
  const lift = (edits: Edit[]): Edit[] =>
    edits.map((edit) => withPrefix(edit, blocks[lastAtMost(starts, edit.start)], text));
  adopt(found, inner, lift, (position) => position);
  return found;
}

/** Each new line starts as the block's own do, so that it stays in its quote or its list item. */
function withPrefix(edit: Edit, block: Block | undefined, text: string): Edit {
  const prefix = block?.prefix;
  if (!prefix) return edit;
  const lineStart = new RegExp(`(\\r\\n?|\\n)[ \\t]{0,${prefix.length}}`, 'g');
  const isBeforeOldLine = /[\r\n]/.test(text[edit.end - 1]!);
  const added = edit.text.replace(lineStart, (found, lineBreak: string, at: number) =>
    isBeforeOldLine && at + lineBreak.length === edit.text.length ? found : lineBreak + prefix,
  );
  return { ...edit, text: added };
}
