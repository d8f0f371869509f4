import type { DOMWindow } from 'jsdom';

export const TOO_CROWDED = 'too many labels to read';
/** Counting walks the whole page. */
const COUNTED_EVERY = 50;

/**
 * Makes a drawing throw once it has over `most` texts. From plotly.js 2 on, the time for an axis
 * grows with the square of its labels. Gives the function that lifts the limit.
 */
export function limitTexts({ document }: DOMWindow, most: number): () => void {
  const { createElementNS } = document;
  let made = 0;
  const counting = (namespace: string, name: string): Element => {
    const isDue = name === 'text' && ++made % COUNTED_EVERY === 0;
    if (isDue && document.body.querySelectorAll('text').length > most) throw new Error(TOO_CROWDED);
    return createElementNS.call(document, namespace, name);
  };
  Object.assign(document, { createElementNS: counting });
  return () => Reflect.deleteProperty(document, 'createElementNS');
}
