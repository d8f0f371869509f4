import type { DOMWindow } from 'jsdom';

export const TOO_CROWDED = 'too many labels to read';
/** Counting walks the whole page. */
const COUNTED_EVERY = 50;
/** How many of each element a plot may have for each text. A minor tick has lines and no label. */
const FOR_EACH_TEXT: Record<string, number> = { text: 1, path: 4 };

/**
 * Makes a drawing throw once it has over `most` texts, or as many lines as go with them. From
 * plotly.js 2 on, the time for an axis grows with the square of its labels. Gives the function
 * that lifts the limit.
 */
export function limitTexts({ document }: DOMWindow, most: number): () => void {
  const { createElementNS } = document;
  const made: Record<string, number> = {};
  const isCrowdedBy = (name: string): boolean => {
    const share = FOR_EACH_TEXT[name];
    if (!share || (made[name] = (made[name] ?? 0) + 1) % (COUNTED_EVERY * share) > 0) return false;
    return document.body.querySelectorAll(name).length > most * share;
  };
  const counting = (namespace: string, name: string): Element => {
    if (isCrowdedBy(name)) throw new Error(TOO_CROWDED);
    return createElementNS.call(document, namespace, name);
  };
  Object.assign(document, { createElementNS: counting });
  return () => Reflect.deleteProperty(document, 'createElementNS');
}
