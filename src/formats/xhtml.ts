import { createRequire } from 'node:module';
import type * as Saxes from 'saxes';
import { attributeAt, type Attribute, type Tag } from './html.js';

/** The start tags of a page that is read as XML. Undefined if it is not well formed. */
export function xmlTagsOf(page: string): Tag[] | undefined {
  const { SaxesParser } = createRequire(import.meta.url)('saxes') as typeof Saxes;
  const parser = new SaxesParser();
  const [tags, open]: [Tag[], Tag[]] = [[], []];
  let attributes: Attribute[] = [];
  let isWellFormed = true;
  // A browser knows the entities of XHTML's own DTDs, which saxes does not read.
  parser.on('error', ({ message }) => (isWellFormed &&= message.includes('undefined entity')));
  parser.on('attribute', ({ name }) => {
    const end = parser.position;
    const start = page.lastIndexOf(name, page.lastIndexOf(page[end - 1]!, end - 2));
    attributes.push(attributeAt(start, name, page.slice(start, end)));
  });
  parser.on('opentag', ({ name }) => {
    const end = parser.position;
    const tag: Tag = {
      name: name.slice(name.indexOf(':') + 1),
      start: page.lastIndexOf('<', end - 1),
      end,
      attributes,
      content: { start: end, end },
      inert: open.some((above) => above.name === 'template'),
      isXml: true,
    };
    tags.push(tag);
    open.push(tag);
    attributes = [];
  });
  parser.on('closetag', ({ isSelfClosing }) => {
    const tag = open.pop();
    if (tag && !isSelfClosing) tag.content.end = page.lastIndexOf('<', parser.position - 1);
  });
  parser.write(page).close();
  return isWellFormed ? tags : undefined;
}
