import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bundleOf } from '../../src/engine/releases.js';
import { readBundleUrl } from '../../src/pages/bundle-url.js';
import {
  cdn,
  drawing,
  expectKept,
  fakeBundle,
  fixture,
  loads,
  NEW_PLOT,
  notebook,
  OLD_PLOT,
  site,
  UTF8,
} from './support.js';

const HASH = `sha384-${createHash('sha384')
  .update(readFileSync(bundleOf('4')))
  .digest('base64')}`;
const OTHER_HASH = `sha384-${'A'.repeat(64)}`;

describe('URLs', () => {
  test.each([
    ['https://cdn.plot.ly/plotly-latest.min.js', '1.58.5', cdn('4.3.1')],
    ['//cdn.plotly.com/plotly-basic-1.41.3.js', '1.41.3', '//cdn.plotly.com/plotly-basic-4.3.1.js'],
    ['https://cdn.plot.ly/plotly-1.5.1.min.js?noext', '1.5.1', `${cdn('4.3.1')}?noext`],
    ['https://cdn.plot.ly/plotly-mapbox-2.1.0.min.js', '2.1.0', cdn('4.3.1')],
    [
      '//a.b/ajax/libs/plotly.js/2.11.1/plotly.min.js',
      '2.11.1',
      '//a.b/ajax/libs/plotly.js/4.3.1/plotly.min.js',
    ],
    ['//unpkg.com/plotly.js-dist-min@2', '2.35.3', '//unpkg.com/plotly.js-dist-min@4.3.1'],
    ['//a.b/plotly.js@~1.41.0/dist/plotly.js', '1.41.3', '//a.b/plotly.js@4.3.1/dist/plotly.js'],
    ['//a.b/npm/plotly.js-dist@1.x/+esm', '1.58.5', '//a.b/npm/plotly.js-dist@4.3.1/+esm'],
    ['//a.b/plotly.js@latest/dist/plotly.js', undefined, '//a.b/plotly.js@4.3.1/dist/plotly.js'],
    [
      '//cdn.jsdelivr.net/npm/plotly.js-dist',
      undefined,
      '//cdn.jsdelivr.net/npm/plotly.js-dist@4.3.1',
    ],
    ['https://example.org/js/plotly-1.41.3.min.js', '1.41.3', undefined],
    ['lib/plotlyjs-1.29.2/plotly-latest.min.js', '1.29.2', undefined],
    ['js/plotly-latest.min.js', undefined, undefined],
  ])('%s is plotly.js %s', (url, version, moved) => {
    const bundle = readBundleUrl(url)!;
    expect([bundle.version, bundle.of?.('4.3.1')]).toEqual([version, moved]);
  });

  test.each([
    'https://cdn.plot.ly/plotly-locale-de-latest.js',
    'https://unpkg.com/plotly.js@2.35.3/dist/plotly-geo-assets.js',
    'https://unpkg.com/plotly.js@2.35.3/dist/topojson/',
    'https://unpkg.com/react-plotly.js@2.6.0',
    'lib/plotly-binding-4.10.0/plotly.js',
    'plotly-helpers.js',
  ])('%s is no bundle', (url) => expect(readBundleUrl(url)).toBeUndefined());
});

