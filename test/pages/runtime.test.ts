import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { drawing, expectKept, fixture, loads, NEW_PLOT, site } from './support.js';

const PAGE = fixture('combined-controls.html')['index.html'];
const RUNTIME = /<script([^>]*)>(\/\*! figshift runtime[^]*?)<\/script>/g;
const withRuntime = { options: { runtime: true } };

test('without --runtime the page stays, and the note names the flag', async () => {
  const result = await site(PAGE).move();
  expect(result.page).toBe(PAGE);
  expectKept(result, /--runtime/);
});

test('with it the page moves with its transforms and titles, and then has nothing to do', async () => {
  const { move } = site(PAGE);
  const { page } = await move(withRuntime);
  expect(page.replace(RUNTIME, 'RUNTIME')).toContain(`${loads('4.3.1')}RUNTIME`);
  expect(page).toContain('"transforms"');
  expect(page).not.toMatch(/"title": "/);
  expect(await move()).toMatchObject({ edited: 0, figures: [{ status: 'unchanged' }] });
});

test('a page that stays on its plotly.js, or has no need, gets none', async () => {
  expect((await site(PAGE).migrate(withRuntime)).page).not.toContain('figshift');
  const { page } = await site(loads('2.1.0') + drawing()).move(withRuntime);
  expect(page).toContain(`></script>${drawing(NEW_PLOT)}`);
  expect(page).not.toContain('figshift');
});

test('a figure in a local script gets it through its page', async () => {
  const code = /<script>([^]*)<\/script>/.exec(PAGE)![1];
  const files = { 'index.html': `${loads('2.35.3')}<script src="a.js"></script>`, 'a.js': code };
  expect((await site(files).move(withRuntime)).page.match(RUNTIME)).toHaveLength(1);
});

test.each([
  ["script-src cdn.plot.ly 'unsafe-inline'", '', false],
  ["default-src 'self'; script-src cdn.plot.ly 'self'; img-src *", '', true],
  ["script-src 'nonce-a'", ' nonce="a"', false],
])('the policy %s lets it run', async (sources, nonce, needsHash) => {
  const policy = `<meta http-equiv="Content-Security-Policy" content="${sources}">`;
  const { page } = await site(policy + PAGE.replaceAll('<script', `<script${nonce}`)).move(
    withRuntime,
  );
  const [[, attributes, code]] = page.matchAll(RUNTIME);
  const hash = `'sha256-${createHash('sha256').update(code).digest('base64')}'`;
  expect(attributes).toBe(nonce);
  expect(page).toContain(needsHash ? `cdn.plot.ly 'self' ${hash}; img-src` : policy);
});
