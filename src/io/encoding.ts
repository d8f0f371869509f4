import { isAscii, isUtf8 } from 'node:buffer';
import { codecFor, declaredCharset, type Codec } from './charset.js';

/** How a file's bytes group into characters. `bytes` is UTF-8, or failing that a code page. */
export type Units = 'bytes' | 'utf16le' | 'utf16be';

export interface Decoded {
  /** Without the byte-order mark. */
  text: string;
  /** The byte-order mark as it was read, if there is one. */
  mark: string;
  /** The bytes were not UTF-8, and nothing in them says which code page they are. */
  isGuess: boolean;
  /** The bytes of a text in the same encoding, with the same mark. Throws if there are none. */
  encode(text: string): Buffer;
  /** The bytes of a diff of this text: in its own encoding, unless that is UTF-16. */
  encodeDiff(hunks: string): Buffer;
}

const SIGNATURES: [RegExp, string][] = [
  [/^1f8b/, 'compressed with gzip; unpack it, or pipe it through zcat'],
  [/^504b0304/, 'a zip archive; unpack it'],
  [/^(?:fffe0000|0000feff|..000000|000000)/, 'UTF-32 or binary; save it as UTF-8'],
];
const LFS_POINTER = /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\//;

export function whyNotText(start: Buffer): string | undefined {
  const hex = start.toString('hex', 0, 4);
  const kind = LFS_POINTER.test(start.toString('latin1', 0, 40))
    ? 'a Git LFS pointer; run git lfs pull'
    : SIGNATURES.find(([pattern]) => pattern.test(hex))?.[1];
  return kind && `this file is ${kind}`;
}

/** Judged by the byte-order mark or, since all formats start with ASCII, by the zero bytes. */
export function unitsOf(start: Buffer): Units {
  const hex = start.toString('hex', 0, 4);

  if (/^(?:fffe|..00)/.test(hex)) return 'utf16le';
  return /^(?:feff|00)/.test(hex) ? 'utf16be' : 'bytes';
}

/**
 * Decodes so that encoding the same text gives the same bytes. A page may declare its charset. That
 * counts only where the bytes are not UTF-8, since a server's word overrules the page's.
 */
export function decode(bytes: Buffer, units: Units, isPage = false): Decoded {
  const isCodePage = units === 'bytes' && !isUtf8(bytes);
  const charset = isCodePage && isPage ? declaredCharset(bytes) : undefined;
  const isGuess = isCodePage && !charset;
  const { read, write } = charset ? codecFor(bytes, charset) : isGuess ? GUESS : UNICODE[units];
  const whole = read(bytes);
  // A UTF-8 mark before text that is not UTF-8 reads as three characters.
  const mark = /^(?:\ufeff|ï»¿)?/.exec(whole)![0];
  const encode = (text: string): Buffer => {
    if (mark + text === whole) return bytes;
    if (whole.includes(SHIFT_TO_KANJI) || (isGuess && splitsCharacters(whole, text))) {
      throw new Error('an edit could break the characters of its encoding; save it as UTF-8');
    }
    return write(mark + text);
  };
  const encodeDiff = units === 'bytes' ? write : UNICODE.bytes.write;
  return { text: whole.slice(mark.length), mark, isGuess, encode, encodeDiff };
}

/** ISO-2022-JP looks like ASCII, and spells its characters with quotation marks and brackets. */
const SHIFT_TO_KANJI = '\x1b$B';

/**
 * Shift_JIS, GBK and Big5 have a backslash inside some characters, and bytes that are controls in
 * Windows-1252. Read as that, the first would be dropped and the second escaped.
 */
function splitsCharacters(before: string, after: string): boolean {
  const controls = (text: string): number => text.match(/\\u00(?:8[1df]|9[0d])/g)?.length ?? 0;
  return /[\x80-\uffff]\\[\x80-\uffff]/.test(before) || controls(after) > controls(before);
}

const UNICODE: Record<Units, Codec> = {
  bytes: {
    // As Latin-1 it is copied, and not decoded.
    read: (bytes) => bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8'),
    write: (text) => Buffer.from(text),
  },
  utf16le: {
    read: (bytes) => even(bytes).toString('utf16le'),
    write: (text) => Buffer.from(text, 'utf16le'),
  },
  utf16be: {
    read: (bytes) => Buffer.from(even(bytes)).swap16().toString('utf16le'),
    write: (text) => Buffer.from(text, 'utf16le').swap16(),
  },
};

function even(bytes: Buffer): Buffer {
  if (bytes.length % 2 === 0) return bytes;
  throw new Error('this UTF-16 text ends in the middle of a character');
}

/** Bytes 0x80 to 0x9f. The five that Windows leaves unassigned map to themselves, so none is lost. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Unlike iconv-lite's Windows-1252, this tells all 256 bytes apart, as a guess has to. */
const GUESS: Codec = {
  read: (bytes) =>
    bytes
      .toString('latin1')
      .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]!),
  write(text) {
    const narrow = text.replace(/[\u0100-\uffff]/g, (character) => {
      const index = WINDOWS_1252.indexOf(character);
      if (index < 0) throw new Error(`Windows-1252 cannot store the character ${character}`);
      return String.fromCharCode(0x80 + index);
    });
    return Buffer.from(narrow, 'latin1');
  },
};

/** The offset just past the next line feed; -1 if there is none. */
export function endOfLine(bytes: Buffer, from: number, units: Units): number {
  for (let at = bytes.indexOf(10, from); at >= 0; at = bytes.indexOf(10, at + 1)) {
    if (units === 'bytes') return at + 1;
    if (units === 'utf16le' && at % 2 === 0 && bytes[at + 1] === 0) return at + 2;
    if (units === 'utf16be' && at % 2 === 1 && bytes[at - 1] === 0) return at + 1;
  }
  return -1;
}
