import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundleOf } from '../../src/engine/releases.js';
import { launchChromium, openContext } from '../support/chromium.js';
import { cdn, drawing, fixture, loads, OLD_PLOT, site, UTF8 } from '../pages/support.js';

const STORED = '../shared/figures/stored';
const REQUIRE_JS = createRequire(import.meta.url).resolve('requirejs/require.js');
const PAGE = 'https://pages.test/';

let browser, context;
beforeAll(async () => {
  browser = await launchChromium();
  context = await openContext(browser);
});
afterAll(() => browser.close());

/** The CDN is answered locally, and nothing else at all. */
async function opened(html: string) {
  const page = await context.newPage();
  await page.route('**/*', (route) => {
    const url = route.request().url();
    if (url === PAGE) return route.fulfill({ body: html, contentType: 'text/html' });
    if (url.endsWith('/require.min.js')) return route.fulfill({ path: REQUIRE_JS });
    const version = /cdn\.plot\.ly\/plotly-(latest|[\d.]+)\.min\.js/.exec(url)?.[1];
    if (!version) return route.abort();
    const path = bundleOf(version === 'latest' ? '1' : version);
    return route.fulfill({
      path,
      contentType: 'text/javascript',
      headers: { 'access-control-allow-origin': '*' },
    });
  });
  await page.goto(PAGE);
  await page.waitForSelector('.js-plotly-plot .main-svg', { timeout: 30_000 });
  return page;
}

/** What Chromium shows for each plot of a page. */
async function shown(html: string, act = () => {}) {
  const page = await opened(html);
  await page.evaluate(act);
  const result = await page.evaluate(() => ({
    version: (window as any).Plotly?.version,
    plots: [...document.querySelectorAll<any>('.js-plotly-plot')].map((plot) => ({
      texts: [...plot.querySelectorAll('.gtitle, .xtitle, .ytitle, .legendtext')]
        .map((text) => text.textContent)
        .filter(Boolean),
      marks: plot.querySelectorAll('.point, .hm image').length,
      values: plot.calcdata.map((points) => points.map(({ p, s, z }) => z ?? [p, s])),
    })),
  }));
  await page.close();
  return result;
}

