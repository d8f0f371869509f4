import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { scratch } from '../support/cli.js';

const MARKUP = '<img src=x onerror="window.ran=1"></script><script>window.ran=1</script><!--';
const FILE_NAME = 'in/<img src=x onerror=window.ran=1><script><!--.json';
const json = JSON.stringify;
const titled = json({ data: [{ y: [1, 2] }], layout: { title: MARKUP } });
const histogram = (size: number) => ({
  type: 'histogram',
  name: MARKUP,
  x: [1, 2, 5, 9],
  xbins: { start: 0, end: 10, size },
});

const FILES = {
  'in/many.jsonl': `${titled}\n`.repeat(100),
  // One comes first and one last, so both the page's HTML and its script have to keep it inert.
  [FILE_NAME]: json({
    data: [histogram(2), histogram(5)],
    layout: { barmode: 'stack', title: MARKUP },
  }),
  [FILE_NAME.replace('in/', 'in/z')]: titled,
  'in/broken.json': '{"data": [',
  'in/solid.json': json({ data: [{ type: 'pointcloud', x: [1], y: [1] }] }),
};

async function openReport() {
  const { figshift, path } = scratch(FILES);
  expect(figshift('migrate in --from 1.41 --report r.html --pictures 2').status).toBe(2);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const events: string[] = [];
  const url = pathToFileURL(path('r.html')).href;
  page.on(
    'request',
    (request) =>
      [url, 'data:'].some((start) => request.url().startsWith(start)) || events.push(request.url()),
  );
  page.on('console', (message) => events.push(message.text()));
  page.on('pageerror', (error) => events.push(error.message));
  await page.goto(url);
  return { page, events };
}

it('filters by keyboard, shows markup as text, asks for nothing and fits a phone', async () => {
  const { page, events } = await openReport();
  const headings = () => page.locator('h3').allTextContents();
  const count = () => page.getByRole('status').textContent();
  expect(await page.locator('h1').textContent()).toBe('3 figures need a decision');
  expect(await count()).toBe('Showing 40 of 104.');

  const [first, solid] = [page.locator('article').first(), page.locator('article').nth(1)];
  expect(await first.locator('h3').textContent()).toBe(`changed ${FILE_NAME}`);
  const widths = await first
    .locator('img')
    .evaluateAll((all: any[]) => all.map((one) => one.naturalWidth));
  expect(widths).toEqual([500, 500, 500]);
  const source = (await first.locator('img').first().getAttribute('src'))!;
  expect(Buffer.from(source.split(',')[1]!, 'base64').toString()).toContain(
    '&lt;script&gt;window.ran=1',
  );
  expect(await solid.textContent()).toContain(
    'Cannot be pictured: pointcloud traces need a browser.',
  );

  await page.getByLabel('Status').focus();
  await page.keyboard.press('ArrowDown');
  expect(await count()).toBe('Showing 3 of 3.');
  await page.getByLabel('Rule').selectOption('autobin');
  expect(await headings()).toEqual([`changed ${FILE_NAME}`]);
  await page.getByLabel('Status').selectOption('migrated');
  expect(await count()).toBe('No figure matches.');
  await page.getByLabel('Rule').selectOption('titles');
  await page.getByRole('button', { name: 'Show more' }).press('Enter');
  expect(await count()).toBe('Showing 80 of 101.');
  await page.getByLabel('File name').pressSequentially('Z<IMG\n');
  expect(await headings()).toEqual([`migrated ${FILE_NAME.replace('in/', 'in/z')}`]);
  await page.getByText('Diff', { exact: true }).press('Enter');
  expect(await page.locator('del').innerText()).toBe(`- layout.title: ${json(MARKUP)}`);

  for (const label of ['Status', 'Rule']) await page.getByLabel(label).selectOption('');
  await page.getByLabel('File name').fill('<img');
  await page.setViewportSize({ width: 340, height: 700 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  expect(await page.locator('article script, article img:not([src^="data:"])').count()).toBe(0);
  expect(await page.evaluate(() => (window as any).ran)).toBeUndefined();
  expect(events).toEqual([]);

  // The policy would stop a script even if one got in.
  await page.evaluate(() =>
    document.body.append(
      Object.assign(document.createElement('script'), { text: 'window.ran = 1' }),
    ),
  );
  expect(await page.evaluate(() => (window as any).ran)).toBeUndefined();
});

it('shows a difference of look, with its pixels marked under --browser', () => {
  // plotly.js 3.4 began to leave room for text above bars.
  const bars = { type: 'bar', y: [12, 40], text: ['12', '40'], textposition: 'outside' };
  const { migrate, read } = scratch({ 'a.json': json({ data: [bars] }) });
  const report = migrate('a.json --verify --browser --report r.html');
  expect(report).toMatchObject({ exit: 0, summary: { unchanged: 1, looks: 1 } });
  expect(report.figures[0]).not.toHaveProperty('screenshots');
  expect(read('r.html')).toContain('Differences of look');
  const [, marked] = /pixels that differ" src="data:image\/png;base64,([^"]+)/.exec(
    read('r.html'),
  )!;
  const { data } = PNG.sync.read(Buffer.from(marked, 'base64'));
  expect(data.includes(Buffer.from([255, 0, 0, 255]))).toBe(true);
});
