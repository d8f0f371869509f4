import { readFileSync, writeFileSync } from 'node:fs';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { gate } from '../../properties/gate/gate.js';
import { openBuild } from '../../properties/gate/open.js';
import { GateRun } from '../../properties/gate/run.js';
import { INVARIANTS } from '../../properties/invariants/all.js';
import { formatGithub } from '../../properties/output/github.js';
import { formatJunit } from '../../properties/output/junit.js';
import { formatText } from '../../properties/output/text.js';
import { openWindow } from '../../src/engine/page.js';
import { bundleOf } from '../../src/engine/releases.js';
import { scratch } from '../support/cli.js';

const FAILING = { plotly: 'legacy', only: ['data-not-mutated'], runs: 1 };
const fakeBundle = (newPlot: string) =>
  `window.Plotly = { version: '4.3.1', purge() {}, newPlot(gd, { data }) { gd.data = data; ${newPlot} } };`;

test('a violation comes with a snippet that runs and a command that shows it again', async () => {
  const { figshift, path } = scratch();
  const first = figshift(
    'gate --plotly legacy --only size-edit-on-any-trace --seed 5 --format json',
  );
  const [violation] = JSON.parse(first.stdout).violations;
  expect(first.status).toBe(1);

  const again = figshift(violation.replay.replace('npx figshift ', ''));
  expect([again.status, again.stdout]).toEqual([1, expect.stringContaining(violation.statement)]);

  writeFileSync(path('report.json'), first.stdout);
  const replay = (plotly) => gate({ plotly, replay: path('report.json') });
  expect((await replay('legacy')).violations[0].case).toEqual(violation.case);
  expect((await replay('reference')).invariants).toMatchObject([{ outcome: 'holds', cases: 1 }]);

  const { window } = openWindow(bundleOf('4'));
  const drawn = await window.eval(`(async () => { ${violation.snippet}; return gd.data; })()`);
  expect(drawn).toHaveLength(violation.case.figure.data.length);
  window.close();
});

test('a baseline accepts the recorded failures and no others, and loses what is mended', async () => {
  const baseline = scratch().path('baseline.json');
  const stored = () => JSON.parse(readFileSync(baseline, 'utf8')).deviations;
  expect((await gate({ ...FAILING, baseline, updateBaseline: true })).violations).toEqual([]);
  expect((await gate({ ...FAILING, baseline })).invariants[0].outcome).toBe('known');
  expect((await gate({ ...FAILING, baseline, runs: 2 })).violations).toHaveLength(1);

  const before = stored();
  await gate({ ...FAILING, baseline, updateBaseline: true });
  expect(stored()).toEqual(before);

  const mended = { ...FAILING, plotly: 'reference', baseline };
  expect((await gate(mended)).deviations).toMatchObject([{ reproduces: false }]);
  await gate({ ...mended, updateBaseline: true });
  expect(stored()).toEqual([]);
});

test.each([
  [{ plotly: 'missing.js' }, /missing.js is no file, folder or installed package/],
  [{ plotly: 'docs' }, /holds no bundle/],
  [{ only: ['nothing'] }, /no invariant named "nothing"/],
  [{ baseline: 'missing.json' }, /missing.json: cannot read the baseline/],
  [{ baseline: 'package.json' }, /package.json: this baseline has version "/],
  [{ replay: 'tsconfig.json' }, /tsconfig.json: a report has "version" and a list "violations"/],
])('%j cannot run, and says why', async (settings, message) => {
  await expect(gate({ plotly: 'reference', ...settings })).rejects.toThrow(message);
});

test.each(['--runs 0', '--plotly no-bundle.js'])('gate %s exits 2', (flags) => {
  const { status, stderr } = scratch({ 'no-bundle.js': '1' }).figshift(`gate ${flags}`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/whole number|did not load/)]);
});

test("by default the project's own plotly.js is checked, and one that draws nothing fails", () => {
  const { figshift } = scratch({
    'node_modules/plotly.js-dist/package.json': '{"main": "bundle.js"}',
    'node_modules/plotly.js-dist/bundle.js': fakeBundle(''),
  });
  const { status, stdout } = figshift('gate --only group-bins-match --bail --jobs 1');
  expect([status, stdout]).toEqual([1, expect.stringMatching(/on plotly.js-dist[^]*traces drawn/)]);
});

test('a build that hangs fails, and ends the run', async () => {
  const { path } = scratch({ 'hangs.js': fakeBundle("while (data[0].type === 'histogram');") });
  const build = await openBuild(path('hangs.js'), { seconds: 1 });
  const { violations, notes } = await new GateRun(build, { invariants: INVARIANTS }).result();
  build.close();
  expect(violations[0].mismatches[0].actual).toMatch(/no answer within 1 s/);
  expect(notes).toEqual([expect.stringMatching(/because the build gave no answer/)]);
});

const HOSTILE = '</failure>\u001b[2J\n::error::50%';

test('a stored figure that changes is named, and its text stays text in every format', async () => {
  const grouped = {
    y: [1, 2],
    name: HOSTILE,
    transforms: [{ type: 'groupby', groups: ['a', 'b'] }],
  };
  const { path } = scratch({
    'a,<b>.json': JSON.stringify({ data: [grouped, { y: [1] }] }),
    'same.json': JSON.stringify({ data: [{ type: 'bar', y: [1, 2] }] }),
    'broken.json': '{"data": [',
  });
  const figures = ['a,<b>.json', 'same.json', 'broken.json'].map(path);
  const result = await gate({ plotly: '4', against: '2', figures, only: ['figures-unchanged'] });
  expect(result.invariants).toMatchObject([{ outcome: 'fails', cases: 2 }]);
  expect(result.violations.map(({ file }) => file)).toEqual([
    expect.stringContaining('a,<b>.json'),
  ]);
  expect(result.errors).toEqual([expect.stringContaining('broken.json')]);

  const none = () => undefined;
  expect(formatText(result, none)).not.toContain('\u001b');
  const commands = formatGithub(result, none).match(/^::.*/gm)!;
  expect(commands).toEqual([expect.stringMatching(/file=.*a%2C<b>.*50%25/), expect.any(String)]);
  const xml = new JSDOM(formatJunit(result, none), { contentType: 'text/xml' }).window.document;
  expect(xml.querySelector('failure')!.textContent).toContain('</failure>');
  expect(xml.querySelectorAll('testcase')).toHaveLength(2);
});
