import { applyEdits, type Edit, type Lift, type Span } from '../formats/edits.js';
import { shiftBy } from '../formats/findings.js';
import { attributeOf, type Tag } from '../formats/html.js';
import type { PageText } from '../formats/types.js';
import { attributeText } from './tag-loaders.js';

/** Code that a page carries: between its tags, in a handler, or in a `data:` URL. */
export interface Carried {
  code: string;
  /** Where it stands, if it is not encoded. */
  span?: Span;
  tag?: Tag;
  /** The offset in the page for one in the code. */
  offsetOf(index: number): number;
  lift: Lift;
}

const carried = new WeakMap<PageText, Carried[]>();

export function scriptsCarriedBy(page: PageText): Carried[] {
  if (!carried.has(page)) {
    const plain = page.scripts.map(({ start, end, tag }) => ({
      code: page.text.slice(start, end),
      span: { start, end },
      tag,
      offsetOf: (index: number) => start + index,
      lift: shiftBy(start),
    }));
    carried.set(page, [...plain, ...page.tags.flatMap((tag) => inDataUrl(page, tag) ?? [])]);
  }
  return carried.get(page)!;
}

/** pandoc embeds the scripts of a self-contained document in this way. */
function inDataUrl(page: PageText, tag: Tag): Carried | undefined {
  const value = tag.name === 'script' ? attributeOf(tag, 'src')?.value : undefined;
  if (!value || !page.text.startsWith('data:', value.start)) return undefined;
  const url = attributeText(page, tag, 'src')!;
  const comma = url.indexOf(',');
  const head = url.slice(0, comma);
  const payload = url
    .slice(comma + 1)
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  const isBase64 = /;\s*base64$/i.test(head);
  // As Latin-1, so that the bytes which are not edited stay, whatever their encoding.
  const code = isBase64 ? Buffer.from(payload, 'base64').toString('latin1') : payload;
  const lift = (edits: Edit[]): Edit[] => {
    const edited = Buffer.from(applyEdits(code, edits), 'latin1').toString('base64');
    return [{ ...value, text: `${head}${isBase64 ? '' : ';base64'},${edited}` }];
  };
  return { code, tag, offsetOf: () => value.start, lift };
}
