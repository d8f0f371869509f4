import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import semver from 'semver';
import { bundleOf } from '../../engine/releases.js';
import { LATEST, standInFor, type Version } from '../../figure/version.js';

/** What a URL is answered with. */
export interface Resource {
  body: Buffer;
  contentType: string;
  /** These are not the bytes that the URL really has, so no `integrity` can match them. */
  isStandIn?: boolean;
}

const PARTS = 'basic|cartesian|finance|geo|gl[23]d|mapbox|strict|with|meta|dist|min|latest|rc';
const PLOTLY_FILE = new RegExp(String.raw`/plotly(?:[-_.](?:${PARTS}|v?\d+))*\.js$`, 'i');
const PLOTLY_PACKAGE = new RegExp(
  String.raw`/(?:npm:)?plotly\.js(?:-(?:${PARTS}))*(?:@[^/]+)?(?:/|/\+esm)?$`,
);
/** R calls the glue between its widgets and plotly.js `plotly.js` too. */
const R_BINDING = /\/plotly-binding[^/]*\/[^/]+$/;
const RELEASE = /plotly[^/@]*?[-@/._]v?([\^~]?[1-4](?:\.[\dx]+){0,2})(?=[/.-]|$)/i;
/** The names under which the CDNs keep the file of the package plotly.js-dist-min. */
const FULL_AND_MINIFIED =
  /\/plotly-(?:[\d.]+|latest)\.min\.js$|\/plotly\.js(?:-dist-min)?[@/][\d.]+\/(?:dist\/)?plotly\.min\.js$/;
const AS_MODULE = /^https?:\/\/(?:esm\.(?:sh|run)|cdn\.skypack\.dev|[\w.]*jspm\.\w+)\/|\/\+esm$/;
const CALLS =
  'newPlot, react, restyle, relayout, update, addTraces, deleteTraces, extendTraces, addFrames, animate, purge, Plots';

/** What notebook viewers provide, and many pages load before they plot. */
const HELPERS: [RegExp, string][] = [
  [/\/require(?:\.min)?\.js$/, 'requirejs/require.js'],
  [/\/jquery(?:-[\d.]+|-latest)?(?:\.slim)?(?:\.min)?\.js$|\/jquery(?:@[^/]+)?$/, 'jquery'],
];

const OUTLINES = ['coastlines', 'land', 'ocean', 'lakes', 'rivers', 'countries', 'subunits'];
const NO_SHAPES = { type: 'GeometryCollection', geometries: [] };
/** plotly.js stops drawing where a map's outlines or style do not come, so empty ones do. */
const BLANK_MAPS: [RegExp, object][] = [
  [
    /_(?:110|50)m\.json$/,
    {
      type: 'Topology',
      arcs: [],
      objects: Object.fromEntries(OUTLINES.map((name) => [name, NO_SHAPES])),
    },
  ],
  [/\/style\.json$|^\/styles\/v1\/[^/]+\/[^/]+$/, { version: 8, sources: {}, layers: [] }],
];

/**
 * The installed library that answers a URL, on any host. `unnamed` is the plotly.js for a URL that
 * names no release. This shares no code with the reader of loaders, whose work it judges.
 */
export function libraryAt(url: URL, unnamed: Version): Resource | undefined {
  const path = url.pathname.replace(/%5e/gi, '^').replaceAll('%40', '@');
  if ((PLOTLY_FILE.test(path) || PLOTLY_PACKAGE.test(path)) && !R_BINDING.test(path)) {
    return plotlyAt(url, path, unnamed);
  }
  const helper = HELPERS.find(([pattern]) => pattern.test(path))?.[1];
  if (helper) return standIn(readFileSync(createRequire(import.meta.url).resolve(helper)), url);
  const map = BLANK_MAPS.find(([pattern]) => pattern.test(path))?.[1];
  return map && { body: Buffer.from(JSON.stringify(map)), contentType: 'application/json' };
}

function plotlyAt(url: URL, path: string, unnamed: Version): Resource {
  const named = releaseIn(path);
  const release = standInFor(named ?? unnamed);
  const file = bundleOf(release);
  const body = readFileSync(file);
  if (AS_MODULE.test(url.origin + path)) return standIn(asModule(body), url);
  const isExact = named === release && FULL_AND_MINIFIED.test(path) && file.endsWith('.min.js');
  const answer = isExact ? { body, contentType: 'text/javascript' } : standIn(body, url);
  // 1.41 is installed unminified, with names outside ASCII that its minified builds do not have.
  return file.endsWith('.min.js')
    ? answer
    : { ...answer, contentType: 'text/javascript; charset=utf-8' };
}

function releaseIn(path: string): Version | undefined {
  const range = RELEASE.exec(path)?.[1];
  // plotly's own CDN stopped moving `latest` at 1.58.5.
  if (range === undefined) return path.includes('-latest') ? LATEST['1'] : undefined;
  const newest = semver.maxSatisfying(Object.values(LATEST), range);
  return newest ?? (semver.coerce(range)!.version as Version);
}

/** Older bundles do not run in strict mode, which a module is always in. */
function asModule(bundle: Buffer): Buffer {
  return Buffer.from(
    `const module = { exports: {} };
    Function('module', 'exports', 'define', ${JSON.stringify(bundle.toString())})(module, module.exports);
    export default module.exports;
    export const { ${CALLS} } = module.exports;`,
  );
}

/** Each URL gets bytes of its own, so that the hash of one never passes for another. */
function standIn(code: Buffer, { href }: URL): Resource {
  const body = Buffer.concat([code, Buffer.from(`\n// ${href}\n`)]);
  return { body, contentType: 'text/javascript', isStandIn: true };
}
