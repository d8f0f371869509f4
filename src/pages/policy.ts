// The content security policy that a page sets with a <meta> tag.
import { insertAt, type Edit } from '../formats/edits.js';
import { readAttribute, type Unescaped } from '../formats/escapes.js';
import { attributeOf } from '../formats/html.js';
import type { PageText } from '../formats/types.js';
import { base64Digest } from './hashes.js';
import { attributeText } from './tag-loaders.js';
import type { Adaptation, Tie } from './tie.js';

/** The directives that govern a script tag. The first that a policy has decides. */
const DIRECTIVES = ['script-src-elem', 'script-src', 'default-src'];

function policiesOf(page: PageText): (Unescaped & { offset: number })[] {
  return page.tags.flatMap((tag) => {
    const name = tag.name === 'meta' ? attributeText(page, tag, 'http-equiv') : undefined;
    const value = attributeOf(tag, 'content')?.value;
    if (!value || name?.toLowerCase() !== 'content-security-policy') return [];
    return { ...readAttribute(page.text, value, tag.isXml), offset: tag.start };
  });
}

/** What keeps the policies allowing the URLs and hashes that other moves rename. */
export function policyTies(page: PageText, renamed: NonNullable<Adaptation['renamed']>): Tie[] {
  return policiesOf(page).map(({ text, lift, offset }) => ({
    page,
    offset,
    move() {
      const edits = [...text.matchAll(/[^\s;']+/g)].flatMap(({ index, 0: source }): Edit[] => {
        const successors = new Set(
          renamed.flatMap(([old, now]) => successorOf(source, old, now) ?? []),
        );
        if (successors.size === 0) return [];
        return [{ start: index, end: index + source.length, text: [...successors].join(' ') }];
      });
      if (edits.length === 0) return { edits };
      return { edits: lift(edits), message: 'allowed the new plotly.js in the security policy' };
    },
  }));
}

/** A source names a hash, a file, or a folder. It may leave out the scheme. */
function successorOf(source: string, old: string, now: string | undefined): string | undefined {
  if (source === old && now === undefined) {
    throw new Error(
      'the security policy allows plotly.js by a hash that figshift cannot renew; allow its URL instead, and run again',
    );
  }
  if (source === old || now === undefined) return source === old ? now : undefined;
  const [scheme, allowed] = splitScheme(source);
  const [before, after] = [old, now].map((url) =>
    splitScheme(url)[1]
      .replace(/[?#].*/, '')
      .replace(/\.min$/, '.min.js'),
  ) as [string, string];
  if (allowed === before) return scheme + after;
  if (!allowed.endsWith('/') || !before.startsWith(allowed) || after.startsWith(allowed))
    return undefined;
  // The folder stays allowed, for what else the page loads from it.
  return `${source} ${scheme}${after}`;
}

function splitScheme(url: string): [string, string] {
  const [scheme] = /^(?:(?:\w+:)?\/\/)?/.exec(url)!;
  return [scheme, url.slice(scheme.length)];
}

/** The edits that let one more inline script run. */
export function allowScript(page: PageText, code: string): Edit[] {
  return policiesOf(page).flatMap(({ text, lift }) => {
    const directive = DIRECTIVES.map((name) =>
      new RegExp(`(?<=(?:^|;)\\s*)${name}\\s[^;]*[^;\\s]`, 'i').exec(text),
    ).find(Boolean);
    if (!directive) return [];
    // A hash or a nonce switches 'unsafe-inline' off, so none is added where that is in force.
    const [sources] = directive;
    if (/'unsafe-inline'/i.test(sources) && !/'(?:nonce-|sha\d|strict-dynamic)/i.test(sources))
      return [];
    const hash = ` 'sha256-${base64Digest(code, 'sha256')}'`;
    return lift([insertAt(directive.index + sources.length, hash)]);
  });
}
