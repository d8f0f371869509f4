const NO_NEWLINE = '\n\\ No newline at end of file\n';
/** Past this many changed lines the shortest diff takes too long to find, and nobody reads it. */
const MOST_CHANGED_LINES = 4000;

function marked(sign: string, lines: string[]): string {
  return lines.map((line) => sign + line + (line.endsWith('\n') ? '' : NO_NEWLINE)).join('');
}

/** The hunk for one line of JSON Lines. Its neighbours are other records, so it has no context. */
export function diffOfLine(line: number, before: string, after: string): string {
  return `@@ -${line} +${line} @@\n${marked('-', [before])}${marked('+', [after])}`;
}

/** The hunks of a unified diff. */
export async function diffOfText(before: string, after: string): Promise<string> {
  const { structuredPatch } = await import('diff');
  const options = { context: 3, maxEditLength: MOST_CHANGED_LINES };
  const patch = structuredPatch('', '', before, after, undefined, undefined, options);
  if (!patch) {
    const [old, now] = [before, after].map((text) => text.split(/(?<=\n)/)) as [string[], string[]];
    return `@@ -1,${old.length} +1,${now.length} @@\n${marked('-', old)}${marked('+', now)}`;
  }
  return patch.hunks
    .map((hunk) => {
      const range = `-${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines}`;
      return `@@ ${range} @@\n${hunk.lines.join('\n')}\n`;
    })
    .join('');
}
