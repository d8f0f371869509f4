import { createHash } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { bundleOf } from '../../src/engine/releases.js';
import { PageChecker } from '../../src/verify/pages/checker.js';
import { scratch } from '../support/cli.js';

const checker = new PageChecker({ seconds: 200 });
afterAll(() => checker.close());

const cdn = (version, more = '') =>
  `<script src="https://cdn.plot.ly/plotly-${version}.min.js" charset="utf-8"${more}></script>`;
const call = (layout = '{}') => `Plotly.newPlot('rain', [{ y: [2, 5, 3] }], ${layout});`;
const plot = (layout?) => `<div id="rain"></div><script>${call(layout)}</script>`;

/** Just what the checker reads of a plot, for tests that are not about plotly.js. */
const SKETCH = `<div class="js-plotly-plot" id="p"><svg class="main-svg"></svg></div>
  <script>p._fullLayout = {}</script>`;

/** Checks the first file of `files`, once those in `edits` are replaced. */
function check(files, edits, { by = checker, ...options } = {} as any) {
  const { path } = scratch(files);
  const edited = new Map(
    Object.entries(edits).map(([name, text]) => [path(name), Buffer.from(text)]),
  );
  return by.check({ path: path(Object.keys(files)[0]), root: path('.'), edited, ...options });
}
const checkPage = (before, after, options?) =>
  check({ 'a.html': before }, { 'a.html': after }, options);

test('a move loses nothing but the title and the rows that were not migrated', async () => {
  const page = (version) =>
    cdn(version).replace('https:', 'http:') +
    plot(`{ title: 'Rain', xaxis: { title: { text: 'Day' } } }`) +
    `<div id="wet"></div><script>Plotly.newPlot('wet', [{ type: 'bar', y: [2, 5, 3],
      transforms: [{ type: 'filter', target: 'y', operation: '>', value: 2 }] }])</script>`;
  expect(await checkPage(page('latest'), page('4.3.1'))).toEqual({
    outcome: 'differs',
    lost: [
      'the page no longer shows the text "Rain" in the plot #rain',
      'the page no longer shows the values of 2 points in the plot #wet',
    ],
  });
});

test('a plot that is lost is named, with the error, even if it was declared to change', async () => {
  const page = (name) => `${SKETCH}<p>Rain</p><script>${name}</script>`;
  const { lost } = await checkPage(page(''), page('p.remove(); gone()'), { declared: true });
  expect(lost).toEqual([
    'the plot #p is no longer drawn',
    'the page has a new error: gone is not defined',
  ]);
});

test('text counts if it is visible and the same each time, also in a frame and after a wait', async () => {
  const page = (
    text,
  ) => `${SKETCH}<p hidden>${text} hidden</p><iframe srcdoc="${text} framed"></iframe>
    <script>document.write('<p>' + Math.random() + '</p>');
    setTimeout(() => document.body.append('${text} late'), 900); stillMissing()</script>`;
  expect((await checkPage(page('old'), page('new'))).lost).toEqual([
    'the page no longer shows the text "old late"',
    'the page no longer shows the text "old framed"',
  ]);
});

test('a page that draws nothing is not verified, with what it lacked', async () => {
  const page = '<script src="https://example.test/d3.js"></script>';
  expect(await checkPage(page, page)).toEqual({
    outcome: 'not-verified',
    reason: 'it drew no plot before the edit; it could not load https://example.test/d3.js',
  });
});

test('a page that never returns is given up, and the next one is checked', async () => {
  const by = new PageChecker({ seconds: 1 });
  onTestFinished(() => by.close());
  const page = `${SKETCH}<script>for (;;);</script>`;
  const givenUp = { outcome: 'not-verified', reason: 'it did not come to rest within 1 s' };
  expect(await Promise.all([1, 2].map(() => checkPage(page, page, { by })))).toEqual([
    givenUp,
    givenUp,
  ]);
});

test('an integrity is trusted beside the URL that it was written for, and only there', async () => {
  const digest = createHash('sha384')
    .update(readFileSync(bundleOf('4')))
    .digest('base64');
  const page = (version, hash) => cdn(version, ` crossorigin integrity="${hash}"`) + plot();
  const old = `sha256-${'A'.repeat(43)}=`;
  expect(await checkPage(page('4.0.0', old), page('4.3.1', `sha384-${digest}`))).toEqual({
    outcome: 'verified',
    plots: 1,
    missing: [],
    release: '4.3.1',
  });
  expect((await checkPage(page('4.0.0', old), page('4.3.1', old))).lost).toEqual([
    'the plot #rain is no longer drawn',
    expect.stringContaining("valid digest in the 'integrity' attribute"),
    'the page has a new error: Plotly is not defined',
  ]);
});

