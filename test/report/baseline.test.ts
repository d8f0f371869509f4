import { rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../support/cli.js';
import { badPie, json } from '../support/figures.js';

const RUN = '. --from 1.58 --baseline ok.json';

/** A project whose figures have all been accepted. */
function accepted(files) {
  const project = scratch(files);
  expect(project.migrate(RUN).exit).toBeGreaterThan(0);
  expect(project.migrate(`${RUN} --update-baseline`).exit).toBe(0);
  const write = (name, value) => writeFileSync(project.path(name), json(value));
  const entries = () => JSON.parse(project.read('ok.json')).accepted;
  return { ...project, write, entries };
}

test('an accepted reason passes wherever its figure moves in the file, and a new one fails', () => {
  const { migrate, write } = accepted({ 'a.json': json([badPie()]) });
  expect(migrate(`${RUN} --check`)).toMatchObject({
    exit: 0,
    figures: [{ status: 'changed', accepted: true, reasons: [{ accepted: true }] }],
    summary: { files: 1, changed: 1, accepted: 1, stale: 0 },
  });

  const edited = badPie(undefined, { width: 300 });
  edited.data.unshift({ y: [1, 2] } as any);
  write('a.json', [{ data: [{ y: [1] }] }, edited]);
  expect(migrate(RUN)).toMatchObject({ exit: 0, summary: { accepted: 1, stale: 0 } });

  write('a.json', [badPie([9, 3, -1]), edited]);
  const report = migrate(RUN);
  expect([report.exit, report.figures.map((one) => one.accepted)]).toEqual([1, [undefined, true]]);
});

test('an entry accepts no more copies than were reviewed, and none in another file', () => {
  const { migrate, write } = accepted({ 'a.json': json([badPie()]) });
  write('a.json', [badPie(), badPie()]);
  expect(migrate(RUN)).toMatchObject({ exit: 1, summary: { accepted: 1 } });
  write('a.json', [badPie()]);
  write('b.json', [badPie()]);
  expect(migrate(RUN)).toMatchObject({ exit: 1, summary: { accepted: 1 } });
});

test('a failed figure can be accepted, whatever line it is on', () => {
  const { migrate, path } = accepted({ 'a.jsonl': '{"data": [\n{}\n' });
  writeFileSync(path('a.jsonl'), '{}\n{}\n{"data": [\n');
  expect(migrate(RUN)).toMatchObject({ exit: 0, summary: { failed: 1, accepted: 1 } });
});

test('stale entries are reported and removed, but not for a run that did not look for them', () => {
  const pie = json(badPie());
  const { migrate, write, entries, path } = accepted({
    'a.json': pie,
    'b.json': pie,
    'c.json': pie,
  });
  const noted = entries().map((entry) => ({ ...entry, explanation: 'a refund' }));
  write('ok.json', { version: 1, accepted: noted });
  for (const part of [RUN.replace('.', 'a.json'), `${RUN} --only titles`]) {
    expect(migrate(part).summary.stale).toBe(0);
    migrate(`${part} --update-baseline`);
    expect(entries()).toEqual(noted);
  }

  write('b.json', badPie([5, 2, 3]));
  rmSync(path('c.json'));
  expect(migrate(RUN)).toMatchObject({
    exit: 0,
    summary: { stale: 2 },
    notices: ['b', 'c'].map((name) => ({
      file: 'ok.json',
      message: expect.stringMatching(`^stale entry.*${name}.json no longer has`),
    })),
  });
  migrate(`${RUN} --update-baseline`);
  expect(entries()).toEqual([noted[0]]);
});

test.each([
  ['--baseline a.json --update-baseline', 'a.json: a migrate baseline has "version"'],
  ['--baseline later.json', 'has version 2; figshift reads 1'],
  ['--update-baseline', 'needs --baseline FILE'],
  ['--baseline b.json --update-baseline --shard 1/2', 'takes no --shard'],
])('%s is a wrong call', (flags, message) => {
  const { figshift, read } = scratch({ 'a.json': json(badPie()), 'later.json': '{"version":2}' });
  const { status, stderr } = figshift(`migrate a.json ${flags}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(read('a.json')).toBe(json(badPie()));
});
