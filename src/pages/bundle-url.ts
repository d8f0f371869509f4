import { LATEST, parseVersion, type Version } from '../figure/version.js';

/** A URL that loads a bundle of plotly.js. */
export interface BundleUrl {
  /** Absent if the URL does not tell. */
  version?: Version;
  /** The URL of the same bundle in another release. Absent unless the host has every release. */
  of?(version: Version): string;
  /** The local file that holds it. */
  file?: string;
}

const PART = '(?:basic|cartesian|finance|geo|gl2d|gl3d|mapbox|strict|with-meta)';
const NUMBER = String.raw`\d+\.\d+\.\d+(?:-rc\.\d+)?`;
/** require.js adds the extension by itself. */
const END = String.raw`(?:\.min)?(?:\.js)?(?:[?#].*)?$`;
const FILE = `plotly(?:-${PART})?${END}`;

const PLOTLY_CDN = String.raw`//cdn\.plot(?:\.ly|ly\.com)/`;
/** The layouts of plotly's CDN, of npm's mirrors and of cdnjs's. The group holds the release. */
const MIRRORS = [
  String.raw`${PLOTLY_CDN}plotly-(?:${PART}-)?(latest|${NUMBER})${END}`,
  String.raw`//.+/plotly\.js(?:-${PART})?(?:-dist(?:-min)?)?(@[^/?#]+)(?:/|/\+esm|\?.*|/(?:dist/|es\d+/)?${FILE})?$`,
  String.raw`//(?:\w+\.jsdelivr\.net/npm|unpkg\.com|esm\.sh|esm\.run|cdn\.skypack\.dev)/plotly\.js(?:-${PART})?(?:-dist(?:-min)?)?()(?:/\+esm|\?.*|/(?:dist/)?${FILE})?$`,
  String.raw`//(?:.+/ajax/libs|cdn\.staticfile\.\w+|cdn\.bootcss\.com|lib\.baomitu\.com)/plotly\.js/(${NUMBER})/${FILE}`,
].map((pattern) => new RegExp(pattern, 'di'));

/** A copy by its file name. R's `plotly-binding-4.10.0/plotly.js` is no bundle. */
const COPY = new RegExp(
  String.raw`(?<!plotly-binding[^/]*/|htmlwidgets/)(?<![^/])plotly(?:[-.]${PART})?(?:[-._](?:latest|v?${NUMBER}))?(?:\.min|\.js|\.min\.js)(?:\.download)?(?:[?#].*)?$`,
  'i',
);
/** In the name of the file or, as R has it, of its folder. */
const VERSION_OF_COPY = new RegExp(
  String.raw`(?<![^/])plotly(?:js|\.js|-main|-${PART})?[-@/._]v?(${NUMBER})`,
  'i',
);
/** URLs that serve the `plotly.min.js` of the npm package byte for byte. */
const SAME_AS_INSTALLED =
  /(?:\.(?:ly|com)\/plotly-[\d.]+\.min\.js|plotly\.js@[\d.]+\/dist\/plotly\.min\.js|plotly\.js-dist-min@[\d.]+(?:\/plotly\.min\.js)?)$/;

export function readBundleUrl(url: string): BundleUrl | undefined {
  const found = MIRRORS.map((pattern) => pattern.exec(url)).find(Boolean);
  if (!found)
    return COPY.test(url) ? { version: versionOf(VERSION_OF_COPY.exec(url)?.[1]) } : undefined;
  const named = found[1]!;
  const [start, end] = found.indices![1]!;
  const mark = /^(?:@|$)/.test(named) ? '@' : '';
  return {
    // plotly's own CDN stopped moving `latest` at 1.58.5; the npm mirrors did not.
    version: named === 'latest' ? LATEST['1'] : newestIn(named),
    of(version) {
      const moved = url.slice(0, start) + mark + version + url.slice(end);
      // plotly.js 4 has no partial bundle for maps.
      return version[0] === '4' ? moved.replaceAll('-mapbox', '') : moved;
    },
  };
}

export function servesInstalledBundle(url: string): boolean {
  return SAME_AS_INSTALLED.test(url) && !url.includes('//esm.');
}

/** The release that npm's mirrors give for `@2`, `@^1.58.0`, `@~1.41.0` or `@1.x`. */
function newestIn(range: string): Version | undefined {
  const [, sign, number] = /^@?(\^|%5E|~|)v?(\d[\w.-]*?)(?:\.[x*])*$/i.exec(range) ?? [];
  const kept = sign === '' ? undefined : sign === '~' ? 2 : 1;
  return versionOf(number?.split('.').slice(0, kept).join('.'));
}

/** Undefined for a text that names no release which figshift knows. */
export function versionOf(text: string | undefined): Version | undefined {
  try {
    return text === undefined ? undefined : parseVersion(text);
  } catch {
    return undefined;
  }
}
