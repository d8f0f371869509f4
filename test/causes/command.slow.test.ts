import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { COMPARISON_FORMATS } from '../../properties/output/comparison.js';
import { openWindow } from '../../src/engine/page.js';
import { bundleOf } from '../../src/engine/releases.js';
import { localRegistry } from '../engine/fetch/local-registry.js';
import { FIGSHIFT, scratch } from '../support/cli.js';

const ORIGINAL = readFileSync(bundleOf('4'), 'utf8');
const HOSTILE = '</failure><script>\u001b[2J\n::error::';
/** 4.3.1, but for a text on every bar. */
const FORK = `${ORIGINAL}
;{ const { newPlot } = window.Plotly;
  window.Plotly.newPlot = (gd, figure) => {
    for (const trace of figure.data) if (trace.type === 'bar') trace.text = ${JSON.stringify(HOSTILE)};
    return newPlot(gd, figure);
  }; }`;

test('a fork that draws otherwise exits 1, with a snippet that runs, a page, and text that stays text', async () => {
  const { figshift, read } = scratch({ 'fork.js': FORK });
  const { status, stdout } = figshift(
    'compare 4 fork.js --runs 0 --shard 2/20 --format json --report page.html',
  );
  const report = JSON.parse(stdout);
  expect([status, report.passed, report.figures]).toEqual([1, false, 9]);
  expect(report.causes[0]).toMatchObject({
    kind: 'content',
    title: 'plain bar',
    handling: { outcome: 'missed' },
  });

  const { window } = openWindow(bundleOf('4'));
  expect(
    await window.eval(`(async () => { ${report.causes[0].snippet}; return gd.data[0].type; })()`),
  ).toBe('bar');
  window.close();

  const page = new JSDOM(read('page.html')).window.document;
  expect([page.querySelectorAll('article:first-of-type img').length, page.scripts.length]).toEqual([
    2, 0,
  ]);
  const hostile = { ...report, causes: [{ ...report.causes[0], title: HOSTILE }] };
  expect(COMPARISON_FORMATS.text(hostile, '')).not.toContain('\u001b');
  expect(COMPARISON_FORMATS.github(hostile, '').match(/^::/gm)).toHaveLength(1);
  const xml = new JSDOM(COMPARISON_FORMATS.junit(hostile, ''), { contentType: 'text/xml' }).window
    .document;
  expect(xml.querySelector('failure')!.getAttribute('message')).toContain('</failure>');
});

test('a bundle against its own copy exits 0', () => {
  const { status, stdout } = scratch({ 'copy.js': ORIGINAL }).figshift(
    'compare 4 copy.js --runs 40 --shard 1/8',
  );
  expect([status, stdout]).toEqual([0, expect.stringContaining('No difference found.')]);
});

test.each([
  ['4 missing.js', /missing.js is no file/],
  ['4 4 --runs many', /--runs takes a whole number/],
  ['empty.js empty.js', /empty.js did not load as a plotly.js bundle/],
  ['4 4 --report empty.js', /it exists and is not a figshift report/],
])('compare %s exits 2', (args, message) => {
  const { status, stderr } = scratch({ 'empty.js': '1' }).figshift(`compare ${args}`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('bisect fetches what it tries, skips what does not load, and names the release', async () => {
  const bundles = { '5.0.0': 'throw new Error("broken")', '5.1.0': FORK };
  await localRegistry(
    Object.entries(bundles).map(([version, text]) => ({
      version,
      files: { 'plotly.min.js': text },
    })),
  );
  const { path } = scratch({ 'bars.json': '{"data": [{"type": "bar", "y": [1, 2]}]}' });
  // Not `figshift()`, which would block the registry that runs in this process.
  const args = [FIGSHIFT, 'bisect', path('bars.json'), '--from', '4', '--format', 'json'];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  expect(JSON.parse(stdout)).toMatchObject({
    lastSame: '4.3.1',
    firstChanged: '5.1.0',
    skipped: [{ version: '5.0.0', reason: expect.stringContaining('did not load') }],
  });
});
