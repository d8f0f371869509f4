import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import {
  cdn,
  drawing,
  expectKept,
  fixture,
  loads,
  NEW_PLOT,
  OLD_PLOT,
  site,
  UTF8,
} from './support.js';

const hash = (code, name = 'sha256') => `${name}-${createHash(name).update(code).digest('base64')}`;
const policy = (sources) =>
  `${UTF8}<meta http-equiv="content-security-policy" content="${sources}">`;
const sourcesIn = (page) => /Policy" content="([^"]*)/i.exec(page)![1];

test('the URL moves in the policy too', async () => {
  const { page } = await site(fixture('content-security-policy.html')).move();
  expect(sourcesIn(page)).toBe(`script-src ${cdn('4.3.1')} 'unsafe-inline' 'unsafe-eval'`);
});

test.each([
  ['unpkg.com', 'unpkg.com'],
  ['unpkg.com/plotly.js@2.1.0/dist/plotly.js', 'unpkg.com/plotly.js@4.3.1/dist/plotly.js'],
  [
    'https://unpkg.com/plotly.js@2.1.0/',
    'https://unpkg.com/plotly.js@2.1.0/ https://unpkg.com/plotly.js@4.3.1/dist/plotly.js',
  ],
])('the source %s allows the new URL', async (before, after) => {
  const tag = '<script src="https://unpkg.com/plotly.js@2.1.0/dist/plotly.js"></script>';
  const { page } = await site(policy(`default-src ${before};`) + tag + drawing()).move();
  expect(sourcesIn(page)).toBe(`default-src ${after};`);
});

test('a policy that allows plotly.js by its hash gets the new one, or keeps the page', async () => {
  const page = (url) =>
    `${policy(`script-src '${hash('old')}'`)}<script src="${url}" integrity="${hash('old')}"></script>${drawing()}`;
  const moved = (await site(page(cdn('2.1.0'))).move()).page;
  expect(moved).not.toContain(hash('old'));
  expect(sourcesIn(moved)).toBe(`script-src '${/integrity="([^"]*)/.exec(moved)![1]}'`);
  expectKept(await site(page(cdn('basic-2.1.0'))).move(), /by a hash/);
});

test('the hash of an edited script is renewed without --update-script', async () => {
  const { page } = await site(fixture('csp-script-hash.html')).migrate();
  const code = /<script>(.*)<\/script>/.exec(page)![1];
  expect(code).toContain('text');
  expect(sourcesIn(page)).toContain(`'${hash(code)}'`);
});

test('hashes are of code as a browser reads it, however they are spelt', async () => {
  const spelt = (code) =>
    hash(code, 'sha512').replaceAll('+', '&#43;').replaceAll('/', '_').replaceAll('=', '');
  const page = (code, hashOf) =>
    policy(`script-src '${hashOf(`\n${code}`)}' 'unsafe-hashes' '${hashOf(`a && ${code}`)}'`) +
    `${loads('2.1.0')}<script>\r\n${code}</script><a onclick="a &amp;&amp; ${code}">`;
  const result = await site(page(OLD_PLOT, spelt)).migrate();
  expect(result.page).toBe(page(NEW_PLOT, (code) => hash(code, 'sha512')));
});

test('the integrity of an edited file is renewed, wherever it stands', async () => {
  const page = (code) => {
    const map = `{"integrity":{"./a.js":"${hash(code)}"}}`;
    return `${policy(`script-src '${hash(map)}'`)}${loads('2.1.0')}<script type="importmap">${map}</script>
      <link rel="preload" href="a.js" integrity="${hash(code)}"><script src="a.js" integrity="${hash(code, 'sha384')}"></script>`;
  };
  const { files } = await site({ 'index.html': page(OLD_PLOT), 'a.js': OLD_PLOT }).migrate();
  expect(files).toEqual({ 'index.html': page(NEW_PLOT), 'a.js': NEW_PLOT });
});

test('a script whose hash is in a page that was not named is failed and left', async () => {
  const before = fixture('own-script-integrity');
  const { files, figures } = await site(before).migrate({ names: ['rain.js'] });
  expect(files).toEqual(before);
  expect(figures).toMatchObject([
    {
      status: 'failed',
      reasons: [{ message: expect.stringMatching(/index\.html holds the hash/) }],
    },
  ]);
});
