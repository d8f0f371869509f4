import { mkdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratch } from '../support/cli.js';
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

const page = (version, rest = '<script src="a.js"></script>') => UTF8 + loads(version) + rest;
const PAIR = { 'index.html': page('1.41.3'), 'a.js': OLD_PLOT };
const MOVED = { 'index.html': page('4.3.1'), 'a.js': NEW_PLOT };
const STAYS = `<script src="a.js"></script><script>Plotly.d3.select('p')</script>`;

describe('a page and its script', () => {
  test('take one release, and move together', async () => {
    const { figures, files } = await site(fixture('page-and-script')).move();
    expect(figures).toMatchObject([{ from: '2.20.0', status: 'migrated' }]);
    expect(files['index.html']).toContain('4.3.1');
  });

  test('the script gets no edit that the plotly.js of its page cannot read', async () => {
    const { migrate, move } = site(fixture('script-needs-newer-plotly'));
    expect((await migrate()).files['wells.js']).toContain("'scattermapbox'");
    const { files } = await move();
    expect([files['wells.js'], files['index.html']]).toEqual([
      expect.stringContaining("'scattermap'"),
      expect.stringContaining('4.3.1'),
    ]);
  });

  test.each(['.', 'index.html'])('what the script needs keeps the page, given %s', async (name) => {
    const result = await site(fixture('sibling-uses-d3')).move({ names: [name] });
    expectKept(result, /line 1 of wind\.js: .*Plotly\.d3/);
    expect(result.page).toContain('plotly-latest');
  });

  test.each([
    [
      '<script type="module" src="js/main.js?v=2"></script>',
      { 'js/main.js': "import '../lib/a.js';" },
    ],
    ['<script src="/lib/a.js"></script>', {}],
    [`<script src="{{ url_for('static', filename='lib/a.js') }}"></script>`, {}],
    ['<script data-main="lib/a" src="//a.b/require.js"></script>', {}],
    ["<script>$.getScript('lib/a.js')</script>", {}],
  ])('are tied by %s', async (tag, more) => {
    const files = { 'index.html': page('1.41.3', tag), 'lib/a.js': OLD_PLOT, ...more };
    expect((await site(files).migrate()).figures).toMatchObject([{ from: '1.41.3', changes: [] }]);
  });

  test('are not tied by a comment or by prose', async () => {
    const files = {
      ...PAIR,
      'index.html': page('1.41.3', '<!-- <script src="a.js"></script> -->"a.js"'),
    };
    expect((await site(files).migrate()).files['a.js']).toBe(NEW_PLOT);
  });

  test('the script may be what loads plotly.js', async () => {
    const loader = (version) => `document.write('<script src="${cdn(version)}"><\\/script>')`;
    const files = (version, plot) => ({
      'index.html': '<script src="load.js"></script><script src="a.js"></script>',
      'load.js': loader(version),
      'a.js': plot,
    });
    expect((await site(files('1.41.3', OLD_PLOT)).move()).files).toEqual(files('4.3.1', NEW_PLOT));
  });

  test('transforms stay where the other file restyles the plot', async () => {
    const files = {
      'index.html': page(
        '2.35.3',
        `<script src="a.js"></script><a onclick="Plotly.restyle('g', 'y', [[7]])">`,
      ),
      'a.js':
        "Plotly.newPlot('g', [{y: [1, 3], transforms: [{type: 'filter', target: 'y', operation: '>', value: 2}]}]);",
    };
    const result = await site(files).move();
    expect(result.files).toEqual(files);
    expectKept(result, /a\.js: .*index\.html calls Plotly\.restyle.*--runtime/);
    const moved = await site(files).move({ options: { runtime: true } });
    expect(moved.files['a.js']).toBe(files['a.js']);
    expect(moved.page).toContain('figshift.install');
  });

  test('a figure that the page fetches is one of its files', async () => {
    const code =
      "fetch('f.json').then(r => r.json()).then(f => Plotly.newPlot('g', f.data, f.layout))";
    const { migrate, move } = site({
      'index.html': page('1.41.3', drawing(code)),
      'f.json': '{"data":[{"y":[1]}],"layout":{"title":"a"}}',
    });
    expect((await migrate()).edited).toBe(0);
    expect((await move()).edited).toBe(2);
  });
});

