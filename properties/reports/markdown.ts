/** Generated files by their path in the folder. */
export type Files = Map<string, string>;

export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

export function fenced(language: string, lines: Iterable<string>): string {
  return ['```' + language, ...lines, '```'].join('\n');
}

export function table(headings: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}

/** A plain sentence, with what Markdown would act on escaped. */
export function prose(text: string): string {
  return text.replace(/[\\*_<[]/g, '\\$&');
}

/** A link to a heading, as code hosts name them. */
export function linkTo(heading: string, text = heading, file = ''): string {
  const anchor = heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
  return `[${text}](${file}#${anchor})`;
}

/** `a, b and c`. */
export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}
