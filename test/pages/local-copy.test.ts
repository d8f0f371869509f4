import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { drawing, expectKept, fakeBundle, NEW_PLOT, OLD_PLOT, site } from './support.js';

const OLD = fakeBundle('1.41.3');
const TAG = '<script src="lib/plotly.min.js"></script>';
const COPY = 'lib/plotly.min.js';
const releaseIn = ({ files }, name = COPY) => /plotly\.js v(\S+)/.exec(files[name])![1];

test('the file is replaced, and each page that loads it keeps its URL', async () => {
  const result = await site({
    [COPY]: OLD,
    'index.html': TAG + drawing(),
    'other.html': TAG + drawing(),
  }).move();
  expect(releaseIn(result)).toBe('4.3.1');
  expect(result.files[COPY].match(/\* plotly\.js v/g)).toHaveLength(1);
  expect([result.page, result.files['other.html']]).toEqual(Array(2).fill(TAG + drawing(NEW_PLOT)));
  expect(result.pages).toMatchObject({ 'other.html': { script: 'moved' } });
});

test('it stays without --update-script', async () => {
  expect((await site({ [COPY]: OLD, 'index.html': TAG + drawing() }).migrate()).edited).toBe(0);
});

test.each(['a.html', 'z.html'])('%s has to stay, and so keeps the other page too', async (name) => {
  const files = {
    [COPY]: OLD,
    'index.html': TAG + drawing(),
    [name]: TAG + drawing(`Plotly.d3.select('p'); ${OLD_PLOT}`),
  };
  const result = await site(files).move();
  expect(result.files).toEqual(files);
  expectKept(result, /[az]\.html loads it too and does not move/);
});

test.each([
  [['index.html', 'other.html'], /was not named/],
  [['index.html', 'lib'], /other\.html loads it too/],
])('nothing is written if only %j are named', async (names, note) => {
  const files = { [COPY]: OLD, 'index.html': TAG + drawing(), 'other.html': TAG + drawing() };
  const result = await site(files).move({ names });
  expect(result.files).toEqual(files);
  expectKept(result, note);
});

test.each([
  [{ 'report.py': `head = '${TAG}'` }, /report\.py names it too/],
  [{ 'worker.js': `cache.add('/${COPY}')` }, /worker\.js names it too/],
  [{ 'b.html': TAG.replace('lib', 'https://my.site/lib') }, /b\.html names it too/],
  [{ 'b.html': TAG.replace('lib', '/project/lib') }, /b\.html names it too/],
  [{ 'b.html': drawing("require.config({paths: {p: 'lib/plotly.min'}})") }, /b\.html names/],
  [{ [COPY]: `${OLD}\n${OLD_PLOT}` }, /holds other code too/],
])('it stays where it may draw what figshift does not see (%#)', async (more, note) => {
  const files = { [COPY]: OLD, 'index.html': TAG + drawing(), ...more };
  const result = await site(files).move();
  expect(result.files).toEqual(files);
  expectKept(result, note);
});

test('code that names a CDN or another file does not keep it', async () => {
  const code = "a = 'https://unpkg.com/plotly.js@2/dist/plotly.min.js'; b = 'react-plotly.min.js'";
  const files = { [COPY]: OLD, 'index.html': TAG + drawing(), 'report.py': code };
  expect(releaseIn(await site(files).move())).toBe('4.3.1');
});

test('pages with a copy each do not hold one another', async () => {
  const { files } = await site({
    [`a/${COPY}`]: OLD,
    'a/index.html': TAG + drawing(),
    [COPY]: OLD,
    'index.html': TAG + drawing("Plotly.d3.select('p')"),
  }).move();
  expect([COPY, `a/${COPY}`].map((name) => releaseIn({ files }, name))).toEqual([
    '1.41.3',
    '4.3.1',
  ]);
});

test('a copy that a package manager installed stays', async () => {
  const name = 'node_modules/plotly.js-dist-min/plotly.min.js';
  const files = { [name]: OLD, 'index.html': `<script src="${name}"></script>${drawing()}` };
  const result = await site(files).move({ names: ['.', name] });
  expect(result.files).toEqual(files);
  expectKept(result, /is a copy that figshift cannot replace/);
});

test('its integrity is renewed', async () => {
  const hashOf = (text) => `sha256-${createHash('sha256').update(text).digest('base64')}`;
  const tag = (text) => `<script src="${COPY}" integrity="${hashOf(text)}"></script>`;
  const result = await site({ [COPY]: OLD, 'index.html': tag(OLD) + drawing() }).move();
  expect(result.page).toBe(tag(result.files[COPY]) + drawing(NEW_PLOT));
});

test('require.js gets its shim', async () => {
  const loader = `<script>require(['${COPY}'], () => { ${OLD_PLOT} })</script>`;
  const result = await site({ [COPY]: OLD, 'index.html': loader }).move();
  expect(releaseIn(result)).toBe('4.3.1');
  expect(result.page).toContain(`shim: {'${COPY}': {exports: 'Plotly'}}`);
});

test('a template finds it among the static files', async () => {
  const tag = `<script src="{{ url_for('static', filename='${COPY}') }}"></script>`;
  const files = { [`static/${COPY}`]: OLD, 'templates/a.html': tag + drawing() };
  expect(releaseIn(await site(files).move(), `static/${COPY}`)).toBe('4.3.1');
});

test('a note says that its path names the old release', async () => {
  const name = 'libs/plotly-main-1.41.3/plotly-latest.min.js';
  const files = { [name]: OLD, 'index.html': `<script src="${name}"></script>${drawing()}` };
  expect((await site(files).move()).notes).toEqual([
    `replaced the copy of plotly.js in ${name} by 4.3.1; its path still says 1.41.3`,
  ]);
});
