import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { bundleOf } from '../../src/engine/releases.js';
import { launchChromium, openContext } from '../support/chromium.js';

const PATIENCE = 90_000;
const SITE = 'https://pages.test/';

let browser, context;
beforeAll(async () => {
  browser = await launchChromium();
  context = await openContext(browser, { viewport: { width: 900, height: 640 } });
});
afterAll(() => browser.close());

/** The example page, with this release for the CDN's. Every request is answered from local files. */
async function openExample(release: string) {
  const page = await context.newPage();
  page.setDefaultTimeout(PATIENCE);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.route('**/*', (route) => {
    const url: string = route.request().url();
    if (url.startsWith(SITE)) return route.fulfill({ path: url.slice(SITE.length) });
    return url.includes('/plotly-') ? route.fulfill({ path: bundleOf(release) }) : route.abort();
  });
  await page.goto(`${SITE}examples/runtime/index.html`);
  await page.waitForSelector('.point');
  return page;
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** The y values of the points that are painted, by legend name. */
function expectPainted(page, expected: Record<string, number[]>) {
  const painted = () =>
    page.$$eval('.scatterlayer .trace', (traces) =>
      Object.fromEntries(
        traces.map((trace) => [
          trace.__data__[0].trace.name,
          [...trace.querySelectorAll('.point')].map((point) => point.__data__.y),
        ]),
      ),
    );
  return expect.poll(painted, { timeout: PATIENCE }).toEqual(expected);
}

const eventually = (read) => expect.poll(read, { timeout: PATIENCE });
const legendEntry = (page, at: number) => middleOf(page.locator('.legendtoggle').nth(at));

async function slideTo(page, step: number) {
  const [x] = await middleOf(page.locator('.slider-labels .slider-label').nth(step));
  const [, y] = await middleOf(page.locator('.slider-rail-rect'));
  await page.mouse.click(x, y);
}

async function drag(page, [x, y]: number[], [toX, toY]: number[]) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(toX, toY, { steps: 4 });
  await page.mouse.up();
}

describe.each(['3', '4'])('the example page on plotly.js %s', (release) => {
  test('the slider, the legend and the points respond to the mouse', async () => {
    const page = await openExample(release);
    await expectPainted(page, { apples: [88, 170, 236], pears: [82, 131], cherries: [19, 54] });
    await page.mouse.click(...(await legendEntry(page, 1)));
    await expectPainted(page, { apples: [88, 170, 236], cherries: [19, 54] });
    await slideTo(page, 2);
    await expectPainted(page, { apples: [61, 140, 188], cherries: [12, 37] });

    const point = await middleOf(page.locator('.scatterlayer .point').last());
    await page.mouse.move(...point);
    await page.waitForSelector('.hovertext');
    await page.mouse.click(...point);
    await eventually(() => page.textContent('#picked')).toBe('Southfield, 2023: 37 t of cherries');
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  });
});

test('a zoom and a box selection made with the mouse outlast the slider', async () => {
  const page = await openExample('4');
  const plot = (read) => page.$eval('#orchards', read);
  const points = page.locator('.scatterlayer .point');
  const around = async (at: number, reach: number) => {
    const [x, y] = await middleOf(points.nth(at));
    await drag(page, [x - reach, y - reach], [x + reach, y + reach]);
  };
  await page.click('.modebar-btn[data-val=select]');
  await around(4, 20);
  await eventually(() => plot((gd) => gd.data[0].selectedpoints)).toEqual([4]);

  await page.click('.modebar-btn[data-val=zoom]');
  await around(1, 70);
  await eventually(() => plot((gd) => gd.layout.xaxis.range[0])).toBeGreaterThan(5);
  const range = await plot((gd) => gd._fullLayout.xaxis.range);
  await slideTo(page, 1);
  await eventually(() => plot((gd) => gd.calcdata[0][0].y)).toBe(96);
  expect(await plot((gd) => gd._fullLayout.xaxis.range)).toEqual(range);
});

test('the mode bar saves a picture of the transformed plot', async () => {
  const page = await openExample('4');
  await page.$eval('#orchards', (gd) => (gd._context.toImageButtonOptions = { format: 'svg' }));
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.click('.modebar-btn[data-title^=Download]'),
  ]);
  const svg = (await (await download.createReadStream()).toArray()).join('');
  expect(svg.match(/class="point"/g)).toHaveLength(7);
  expect(svg).toContain('cherries');
});

test('parallel coordinates after a grouped trace are brushed as their input trace', async () => {
  const page = await openExample('4');
  await page.evaluate(`(async () => {
    const dimensions = [{ values: [1, 2, 3] }, { values: [3, 1, 2] }];
    const gd = await Plots.addTraces('orchards', { type: 'parcoords', dimensions });
    gd.on('plotly_restyle', ([, traces]) => (window.brushed = traces));
  })()`);
  const [x, y] = await middleOf(page.locator('.axis-brush .background').first());
  await drag(page, [x, y - 40], [x, y + 40]);
  await eventually(() => page.evaluate('window.brushed')).toEqual([1]);
  const range = await page.$eval('#orchards', (gd) => gd.data[1].dimensions[0].constraintrange);
  expect(range).toHaveLength(2);
});

const REACT_APP = `
  import { createElement, useState } from 'react';
  import { createRoot } from 'react-dom/client';
  import factory from 'react-plotly.js/factory';
  import { withTransforms } from 'figshift/runtime';

  const Plot = (factory.default ?? factory)(withTransforms(window.Plotly));
  const filter = (value) => ({ type: 'filter', target: 'y', operation: '>', value });
  const groupby = { type: 'groupby', groups: ['a', 'b', 'a', 'b'] };

  function App() {
    const [least, setLeast] = useState(0);
    const [row, setRow] = useState();
    const data = [{ x: [1, 2, 3, 4], y: [1, 2, 3, 4], transforms: [groupby, filter(least)] }];
    const onHover = ({ points }) => setRow(points[0].pointIndex);
    return [
      createElement('button', { key: 0, id: 'more', onClick: () => setLeast(least + 1) }, 'row ' + row),
      createElement(Plot, { key: 1, data, layout: { uirevision: 'kept' }, onHover }),
    ];
  }
  window.Plotly.purge('orchards');
  createRoot(document.getElementById('orchards')).render(createElement(App));
`;

test("react-plotly.js's factory takes the wrapped API, and a legend click outlasts a render", async () => {
  const page = await openExample('4');
  const { outputFiles } = await build({
    stdin: { contents: REACT_APP, resolveDir: '.' },
    bundle: true,
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  await page.addScriptTag({ content: outputFiles[0].text });
  await expectPainted(page, { a: [1, 3], b: [2, 4] });
  await page.mouse.click(...(await legendEntry(page, 1)));
  await expectPainted(page, { a: [1, 3] });
  await page.click('#more');
  await expectPainted(page, { a: [3] });
  await page.mouse.move(...(await middleOf(page.locator('.scatterlayer .point'))));
  await eventually(() => page.textContent('#more')).toBe('row 2');
});