test('an output that needs require.js is opened with it', async () => {
  const notebook = (version) => {
    const html = `<div id="rain"></div><script>
      require.config({ paths: { plotly: 'https://cdn.plot.ly/plotly-${version}.min' } });
      require(['plotly'], function (Plotly) { ${call()} })</script>`;
    const outputs = [{ output_type: 'display_data', data: { 'text/html': [html] } }];
    return JSON.stringify({ nbformat: 4, cells: [{ cell_type: 'code', outputs }] });
  };
  const { lost } = await check({ 'a.ipynb': notebook('latest') }, { 'a.ipynb': notebook('4.3.1') });
  expect(lost[0]).toBe('in a viewer with require.js, the plot #rain is no longer drawn');
});

describe('a page is kept in', () => {
  test('the folder given, where it gets the edited files', async () => {
    const urls = ['own.txt', '..%2fsecret.txt', '/%2e%2e/secret.txt', 'link.txt', 'up/secret.txt'];
    const { path } = scratch({
      'secret.txt': 'secret',
      'site/own.txt': 'own',
      'site/a.html': SKETCH,
    });
    const page = `${SKETCH}<iframe src="file://${path('secret.txt')}"></iframe><script>
      for (const url of ${JSON.stringify([...urls, `file://${path('secret.txt')}`])})
        fetch(url).then((got) => got.text()).then((text) => { throw new Error(text) }, () => {});
      </script>`;
    symlinkSync('../secret.txt', path('site/link.txt'));
    symlinkSync('..', path('site/up'));
    const edited = new Map([
      [path('site/a.html'), Buffer.from(page)],
      [path('site/own.txt'), Buffer.from('edited')],
    ]);
    expect(await checker.check({ path: path('site/a.html'), root: path('site'), edited })).toEqual({
      outcome: 'differs',
      lost: ['the page has a new error: edited'],
    });
  });

  test('the browser: nothing reaches a server', async () => {
    const heard = [];
    const tcp = createServer((socket) => (heard.push('tcp'), socket.destroy())).listen(
      0,
      '127.0.0.1',
    );
    const udp = createSocket('udp4', () => heard.push('udp')).bind(0, '127.0.0.1');
    onTestFinished(() => void [tcp.close(), udp.close()]);
    await Promise.all([once(tcp, 'listening'), once(udp, 'listening')]);
    const [host, udpHost] = [tcp, udp].map((server) => `127.0.0.1:${server.address().port}`);
    const calls = `fetch('http://${host}').catch(() => {}); new WebSocket('ws://${host}');
      new WebTransport('https://${udpHost}').closed.catch(() => {});`;
    const page = `${SKETCH}<link rel="preconnect" href="http://${host}"><img src="http://${host}">
      <iframe src="http://${host}"></iframe><script>
      const code = URL.createObjectURL(new Blob([${JSON.stringify(calls)}]));
      const attempts = [
        () => { ${calls} },
        () => new Worker(code),
        () => new SharedWorker(code),
        () => navigator.sendBeacon('http://${host}'),
        () => open('http://${host.replace('127.0.0.1', 'localhost')}'),
        () => (location = 'http://${host}'),
        () => {
          const urls = ['stun:${udpHost}', 'turn:${host}?transport=tcp'];
          const peer = new RTCPeerConnection({ iceServers: [{ urls, username: 'a', credential: 'b' }] });
          peer.createDataChannel('a');
          peer.setLocalDescription();
        },
      ];
      for (const attempt of attempts) try { attempt() } catch {}
      setTimeout(() => {}, 1000)</script>`;
    expect(await checkPage(page, page)).toMatchObject({ outcome: 'verified' });
    expect(heard).toEqual([]);
  });
});

test('without a browser the error says what to do', () => {
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv('PATH', '').stubEnv('CHROMIUM', '');
  expect(() => new PageChecker()).toThrow('Install one, or set CHROMIUM');
});

test('an early release draws on a page without a charset, as its minified build does', async () => {
  const page = cdn('1.2.0').replace(' charset="utf-8"', '') + plot();
  expect(await checkPage(page, `${page}\n`)).toMatchObject({ outcome: 'verified' });
});