async function expectSameDrawing(html: string, settings, version: string, act?) {
  const { page, figures } = await site(html).migrate(settings);
  expect(figures.filter(({ reasons }) => reasons.length > 0)).toEqual([]);
  // Another release may stand in for the one in the page, so only the new integrity can be checked.
  const before = await shown(html.replace(/ integrity="sha256-[^"]*"/, ''), act);
  expect(before.plots.every(({ marks }) => marks > 0)).toBe(true);
  expect(await shown(page, act)).toEqual({ version, plots: before.plots });
}

const MOVE = { updateScript: true };
const example = readFileSync('examples/figures/page.html', 'utf8');

test.each([
  ['1.41.3', {}, '1.41.3'],
  ['latest', MOVE, '4.3.1'],
])('the example on %s draws the same after migrate with %j', (loaded, settings, version) =>
  expectSameDrawing(example.replace('latest', loaded), settings, version),
);

test('without the migration the example draws differently on the target', async () => {
  const upgraded = await shown(example.replace('latest', '4.3.1').replace('.plot(', '.newPlot('));
  expect(upgraded.plots[0].texts).toEqual([]);
});

test('a group named </script> stays text, on a page without a charset', () => {
  const html = example
    .replace('<meta charset="utf-8" />', '')
    .replaceAll("'out'", String.raw`'<\/script>\u00e9'`);
  return expectSameDrawing(html, { ...MOVE, options: { to: 2 } }, '2.35.3');
});

const REQUIRE = '<script src="https://cdnjs.cloudflare.com/require.min.js"></script>';
const bundle = (release) => readFileSync(bundleOf(release), 'utf8');
const required = (plot) => drawing(`require(['plotly'], function (Plotly) { ${plot} });`);
/** Ways to load plotly.js and then draw. */
const LOADERS = {
  tag: (plot) => loads('2.35.3') + drawing(plot),
  paths: (plot) =>
    `${REQUIRE}<script>require.undef('plotly'); requirejs.config({paths: {plotly: ['${cdn('2.35.3').slice(0, -3)}']}});</script>${required(plot)}`,
  url: (plot) => REQUIRE + drawing(`require(['${cdn('2.35.3')}'], function (Plotly) { ${plot} });`),
  inlined: (plot) => `<script>${bundle('1.58')}</script>${drawing(plot)}`,
  defined: (plot) =>
    `${REQUIRE}<script>define('plotly', function (require, exports, module) {\n${bundle('1.58')}\n});</script>${required(plot)}`,
};

test.each(['url', 'inlined'])('a page that loads plotly.js as %s draws the same on 4', (name) =>
  expectSameDrawing(LOADERS[name](OLD_PLOT), MOVE, '4.3.1'),
);

test('a policy lets the edited script and the new URL run', () =>
  expectSameDrawing(fixture('csp-script-hash.html')['index.html'], MOVE, '4.3.1'));

test.each(['tag', 'paths', 'defined'])('with the runtime, two filters combine (%s)', (name) => {
  const plot = /<script>([^]*)<\/script>/.exec(fixture('combined-controls.html')['index.html'])![1];
  const pressBoth = async () => {
    const { Plotly, layout } = document.querySelector<any>('.js-plotly-plot');
    await Plotly.restyle('g', ...layout.updatemenus[0].buttons[1].args);
    await Plotly.restyle('g', ...layout.sliders[0].steps[1].args);
  };
  const page = UTF8 + LOADERS[name](`${plot}; document.getElementById('g').Plotly = Plotly;`);
  return expectSameDrawing(page, { ...MOVE, options: { runtime: true } }, '4.3.1', pressBoth);
});

test('with the runtime, a click in either of two dropdowns changes the points', async () => {
  const filter = (target, value) => ({ type: 'filter', target, operation: '=', value });
  const menu = (at, values) => ({
    y: 1 - at / 2,
    buttons: values.map((label) => ({
      label,
      method: 'restyle',
      args: [`transforms[${at}].value`, label],
    })),
  });
  const transforms = [filter([...'aaabbbbbbb'], 'a'), filter([...'pqqpppqqqq'], 'p')];
  const data = [{ mode: 'markers', y: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9], transforms }];
  const layout = { title: 'Rain', updatemenus: [menu(0, ['a', 'b']), menu(1, ['p', 'q'])] };
  const plot = `Plotly.newPlot('g', ${JSON.stringify(data)}, ${JSON.stringify(layout)});`;
  const moved = await site(UTF8 + LOADERS.tag(plot)).move({ options: { runtime: true } });
  const page = await opened(moved.page);
  const choose = async (at, label, points) => {
    await page.locator('.updatemenu-header').nth(at).click();
    await page.locator('.updatemenu-dropdown-button', { hasText: label }).click();
    await expect.poll(() => page.locator('.point').count()).toBe(points);
    await page.locator('.updatemenu-dropdown-button').first().waitFor({ state: 'detached' });
  };
  expect(await page.evaluate('Plotly.version')).toBe('4.3.1');
  expect(await page.locator('.gtitle').textContent()).toBe('Rain');
  expect(await page.locator('.point').count()).toBe(1);
  await choose(0, 'b', 3);
  await choose(1, 'q', 4);
  await choose(0, 'a', 2);
  await page.close();
});

test('under --browser a page that loses text is failed, and none of its files is written', async () => {
  const files = (name, more) => ({
    [`${name}.html`]: `${UTF8}${loads('1.58.5')}<p id="g"></p><script src="${name}.js"></script>${more}`,
    [`${name}.js`]: OLD_PLOT,
  });
  const losing = files('b', "<script>if (Plotly.version < '2') document.write('Welcome')</script>");
  const blank = {
    'c.html': `${UTF8}${loads('1.58.5')}<script>onclick = () => { ${OLD_PLOT} }</script>`,
  };
  const result = await site({ ...files('a', ''), ...losing, ...blank }).move({
    verify: true,
    browser: true,
  });
  expect(result.pages).toMatchObject({
    'a.html': { edited: true, verification: { outcome: 'verified' } },
    'b.html': { edited: false, verification: { outcome: 'differs' } },
    'c.html': { edited: true, verification: { outcome: 'not-verified' } },
  });
  expect(result.files).toMatchObject(losing);
  expect(result.figures.map(({ status, verification }) => [status, verification?.outcome])).toEqual(
    [
      ['migrated', 'verified'],
      ['failed', undefined],
      ['failed', undefined],
      ['migrated', 'not-verified'],
    ],
  );
});

describe.skipIf(!existsSync(STORED))('pages as people saved them', () => {
  const names = existsSync(STORED)
    ? readdirSync(STORED).filter((name) => name.endsWith('.html'))
    : [];
  test.each(names)('%s draws the same on the target', (name) =>
    expectSameDrawing(readFileSync(`${STORED}/${name}`, 'utf8'), MOVE, '4.3.1'),
  );
});
