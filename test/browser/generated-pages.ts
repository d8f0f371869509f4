import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { bundleOf } from '../../src/engine/releases.js';

const hashOf = (bytes, bits = 256) =>
  `sha${bits}-${createHash(`sha${bits}`).update(bytes).digest('base64')}`;
const cdn = (version) => `https://cdn.plot.ly/plotly-${version}.min`;
const tag = (url, more = '') => `<script src="${url}" charset="utf-8"${more}></script>`;
const bundle = (version) => readFileSync(bundleOf(version));
const REQUIRE = 'https://cdnjs.cloudflare.com/ajax/libs/require.js/2.3.6/require.min.js';

/** `head` loads plotly.js, `code` is a script that does, and `around` waits for it. */
const LOADERS = {
  tag: (version) => ({ head: tag(`${cdn(version)}.js`) }),
  npm: (version) => ({ head: tag(`https://unpkg.com/plotly.js@${version}/dist/plotly.min.js`) }),
  integrity: (version, encoding) => {
    const pin = ` crossorigin="anonymous" integrity="${hashOf(bundle(version), 384)}"`;
    const link = `<link rel="preload" as="script" href="${cdn(version)}.js"${pin}>`;
    // Chromium reads a preloaded script in the encoding of the page, so these drew nothing to begin with.
    const isGarbled = encoding === 'utf-16le' || (encoding === 'shift_jis' && version > '2');
    return { head: (isGarbled ? '' : link) + tag(`${cdn(version)}.js`, pin) };
  },
  'tag and decoys': (version) => ({
    head: `<!-- ${tag(`${cdn('3.0.1')}.js`)} --><template>${tag(`${cdn('2.0.0')}.js`)}</template>${tag(`${cdn(version)}.js`)}`,
  }),
  'document.write': (version) => ({
    code: `document.write('<script charset=utf-8 src=${cdn(version)}.js><\\/script>');`,
  }),
  'made by code': (version) => ({
    around: (draw) => `var loader = document.createElement('script');
loader.charset = 'utf-8';
loader.src = '${cdn(version)}.js';
loader.onload = function () {\n${draw}\n};
document.head.appendChild(loader);`,
  }),
  'require.js': (version) => ({
    head: tag(REQUIRE),
    code: `require.config({ paths: { plotly: ['${cdn(version)}'] } });`,
    around: (draw) => `require(['plotly'], function (Plotly) {\n${draw}\n});`,
  }),
  // Any page can hold a bundle in ASCII.
  inlined: (version) => ({
    code: bundle(version)
      .toString()
      .replaceAll('\ufeff', ' ')
      .replace(/[\x80-\uffff]/g, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`),
  }),
  'local copy': (version) => ({
    head: tag('plotly.min.js'),
    files: { 'plotly.min.js': bundle(version) },
  }),
};

const ENCODINGS = {
  'utf-8': ['Zürich', '表 </b>'],
  'utf-16le': ['Zürich', '表示'],
  'windows-1252': ['Zürich', '5 €'],
  shift_jis: ['表示', '秋田'],
  'windows-1251': ['Ѓорче', 'Москва'],
};

const FIGURES = {
  titles: ([a, b]) => [
    [{ y: [2, 5, 3] }],
    { title: a, xaxis: { title: b, titlefont: { size: 9 } } },
  ],
  groups: ([a, b]) => [
    [
      {
        type: 'bar',
        x: [1, 2, 3],
        y: [4, 5, 6],
        transforms: [{ type: 'groupby', groups: [a, b, a] }],
      },
    ],
    { title: b },
  ],
  filter: ([a, b]) => [
    [
      {
        x: [a, b, a],
        y: [4, 5, 6],
        transforms: [{ type: 'filter', target: 'x', operation: '=', value: a }],
      },
    ],
    {},
  ],
  bins: ([a]) => [
    [
      {
        type: 'histogram',
        x: [1, 2, 2, 3, 7, 9],
        autobinx: false,
        xbins: { start: 0, end: 10, size: 5 },
      },
    ],
    { title: a },
  ],
  'nothing retired': () => [[{ type: 'pie', values: [2, 5], labels: ['a', 'b'] }], {}],
};

const CALLS = {
  literals: (data, layout) => `Plotly.newPlot('rain', ${data}, ${layout});`,
  variables: (data, layout) =>
    `var data = ${data};\nvar layout = ${layout};\nPlotly.newPlot('rain', data, layout);`,
  relayout: (data, layout) =>
    `Plotly.newPlot('rain', ${data}, ${layout});\nPlotly.relayout('rain', 'yaxis.title', 'Later');`,
  // 2.0 has no Plotly.plot.
  plot: (data, layout, version) =>
    `Plotly.${version < '2' ? 'plot' : 'newPlot'}('rain', ${data}, ${layout});`,
};

const oneOf = (table) => fc.constantFrom(...Object.keys(table));

export const pageRecipe = fc.record(
  {
    version: fc.constantFrom('1.41.3', '1.58.5', '2.35.3'),
    loader: oneOf(LOADERS),
    policy: fc.constantFrom('none', 'hosts', 'urls', 'hashes', 'nonce'),
    encoding: oneOf(ENCODINGS),
    figure: oneOf(FIGURES),
    call: oneOf(CALLS),
    place: fc.constantFrom('inline', 'file', 'pinned file', 'handler'),
    lineBreak: fc.constantFrom('\n', '\r\n'),
  },
  { noNullPrototype: true },
);

/** The files of a page that draws one plot, by their names. */
export function filesOf({ version, loader, policy, encoding, figure, call, place, lineBreak }) {
  const {
    head = '',
    code,
    around = (draw) => draw,
    files = {},
  } = LOADERS[loader](version, encoding);
  const [data, layout] = FIGURES[figure](ENCODINGS[encoding]).map((part) => JSON.stringify(part));
  const draw = around(CALLS[call](data, layout, version));
  const encode = (text, charset) =>
    iconv.encode(text.replaceAll('\n', lineBreak), charset, { addBOM: charset === 'utf-16le' });

  const script = encode(draw, 'utf-8');
  const pin = place === 'pinned file' ? ` integrity="${hashOf(script)}"` : '';
  const onload = place === 'handler' ? ` onload="${draw.replaceAll('"', '&quot;')}"` : '';
  const inline = (text) => `<script nonce="n0nce">${text}</script>`;
  const body = place === 'inline' ? inline(draw) : place === 'handler' ? '' : tag('draw.js', pin);

  const hosts = `'self' https://cdn.plot.ly https://unpkg.com ${REQUIRE} 'unsafe-eval'`;
  const urls = `'self' ${cdn(version)}.js https://unpkg.com/plotly.js@${version}/ ${REQUIRE} 'unsafe-eval'`;
  const hashes = `'unsafe-hashes' ${[code ?? '', draw].map((text) => `'${hashOf(text)}'`).join(' ')}`;
  const sources = {
    hosts: `${hosts} 'unsafe-inline'`,
    urls: `${urls} 'unsafe-inline'`,
    hashes: `${hosts} ${hashes}`,
    nonce: `${hosts} 'nonce-n0nce' ${onload && hashes}`,
  }[policy];
  const page = `<!doctype html>
<meta charset="${encoding}">
${sources ? `<meta http-equiv="Content-Security-Policy" content="script-src ${sources}">` : ''}
${head}${code ? inline(code) : ''}
<body${onload}>
<h1>${ENCODINGS[encoding][0]}</h1>
<div id="rain"></div>
${body}
`;
  return {
    'index.html': encode(page, encoding),
    ...(place.endsWith('file') && { 'draw.js': script }),
    ...files,
  };
}
