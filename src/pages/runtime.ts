import { runtimeScript } from '../engine/runtime-script.js';
import { insertAt } from '../formats/edits.js';
import { attributeOf, type Tag } from '../formats/html.js';
import type { PageText } from '../formats/types.js';
import { scriptsCarriedBy } from './carried-scripts.js';
import { allowScript } from './policy.js';
import type { Adaptation } from './tie.js';

const WIRING = /\bwithTransforms\s*\(|\bfigshift\.install\s*\(/;

export function hasRuntime(page: PageText): boolean {
  return scriptsCarriedBy(page).some(({ code }) => WIRING.test(code));
}

/** Inlines the runtime beside the script `tag`, or else at the start of a text that is all code. */
export function addRuntime(page: PageText, tag: Tag | undefined, calendars: boolean): Adaptation {
  const code = runtimeScript({ calendars });
  const message = "inlined figshift's runtime, which applies the transforms that were kept";
  if (!tag) return { edits: [insertAt(0, `${code}\n`)], message };
  const nonce = attributeOf(tag, 'nonce');
  const attributes = nonce ? ` ${page.text.slice(nonce.start, nonce.end)}` : '';
  const content = tag.isXml ? code.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`) : code;
  const script = insertAt(placeBeside(page, tag), `<script${attributes}>${content}</script>`);
  return { edits: [script, ...(nonce ? [] : allowScript(page, code))], message };
}

/** The runtime works from either side of plotly.js, but has to run before code that draws. */
function placeBeside({ text }: PageText, tag: Tag): number {
  const isOnlyPlotly =
    attributeOf(tag, 'src') &&
    !attributeOf(tag, 'onload') &&
    /plotly/i.test(text.slice(tag.start, tag.end));
  const endTag =
    isOnlyPlotly && /^<\/script\s*>/i.exec(text.slice(tag.content.end, tag.content.end + 20));
  return endTag ? tag.content.end + endTag[0].length : tag.start;
}
