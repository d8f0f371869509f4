import { createHash } from 'node:crypto';
import { readAttribute } from '../formats/escapes.js';

/** A hash as `integrity` and security policies write it, perhaps escaped for HTML or JSON. */
export const HASH = /(sha(?:256|384|512))-((?:[\w+/=-]|&#?\w+;|\\\/){40,})/gi;
const ALGORITHMS = ['sha256', 'sha384', 'sha512'];

type Content = string | Uint8Array;

export function base64Digest(content: Content, algorithm: string): string {
  return createHash(algorithm).update(content).digest('base64');
}

/** One spelling for each hash: browsers also take base64url, and no padding. */
function normalDigest(spelling: string): string {
  const { text } = readAttribute(spelling, { start: 0, end: spelling.length });
  return Buffer.from(text.replaceAll('\\', ''), 'base64').toString('base64');
}

/** The text with each hash of an old content replaced by that of the new one. */
export function rehashed(text: string, changes: readonly [Content, Content][]): string {
  if (changes.length === 0 || text.search(HASH) < 0) return text;
  const successors = new Map(
    changes.flatMap(([before, after]) =>
      ALGORITHMS.map((name) => [base64Digest(before, name), base64Digest(after, name)] as const),
    ),
  );
  return text.replace(HASH, (hash, algorithm: string, digest: string) => {
    const successor = successors.get(normalDigest(digest));
    return successor ? `${algorithm}-${successor}` : hash;
  });
}
