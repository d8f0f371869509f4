import { atLeast, LATEST, parseVersion, type Version } from '../figure/version.js';
import { insertAt, type Edit, type Span } from './edits.js';
import { attributeOf, type Tag } from './html.js';
import type { LoadedRelease, Target, Tie } from './ties.js';

/** A tie that loads plotly.js, and where it stands in the page. */
export interface Loader extends Tie {
  loads: LoadedRelease;
  offset: number;
}

const VERSION = String.raw`(?<version>latest|\d+(?:\.\d+){0,2}(?:-rc\.\d+)?)`;
const CDN_URLS = [
  String.raw`//cdn\.plot(?:\.ly|ly\.com)/plotly-(?!locale|geo-assets)(?:[a-z\d]+-)?${VERSION}(?:\.min)?(?:\.js)?(?:[?#]|$)`,
  String.raw`//cdnjs\.cloudflare\.com/ajax/libs/plotly\.js/${VERSION}/plotly(?!-locale|-geo-assets)`,
  String.raw`//(?:cdn\.jsdelivr\.net/npm|unpkg\.com|esm\.sh)/plotly\.js(?:-(?!locales)[a-z\d-]+)?@${VERSION}(?:/|$)(?!.*locale)`,
].map((pattern) => new RegExp(pattern, 'di'));
/** An R library folder, or a copy that kept its version. `plotly-binding-4.10` is the R package. */
const LOCAL_VERSION =
  /(?:^|\/)plotly(?:js|\.js|-main|-basic|-cartesian|-finance|-strict)?[-@/.]v?(\d+\.\d+\.\d+)(?:\/|(?:\.min)?\.js)/i;