describe('a file that is not named', () => {
  test('is not written, so its page stays', async () => {
    const result = await site(PAIR).move({ names: ['index.html'] });
    expect(result.files).toEqual(PAIR);
    expectKept(result, /a\.js: it needs edits too, and was not named/);
  });

  test('does not keep the page if it needs no edit', async () => {
    const { files } = await site({ ...PAIR, 'a.js': NEW_PLOT }).move({ names: ['index.html'] });
    expect(files).toEqual(MOVED);
  });

  test('still gives the script its release, also from another folder', async () => {
    const files = {
      'templates/index.html': page('1.41.3', '<script src="/static/js/a.js"></script>'),
      'static/js/a.js': OLD_PLOT,
    };
    const result = await site(files).move({ names: ['static/js/a.js'] });
    expect(result.files).toEqual(files);
    expect(result.figures).toMatchObject([{ from: '1.41.3', heldBack: [{ rule: 'titles' }] }]);
  });
});

describe('a script that several pages load', () => {
  test('moves with all of them', async () => {
    const { files } = await site({ ...PAIR, 'b.html': page('1.41.3') }).move();
    expect(files).toEqual({ ...MOVED, 'b.html': page('4.3.1') });
  });

  test('keeps them all if one stays and it needs an edit', async () => {
    const files = { ...PAIR, 'b.html': page('1.41.3', STAYS) };
    const result = await site(files).move();
    expect(result.files).toEqual(files);
    expectKept(result, /a\.js: it needs edits, but b\.html loads it too/);
  });

  test('lets the others move if it suits both releases', async () => {
    const files = {
      'index.html': page('1.58.5'),
      'a.js': OLD_PLOT,
      'b.html': page('1.58.5', STAYS),
    };
    expect((await site(files).move()).files).toEqual({ ...files, ...MOVED });
  });

  test('has to work on the oldest release', async () => {
    const files = { ...PAIR, 'b.html': page('2.35.3') };
    expect((await site(files).migrate()).files).toEqual(files);
  });

  test('does not tie them if it has nothing to do with plotly.js', async () => {
    const own = `<script src="a.js"></script>${drawing()}`;
    const files = {
      'index.html': page('1.41.3', own),
      'a.js': 'menu()',
      'b.html': page('1.41.3', STAYS),
    };
    expect((await site(files).move()).pages['index.html'].script).toBe('moved');
  });
});

describe('the files of a unit are written together', () => {
  const inOut = (files) => Object.keys(files).filter((name) => name.startsWith('out/'));

  test('under --out, or not at all', async () => {
    const { files } = await site(PAIR).move({ out: 'out' });
    expect([files['out/index.html'], files['out/a.js']]).toEqual(Object.values(MOVED));
    const blocked = site(PAIR);
    mkdirSync(blocked.path('out/index.html'), { recursive: true });
    const result = await blocked.move({ out: 'out' });
    expect(inOut(result.files)).toEqual([]);
    expect(result.figures.map(({ status }) => status)).toEqual(['failed', 'failed']);
  });

  test('in a diff', async () => {
    const { diffs } = await site(PAIR).move({ diff: true });
    expect(diffs).toEqual({
      'a.js': expect.stringContaining(`+${NEW_PLOT}`),
      'index.html': expect.stringContaining('4.3.1'),
    });
  });

  test('by one shard', async () => {
    const results = [1, 2].map((index) => site(PAIR).move({ shard: { index, count: 2 } }));
    expect((await Promise.all(results)).map(({ files }) => files)).toEqual([MOVED, PAIR]);
  });

  test('whatever the number of jobs', () => {
    const { migrate, read } = scratch(PAIR);
    expect(migrate('. --update-script --write --jobs 2').exit).toBe(0);
    expect([read('index.html'), read('a.js')]).toEqual(Object.values(MOVED));
  });
});
