export type Path = readonly (string | number)[];

/** `cells[4].data["text/html"]` */
export function describePath(path: Path): string {
  let text = '';
  for (const step of path) {
    if (typeof step === 'string' && /^[\w$]+$/.test(step)) text += text ? `.${step}` : step;
    else text += `[${JSON.stringify(step)}]`;
  }
  return text;
}
