import { createRequire } from 'node:module';
import type iconvLite from 'iconv-lite';
import { cached } from '../figure/collections.js';

/** Reads bytes as a text, and writes a text like it back. `write` throws if it cannot. */
export interface Codec {
  read(bytes: Buffer): string;
  write(text: string): Buffer;
}

type Sniff = (
  bytes: Uint8Array,
  options: { transportLayerEncodingLabel?: string; defaultEncoding: string },
) => string;

/** Few files need these libraries, which take long to load. */
const load = createRequire(import.meta.url);

const XML_DECLARATION = /^<\?xml[^>]*encoding=["']([\w.:-]+)/;
const META = /<meta\s[^<>]*charset[^<>]*>/gi;

/** The encoding that a page says it is in, by the name that browsers have for it. */
export function declaredCharset(page: Buffer): string | undefined {
  const sniff = (bytes: Buffer, transportLayerEncodingLabel?: string): string =>
    (load('html-encoding-sniffer') as Sniff)(bytes, {
      transportLayerEncodingLabel,
      defaultEncoding: '',
    });
  const text = page.toString('latin1');
  const early = sniff(page, XML_DECLARATION.exec(text)?.[1]);
  // The standard looks at 1024 bytes, but browsers heed a later declaration too.
  const late = early ? undefined : text.match(META)?.[0];
  return early || (late && sniff(Buffer.from(late, 'latin1'))) || undefined;
}

/** In every charset of the web, a byte below `0` is a whole character. So words can be cut there. */
const WORD = /[^\0-/]+/g;
const NOT_ASCII = /[\x80-\uffff]/;

/**
 * The codec for `original`, which is in `charset`. A charset may spell one character in two ways,
 * and a file may hold bytes that spell none. A word that has such bytes is written as it was read.
 */
export function codecFor(original: Buffer, charset: string): Codec {
  const iconv = load('iconv-lite') as typeof iconvLite;
  const read = (bytes: Buffer): string => iconv.decode(bytes, charset, { stripBOM: false });
  const spell = (text: string): Buffer => {
    const bytes = iconv.encode(text, charset);
    if (read(bytes) === text) return bytes;
    const lost = [...text].find((it) => read(iconv.encode(it, charset)) !== it);
    throw new Error(`${charset} cannot store the character ${lost}; save the file as UTF-8`);
  };
  const write = (text: string): Buffer => {
    if (iconv.encode(read(original), charset).equals(original)) return spell(text);
    const spellings = new Map<string, string[]>();
    for (const [word] of original.toString('latin1').matchAll(WORD)) {
      if (NOT_ASCII.test(word)) cached(spellings, read(latin1(word)), () => []).push(word);
    }
    const respell = (word: string): string => {
      const known = spellings.get(word);
      if (known) return known.length > 1 ? known.shift()! : known[0]!;
      return NOT_ASCII.test(word) ? spell(word).toString('latin1') : word;
    };
    return latin1(text.replace(WORD, respell));
  };
  return { read, write };
}

function latin1(text: string): Buffer {
  return Buffer.from(text, 'latin1');
}
