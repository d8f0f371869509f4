import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bundleOf } from '../../src/engine/releases.js';
import { extentOfBundle } from '../../src/formats/inlined.js';
import {
  drawing,
  expectKept,
  fakeBundle,
  fixture,
  NEW_PLOT,
  notebook,
  OLD_PLOT,
  site,
} from './support.js';

const TARGET = /\/\*\*\n\* plotly\.js v4\.3\.1\n\* Copyright[^]*\nreturn Plotly;\n\}\)\)/;
const OLD = fakeBundle('1.41.3', '/[)]/.test("})");');

test.each(['1.58', '2'])('finds both ends of the bundle of %s', (release) => {
  const bundle = readFileSync(bundleOf(release), 'utf8').replace(/;\s*$/, '');
  const { start, end } = extentOfBundle(`a(); ${bundle}\nb()`)!;
  expect([start, end]).toEqual([5, 5 + bundle.length]);
});

test('replaces the bundle and its banner in ASCII, and nothing around it', async () => {
  const around = (bundle, plot) => `<script>var a = b\n${bundle}\n${plot}</script>`;
  const { page, figures } = await site(around(OLD, OLD_PLOT)).move();
  expect(figures).toMatchObject([{ from: '1.41.3' }]);
  expect(page.replace(TARGET, 'NEW')).toBe(around('!NEW;', NEW_PLOT));
  expect(/[^\0-~]/.test(page)).toBe(false);
});

test("replaces the bundle that plotly.py defines in a notebook's output", async () => {
  const init = (bundle) =>
    `<script>\ndefine('plotly', function(require, exports, module) {\n${bundle}\n});\n</script>`;
  const { files } = await site({ 'a.ipynb': notebook(init(OLD), drawing()) }).move();
  const lines = JSON.parse(files['a.ipynb']).cells[0].outputs[0].data['text/html'];
  expect(lines.join('').replace(TARGET, 'NEW')).toBe(init('NEW;'));
  expect(lines[3]).toBe('* plotly.js v4.3.1\n');
});

test.each([`;base64,${btoa(OLD)}`, `,${encodeURIComponent(OLD)}`])(
  'replaces the bundle in data: URL %#',
  async (rest) => {
    const tag = `<script src="data:application/x-javascript${rest}"></script>`;
    const { page, figures } = await site(tag + drawing()).move();
    expect(figures).toMatchObject([{ from: '1.41.3' }]);
    expect(atob(/javascript;base64,([^"]*)/.exec(page)![1]).replace(TARGET, 'NEW')).toBe('NEW;');
  },
);

test.each([
  ['a stub', fixture('inlined-bundle.html')['index.html']],
  [
    'an application',
    `<script>${OLD.replace('self.Plotly=f()', 'start(f())')}</script>${drawing()}`,
  ],
])('%s with the banner is kept, and the note says what to do', async (_, before) => {
  const result = await site(before).move();
  expect(result.page).toBe(before);
  expectKept(result, /line \d: the inlined copy .* load https:\S+ in its place/);
});
