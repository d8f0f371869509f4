/** The text of an element, with `\n` between its lines. */
export function paintedText(element: Element): string {
  const lines = Array.from(element.querySelectorAll('tspan.line'), (line) => line.textContent);
  return (lines.length > 0 ? lines.join('\n') : (element.textContent ?? '')).replaceAll(
    '\u200b',
    '',
  );
}