const LOCAL_FILE =
  /(?<!plotly-binding[^/]*\/)(?<![^/])plotly(?:-(?!locale|geo-a)[a-z\d]+)?(?:\.min)?\.js(?:[?#]|$)/i;
const QUOTED_URL = /["'`]((?:https?:)?\/\/[^"'`\s\\]{1,200})["'`\\]/g;
const BANNER = /\/\*[*!\s]{0,20}plotly\.js (?:\([^)]{0,40}\) )?v(\d+\.\d+\.\d+)/;
/** Names that survive minifying, for a bundle that has lost its banner. */
const INTERNALS = ['_fullLayout', 'calcdata', 'supplyLayoutDefaults'];
/** The smallest partial bundle is larger. */
const SMALLEST_BUNDLE = 300_000;

function versionOf(text: string | undefined): Version | undefined {
  try {
    return text === undefined ? undefined : parseVersion(text);
  } catch {
    return undefined;
  }
}

export function versionInBanner(code: string): Version | undefined {
  return versionOf(BANNER.exec(code)?.[1]);
}

function fixed(offset: number, loads: LoadedRelease): Loader {
  const { version, evidence } = loads;
  const move = (target: Target): { edits: Edit[] } => {
    if (version?.[0] === target.version[0]) return { edits: [] };
    throw new Error(`${evidence}, and figshift can only move a plain CDN URL`);
  };
  return { offset, loads, move };
}

/** The loader for a script that holds plotly.js itself, and whether it is too large to read. */
export function bundleIn(
  code: string,
  offset: number,
): { loader: Loader; large: boolean } | undefined {
  const large = code.length > SMALLEST_BUNDLE;
  const version = versionInBanner(code);
  const isBundle = large && INTERNALS.every((name) => code.includes(name));
  if (version === undefined && !isBundle) return undefined;
  const evidence = `the page holds a copy of plotly.js${version ? ` ${version}` : ''}`;
  return { loader: fixed(offset, { version, evidence }), large };
}

/** The CDN URLs that a script names, as `require.config` and `import` do. */
export function loadersInCode(page: string, span: Span): Loader[] {
  const code = page.slice(span.start, span.end);
  const loaders = [...code.matchAll(QUOTED_URL)].flatMap(
    ({ index, 1: url }) => cdnLoader(page, url!, span.start + index + 1) ?? [],
  );
  if (loaders.length === 0 || !code.includes('integrity')) return loaders;
  // A new URL beside the old hash would not load.
  return loaders.map(({ offset, loads }) =>
    fixed(offset, { ...loads, evidence: `${loads.evidence} from code that sets an integrity` }),
  );
}

/** The loader for a `<script src>`, if it is plotly.js that it loads. */
export function loaderOfTag(page: string, tag: Tag): Loader | undefined {
  const src = attributeOf(tag, 'src')?.value;
  if (!src) return undefined;
  const url = page.slice(src.start, Math.min(src.end, src.start + 2000)).trimEnd();
  if (url.startsWith('data:')) return bundleIn(startOfDataUrl(url), src.start)?.loader;
  const version = LOCAL_VERSION.exec(url)?.[1];
  const cdn = cdnLoader(page, url, src.start, tag);
  if (cdn || (version === undefined && !LOCAL_FILE.test(url))) return cdn;
  const path =
    version === undefined && !/^(?:\w+:|\/)/.test(url) ? url.split(/[?#]/)[0] : undefined;
  return fixed(src.start, { version: versionOf(version), evidence: `the page loads ${url}`, path });
}

function startOfDataUrl(url: string): string {
  const payload = url.slice(url.indexOf(',') + 1);
  if (url.includes(';base64,')) return Buffer.from(payload, 'base64').toString('latin1');
  return payload.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

function cdnLoader(page: string, url: string, offset: number, tag?: Tag): Loader | undefined {
  const found = CDN_URLS.map((pattern) => pattern.exec(url)).find(Boolean);
  if (!found) return undefined;
  const named = found.groups!.version!;
  // plotly's own CDN stopped moving `latest` at 1.58.5; the npm mirrors did not.
  const isFrozen = named === 'latest' && url.includes('//cdn.plot');
  const version = isFrozen ? LATEST['1'] : versionOf(named);
  const [start, end] = found.indices!.groups!.version!;
  const move: Tie['move'] = (target) => {
    if (version && atLeast(version, target.version)) return { edits: [] };
    if (/plotly(?:\.js)?-mapbox/.test(url) && atLeast(target.version, '4')) {
      throw new Error(`the page loads ${url}, and plotly.js 4 has no mapbox bundle`);
    }
    const moved = url.slice(0, start) + target.version + url.slice(end);
    const edit = { start: offset + start, end: offset + end, text: target.version };
    const { edits = [], remark = '' } = tag ? moveAttributes(page, tag, moved, target) : {};
    return { edits: [edit, ...edits], message: `moved ${url} to ${moved}${remark}` };
  };
  return { offset, loads: { version, evidence: `the page loads ${url}` }, move };
}

/** URLs that serve the `plotly.min.js` of the npm package byte for byte. */
const SAME_AS_INSTALLED =
  /(?:\.(?:ly|com)\/plotly-[\d.]+\.min\.js|plotly\.js@[\d.]+\/dist\/plotly\.min\.js|plotly\.js-dist-min@[\d.]+\/plotly\.min\.js)$/;

function moveAttributes(
  page: string,
  tag: Tag,
  url: string,
  target: Target,
): { edits: Edit[]; remark?: string } {
  // Since 2.0 the bundles hold characters outside ASCII, which a page in another charset misreads.
  const isUtf8 = attributeOf(tag, 'charset') || /<meta[^<>]*charset=["']?utf-8/i.test(page);
  const edits = isUtf8 ? [] : [insertAt(attributeOf(tag, 'src')!.end, ' charset="utf-8"')];
  const integrity = attributeOf(tag, 'integrity');
  if (!integrity) return { edits };
  if (!SAME_AS_INSTALLED.test(url)) {
    const remark = ', and removed its integrity, because the hash of that file is not known';
    return { edits: [...edits, { start: integrity.start, end: integrity.end, text: '' }], remark };
  }
  const text = page
    .slice(integrity.value.start, integrity.value.end)
    .replace(/(sha(?:256|384|512))-\S+/g, (_, name: string) => `${name}-${target.digest(name)}`);
  return { edits: [...edits, { ...integrity.value, text }], remark: ', with its integrity' };
}
