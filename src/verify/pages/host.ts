import { isAscii, isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { lookup } from 'mime-types';
import type { Version } from '../../figure/version.js';
import { declaredCharset } from '../../io/charset.js';
import { unitsOf } from '../../io/encoding.js';
import { identityOf } from '../../io/inputs.js';
import { libraryAt, type Resource } from './libraries.js';

/** No name under `.invalid` resolves. */
const ORIGIN = 'https://page.invalid';
const HASH = /sha(256|384|512)-[\w+/=-]+/g;

export type Side = 'before' | 'after';

/** An `integrity`, and the URL that it is for. */
export interface Pin {
  url: string;
  integrity: string;
}

export interface HostedFiles {
  /** The file that is opened, and the document that stands for it on each side. */
  path: string;
  document: Record<Side, Buffer>;
  root: string;
  /** The bytes after the edit, by `identityOf`. */
  edited: ReadonlyMap<string, Uint8Array>;
  /** The plotly.js for a URL that names no release. */
  unnamed: Version;
}

/** All that a page can load: the files under one folder, and the installed libraries. */
export class PageHost {
  readonly url: string;
  readonly #root: string;
  /** Libraries that the page wanted from its own host before the edit, and that are not there. */
  readonly #absent = new Set<string>();
  /** For the hash of a file that is not at hand, the hash of what stands in for it. */
  readonly #hashes = new Map<string, string>();

  constructor(private readonly files: HostedFiles) {
    const steps = relative(files.root, files.path).split(sep).map(encodeURIComponent);
    this.url = new URL(steps.join('/'), ORIGIN).href;
    this.#root = identityOf(files.root);
  }

  answer(url: URL, side: Side): Resource | undefined {
    if (url.origin !== ORIGIN) return libraryAt(url, this.files.unnamed);
    const own = this.#ownFile(url, side);
    if (own) return { ...own, body: this.#withStandInHashes(own.body) };
    // An edit must not point to a file that is not there, unless the page did so already.
    if (side === 'before') this.#absent.add(url.href);
    return this.#absent.has(url.href) ? libraryAt(url, this.files.unnamed) : undefined;
  }

  /**
   * Takes the page's word that these hashes were right before the edit. From now on each is
   * swapped, wherever it stands, for that of the stand-in at its URL. So an old hash that is left
   * beside a new URL still blocks the script. Returns whether there was any to swap.
   */
  trust(pins: Pin[]): boolean {
    for (const { url, integrity } of pins) {
      const answer = URL.canParse(url) ? this.answer(new URL(url), 'before') : undefined;
      if (!answer?.isStandIn) continue;
      for (const [hash, bits] of integrity.matchAll(HASH)) {
        const digest = createHash(`sha${bits}`).update(answer.body).digest('base64');
        this.#hashes.set(hash, `sha${bits}-${digest}`);
      }
    }
    return this.#hashes.size > 0;
  }

  #withStandInHashes(body: Buffer): Buffer {
    if (this.#hashes.size === 0) return body;
    const encoding = unitsOf(body) === 'utf16le' ? 'utf16le' : 'latin1';
    const text = body.toString(encoding);
    const swapped = text.replace(HASH, (hash) => this.#hashes.get(hash) ?? hash);
    return swapped === text ? body : Buffer.from(swapped, encoding);
  }

  #ownFile({ pathname }: URL, side: Side): Resource | undefined {
    const { path, document, edited } = this.files;
    if (ORIGIN + pathname === this.url) {
      return { body: document[side], contentType: typeOfDocument(path, document.before) };
    }
    try {
      const file = identityOf(join(this.#root, decodeURIComponent(pathname)));
      const fromRoot = relative(this.#root, file);
      if (fromRoot.split(sep)[0] === '..' || isAbsolute(fromRoot)) return undefined;
      const contentType = lookup(pathname) || 'application/octet-stream';
      const bytes = side === 'after' && edited.get(file);
      if (bytes) return { body: Buffer.from(bytes), contentType };
      return statSync(file).isFile() ? { body: readFileSync(file), contentType } : undefined;
    } catch {
      return undefined;
    }
  }
}

/** A URL as the user knows it: a file of the folder goes by its path. */
export function withoutOwnOrigin(url: string): string {
  return url.startsWith(`${ORIGIN}/`) ? url.slice(ORIGIN.length + 1) : url;
}

/** A page that is UTF-8 and does not say so relies on its server to. Others get no such help. */
function typeOfDocument(path: string, before: Buffer): string {
  if (/\.xhtml$/i.test(path)) return 'application/xhtml+xml';
  const needsHeader = !isAscii(before) && isUtf8(before) && !declaredCharset(before);
  return needsHeader ? 'text/html; charset=utf-8' : 'text/html';
}
