import type { DOMWindow } from 'jsdom';

export const TOO_CROWDED = 'too many labels to read';

/**
 * Makes a drawing throw once it has made more than `most` texts. From plotly.js 2 on, the time for
 * an axis grows with the square of its labels. Gives the function that lifts the limit.
 */
export function limitTexts({ document }: DOMWindow, most: number): () => void {
  const { createElementNS } = document;
  let made = 0;
  const counting = (namespace: string, name: string): Element => {
    if (name === 'text' && ++made > most) throw new Error(TOO_CROWDED);
    return createElementNS.call(document, namespace, name);
  };
  Object.assign(document, { createElementNS: counting });
  return () => Reflect.deleteProperty(document, 'createElementNS');
}
