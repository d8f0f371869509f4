import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import Ajv from 'ajv-draft-04';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { printable } from '../../../src/report/text.js';
import { manyLines, migrated, old } from '../../batch/support.js';
import { scratch } from '../../support/cli.js';
import { badPie, json } from '../../support/figures.js';

const FILES = {
  'a b,c.json': json({ charts: { 'x/y': JSON.parse(old()) } }),
  'broken.json': '{\n"data": [',
  'fine.json': migrated(),
  'pie.json': json(badPie()),
};
const lineOf = (name, text) => FILES[name].split('\n').findIndex((line) => line.includes(text)) + 1;
const [TITLE, VALUES] = [lineOf('a b,c.json', '"title"'), lineOf('pie.json', '"values"')];
const RUN = 'migrate . --from 1.58 --check --format';

test('github: an annotation at the line of each attribute', () => {
  const { status, stdout } = scratch(FILES).figshift(`${RUN} github`);
  expect([status, ...stdout.match(/^::\w+ file=.*?,line=\d+/gm)]).toEqual([
    2,
    `::error file=a b%2Cc.json,line=${TITLE}`,
    '::error file=broken.json,line=2',
    `::error file=pie.json,line=${VALUES}`,
  ]);
});

test('junit: a case for each figure', () => {
  const { stdout } = scratch(FILES).figshift(`${RUN} junit`);
  const { document } = new JSDOM(stdout, { contentType: 'text/xml' }).window;
  const attributes = (element, ...names) => names.map((name) => element.getAttribute(name));
  const cases = [...document.querySelectorAll('testcase')];
  expect(
    cases.map((one) => [...attributes(one, 'file', 'line'), one.firstChild?.nodeName]),
  ).toEqual([
    ['a b,c.json', `${TITLE}`, 'failure'],
    ['broken.json', '2', 'error'],
    ['fine.json', '1', undefined],
    ['pie.json', `${VALUES}`, 'failure'],
  ]);
  expect(attributes(document.documentElement, 'tests', 'failures', 'errors')).toEqual([
    '4',
    '2',
    '1',
  ]);
});

test('sarif: valid against its schema, with accepted reasons suppressed', () => {
  const schema = readFileSync('test/support/fixtures/sarif/sarif-2.1.0-rtm.5.json', 'utf8');
  const ajv = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false });
  const isValid = ajv.compile(JSON.parse(schema));
  const { figshift } = scratch(FILES);
  figshift('migrate pie.json --from 1.58 --baseline ok.json --update-baseline');
  const log = JSON.parse(figshift(`${RUN} sarif --baseline ok.json`).stdout);
  const empty = JSON.parse(figshift('migrate fine.json --format sarif').stdout);
  expect([log, empty, { ...log, version: 2 }].map((one) => isValid(one))).toEqual([
    true,
    true,
    false,
  ]);

  const [{ results, tool }] = log.runs;
  const rows = results.map(({ ruleId, level, suppressions, locations: [{ physicalLocation }] }) => [
    ...[ruleId, level, suppressions?.length],
    ...[physicalLocation.artifactLocation.uri, physicalLocation.region.startLine],
  ]);
  expect(rows).toEqual([
    ['titles', 'error', undefined, 'a%20b%2Cc.json', TITLE],
    ['read', 'error', undefined, 'broken.json', 2],
    ['pie-negatives', 'note', 1, 'pie.json', VALUES],
  ]);
  expect(tool.driver.rules.map(({ id }) => id)).toEqual(['pie-negatives', 'read', 'titles']);
});

test.each(['text', 'json', 'github', 'junit', 'sarif'])(
  '%s: text from a file forms no workflow command and no terminal escape',
  (format) => {
    const evil = '##[error]x\n::error::x\r\x1b[2J ##vso[task.complete]';
    const figure = { data: [{ y: [1], transforms: [{ type: evil }] }] };
    const { figshift } = scratch({ '::stop-commands::##[x].json': json({ [evil]: figure }) });
    const { stdout } = figshift(`migrate . --format ${format}`);
    expect(stdout).toContain('task.complete');
    const foreign = stdout.replace(/^::\w+ file=[^:]*::/gm, 'ours ');
    expect(foreign).not.toMatch(/##(vso)?\[|^\s*::|[^\P{Cc}\n]/mu);
  },
);

test('only what a runner would obey is escaped', () => {
  expect(printable(' ::a\n::b c::d #[e] ##[f]', '\n')).toBe(
    ' :\\u003aa\n:\\u003ab c::d #[e] ##\\u005bf]',
  );
});

test('under GitHub Actions a diff pauses commands, and still applies', () => {
  const { figshift, folder, read } = scratch({ 'a.json': old('##[error]'), 'b.json': old() });
  const input = figshift('migrate . --diff', undefined, { GITHUB_ACTIONS: 'true' }).stdout;
  expect(input).toMatch(/^::stop-commands::(\S+)\n[^]*##\[[^]*\n::\1::\n--- b.json\n[^#]*$/);
  execFileSync('git', ['apply', '-p0'], { cwd: folder, input });
  expect([read('a.json'), read('b.json')]).toEqual([migrated('##[error]'), migrated()]);
});

test('a long run ends with totals by rule, and with commands that lead to a clean check', () => {
  const { figshift } = scratch({ 'a.jsonl': manyLines(12, old), 'pie.json': json(badPie()) });
  let { stdout } = figshift('migrate . --from 1.58');
  expect(stdout).toContain(
    'Figures by rule:\n  titles         12 migrated\n  pie-negatives  1 changed\n',
  );
  const follow = (purpose) => {
    const [, command] = new RegExp(`to ${purpose}: npx figshift (.*)`).exec(stdout);
    const next = figshift(command.replace(' --verify', ''));
    stdout = next.stdout;
    return next.status;
  };
  expect(['make the edits', 'accept what is left', 'keep it so in CI'].map(follow)).toEqual([
    1, 0, 0,
  ]);
  expect(stdout).not.toContain('Next');
});
