import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundleOf } from '../../src/engine/releases.js';
import { launchChromium, openContext } from '../support/chromium.js';
import { scratch } from '../support/cli.js';

const STORED = '../shared/figures/stored';
const PAGE = 'https://pages.test/';

let browser, context;
beforeAll(async () => {
  browser = await launchChromium();
  context = await openContext(browser);
});
afterAll(() => browser.close());

/** What Chromium shows for each plot of a page. The CDN is answered locally, and nothing else at all. */
async function shown(html: string) {
  const page = await context.newPage();
  await page.route('**/*', (route) => {
    const url = route.request().url();
    if (url === PAGE) return route.fulfill({ body: html, contentType: 'text/html' });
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
  const result = await page.evaluate(() => ({
    version: (window as any).Plotly.version,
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

async function expectSameDrawing(html: string, flags: string, version: string) {
  const { migrate, read } = scratch({ 'page.html': html });
  expect(migrate(`page.html --write${flags}`).exit).toBe(0);
  // Another release may stand in for the one in the page, so only the new integrity can be checked.
  const before = await shown(html.replace(/ integrity="sha256-[^"]*"/, ''));
  expect(before.plots.every(({ marks }) => marks > 0)).toBe(true);
  expect(await shown(read('page.html'))).toEqual({ version, plots: before.plots });
}

const example = readFileSync('examples/figures/page.html', 'utf8');

test.each([
  ['1.41.3', '', '1.41.3'],
  ['latest', ' --update-script', '4.3.1'],
])('the example on %s draws the same after migrate%s', (loaded, flags, version) =>
  expectSameDrawing(example.replace('latest', loaded), flags, version),
);

test('without the migration the example draws differently on the target', async () => {
  const upgraded = await shown(example.replace('latest', '4.3.1').replace('.plot(', '.newPlot('));
  expect(upgraded.plots[0].texts).toEqual([]);
});

test('a group named </script> stays text, on a page without a charset', () => {
  const html = example
    .replace('<meta charset="utf-8" />', '')
    .replaceAll("'out'", String.raw`'<\/script>\u00e9'`);
  return expectSameDrawing(html, ' --update-script --to 2', '2.35.3');
});

describe.skipIf(!existsSync(STORED))('pages as people saved them', () => {
  const names = existsSync(STORED)
    ? readdirSync(STORED).filter((name) => name.endsWith('.html'))
    : [];
  test.each(names)('%s draws the same on the target', (name) =>
    expectSameDrawing(readFileSync(`${STORED}/${name}`, 'utf8'), ' --update-script', '4.3.1'),
  );
});
