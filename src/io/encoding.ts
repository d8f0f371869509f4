import { isAscii, isUtf8 } from 'node:buffer';

/** How a file's bytes group into characters. `bytes` is UTF-8, or failing that Windows-1252. */
export type Units = 'bytes' | 'utf16le' | 'utf16be';

export interface Decoded {
  /** Without the byte-order mark. */
  text: string;
  mark: '' | '\ufeff';
  /** The bytes were not UTF-8, and nothing in them says which code page they are. */
  isGuess: boolean;
  /** The bytes of a text in the same encoding, with the same mark. */
  encode(text: string): Buffer;
}

/** Bytes 0x80 to 0x9f. The five that Windows leaves unassigned map to themselves, so none is lost. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SIGNATURES: [RegExp, string][] = [
  [/^1f8b/, 'compressed with gzip; unpack it, or pipe it through zcat'],
  [/^504b0304/, 'a zip archive; unpack it'],
  [/^(?:fffe0000|0000feff|..000000|000000)/, 'UTF-32 or binary; save it as UTF-8'],
];

export function whyNotText(start: Buffer): string | undefined {
  const hex = start.toString('hex', 0, 4);
  const kind = SIGNATURES.find(([pattern]) => pattern.test(hex))?.[1];
  return kind && `this file is ${kind}`;
}

/** Judged by the byte-order mark or, since all formats start with ASCII, by the zero bytes. */
export function unitsOf(start: Buffer): Units {
  const hex = start.toString('hex', 0, 4);

  if (/^(?:fffe|..00)/.test(hex)) return 'utf16le';
  return /^(?:feff|00)/.test(hex) ? 'utf16be' : 'bytes';
}

/** Decodes so that encoding the same text gives the same bytes. */
export function decode(bytes: Buffer, units: Units): Decoded {
  if (units === 'bytes' && isAscii(bytes)) {
    // As Latin-1 it is copied, and not decoded.
    return { text: bytes.toString('latin1'), mark: '', isGuess: false, encode: CODECS.bytes[1] };
  }
  const isGuess = units === 'bytes' && !isUtf8(bytes);
  const [read, write] = isGuess ? [read1252, write1252] : CODECS[units];
  const whole = read(bytes);
  // A UTF-8 mark before text that is not UTF-8 reads as three characters.
  const lead = /^(?:\ufeff|ï»¿)?/.exec(whole)![0];
  const mark = lead === '' ? '' : '\ufeff';
  return { text: whole.slice(lead.length), mark, isGuess, encode: (text) => write(lead + text) };
}

const CODECS: Record<Units, [(bytes: Buffer) => string, (text: string) => Buffer]> = {
  bytes: [(bytes) => bytes.toString(), (text) => Buffer.from(text)],
  utf16le: [(bytes) => even(bytes).toString('utf16le'), (text) => Buffer.from(text, 'utf16le')],
  utf16be: [
    (bytes) => Buffer.from(even(bytes)).swap16().toString('utf16le'),
    (text) => Buffer.from(text, 'utf16le').swap16(),
  ],
};

function even(bytes: Buffer): Buffer {
  if (bytes.length % 2 === 0) return bytes;
  throw new Error('this UTF-16 text ends in the middle of a character');
}

function read1252(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]!);
}

function write1252(text: string): Buffer {
  const narrow = text.replace(/[\u0100-\uffff]/g, (character) => {
    const index = WINDOWS_1252.indexOf(character);
    if (index < 0) throw new Error(`Windows-1252 cannot store the character ${character}`);
    return String.fromCharCode(0x80 + index);
  });
  return Buffer.from(narrow, 'latin1');
}

/** The offset just past the next line feed; -1 if there is none. */
export function endOfLine(bytes: Buffer, from: number, units: Units): number {
  for (let at = bytes.indexOf(10, from); at >= 0; at = bytes.indexOf(10, at + 1)) {
    if (units === 'bytes') return at + 1;
    if (units === 'utf16le' && at % 2 === 0 && bytes[at + 1] === 0) return at + 2;
    if (units === 'utf16be' && at % 2 === 1 && bytes[at - 1] === 0) return at + 1;
  }
  return -1;
}