describe('the release is that of what really loads', () => {
  test.each([
    'commented-url.html',
    'document-write-loader.html',
    'other-cdn-host.html',
    'template-loader.html',
    'topojson-url.html',
  ])('%s runs 1.41.3, so its title is held back until it moves', async (name) => {
    const { migrate, move } = site(fixture(name));
    const stayed = await migrate();
    expect(stayed.figures).toMatchObject([{ from: '1.41.3', heldBack: [{ rule: 'titles' }] }]);
    const { page } = await move();
    expect(page).toMatch(/title"?: ?\{/);
    expect(page.match(/\d+\.\d+\.\d+/g)).toEqual(
      stayed.page.match(/\d+\.\d+\.\d+/g).map((version) => version.replace('1.41.3', '4.3.1')),
    );
  });

  test('a preload link goes from a page in another charset, where it would garble the bundle', async () => {
    const before = fixture('preload-link.html');
    const [[name, text]] = Object.entries<string>(before);
    const { page } = await site({ [name]: text.replace('utf-8', 'shift_jis') }).move();
    expect(page).not.toContain('<link');
    expect(page).toContain('plotly-4.3.1.min.js" charset="utf-8"');
  });

  test.each(['importmap.html', 'version-range-url.html', 'preload-link.html'])(
    '%s moves every URL from 1.58.5',
    async (name) => {
      const { figures, page } = await site(fixture(name)).move();
      expect(figures).toMatchObject([{ from: '1.58.5' }]);
      expect(page).toContain('4.3.1');
      expect(page).not.toContain('1.58');
    },
  );

  test.each([
    (url) => `<script>var s = document.createElement('script'); s.src = '${url}';</script>`,
    (url) => `<script>document.write("<script src=\\"${url}\\"><\\/script>")</script>`,
    (url) => `<script type="module">import "${url}"; await import(\`${url}\`)</script>`,
    (url) => `<body onload="$.getScript(&quot;${url}&quot;)">`,
    (url) => `<script type="text/plain" data-consent src="${url}"></script>`,
    (url) => `<script nomodule src="${cdn('1.0.0')}"></script><script src=" ${url}"></script>`,
  ])('loader %# is read and moved', async (loader) => {
    const { figures, page } = await site(UTF8 + loader(cdn('1.41.3')) + drawing()).move();
    expect(figures).toMatchObject([{ from: '1.41.3' }]);
    expect(page.replace('" ht', '"ht')).toBe(
      UTF8 + loader(cdn('4.3.1')).replace('" ht', '"ht') + drawing(NEW_PLOT),
    );
  });

  test('a local file is judged by its content', async () => {
    const page = `<script src="vendor.js"></script><script src="plotly.js"></script>`;
    const files = { 'index.html': page, 'vendor.js': fakeBundle('1.33.1'), 'plotly.js': OLD_PLOT };
    const result = await site(files).move();
    expect(result.figures).toMatchObject([{ from: '1.33.1' }]);
    expect(result.files['plotly.js']).toBe(NEW_PLOT);
    expect(result.notes).toEqual(['replaced the copy of plotly.js in vendor.js by 4.3.1']);
  });

  test('a helper that is named after plotly is no copy of it', async () => {
    expect((await site(fixture('own-script-named-plotly')).move()).page).toContain('4.3.1');
  });

  test('a URL that is computed keeps the page', async () => {
    const loader = `<script>load('https://cdn.plot.ly/plotly-' + version + '.js')</script>`;
    expectKept(await site(loader + drawing()).move(), /computes the URL/);
  });

  test('a cell gives its release to those below, and binds only their HTML', async () => {
    const figure = { data: [{ y: [1] }], layout: { title: 'a' } };
    const book = notebook(loads('1.39.4'), figure, drawing(), loads('2.1.0'), drawing());
    const { figures } = await site({ 'a.ipynb': book }).migrate();
    expect(figures.map(({ from, heldBack }) => [from, heldBack.length])).toEqual([
      ['1.39.4', 0],
      ['1.39.4', 1],
      ['2.1.0', 0],
    ]);
  });

  test('a frame has a plotly.js of its own', async () => {
    const frame = (loads('1.41.3') + drawing()).replaceAll('"', '&quot;');
    const page = `${loads('2.1.0')}<iframe srcdoc="${frame}"></iframe>${drawing()}`;
    const moved = await site(page).move();
    expect(moved.figures.map(({ from }) => from)).toEqual(['1.41.3', '2.1.0']);
    expect(moved.page.match(/4\.3\.1/g)).toHaveLength(2);
  });
});

describe('what goes with a URL', () => {
  test.each([
    [
      `${UTF8}<script src="${cdn('2.1.0')}" integrity="${OTHER_HASH.replace('sha', 'SHA')}"></script>`,
      `${UTF8}<script src="${cdn('4.3.1')}" integrity="${HASH}"></script>`,
    ],
    [
      `<script src=//cdn.plot.ly/plotly-basic-latest.js integrity="${OTHER_HASH}"></script>`,
      '<script src=//cdn.plot.ly/plotly-basic-4.3.1.js charset="utf-8"></script>',
    ],
    [
      `<script>s.src = '${cdn('2.1.0')}'; s.integrity = '${OTHER_HASH}';</script>`,
      `<script>s.src = '${cdn('4.3.1')}'; s.integrity = '${HASH}';</script>`,
    ],
    [
      `<script type="importmap">{"imports":{"p":"${cdn('2.1.0')}"},"integrity":{"${cdn('2.1.0')}":"${OTHER_HASH}"}}</script>`,
      `<script type="importmap">{"imports":{"p":"${cdn('4.3.1')}"},"integrity":{"${cdn('4.3.1')}":"${HASH}"}}</script>`,
    ],
  ])('%s', async (before, after) => {
    expect((await site(before + drawing()).move()).page).toBe(after + drawing(NEW_PLOT));
  });

  test('an integrity that cannot be told from others keeps the page', async () => {
    const code = `var integrity = '${OTHER_HASH}'; load('${cdn('2.1.0')}', integrity)`;
    expectKept(await site(`<script>${code}</script>${drawing()}`).move(), /integrity/);
  });
});
