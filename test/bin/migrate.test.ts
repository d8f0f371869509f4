import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FIGSHIFT, scratch } from '../support/cli.js';
import { manyLines, migrated, old } from '../batch/support.js';

const statuses = ({ figures }) => figures.map(({ status }) => status);

describe('figshift migrate', () => {
  test('writes nothing unless asked, and a second run has nothing to do', () => {
    const { figshift, read } = scratch({ 'a.json': old() });
    const preview = figshift('migrate a.json');
    expect(preview.status).toBe(0);
    expect(preview.stdout).toMatch(
      /^migrated +a\.json\n.*assumed[^]*layout\.title[^]*Nothing was written/,
    );
    expect(figshift('migrate a.json --check').status).toBe(1);
    expect(read('a.json')).toBe(old());
    expect(figshift('migrate a.json --write').status).toBe(0);
    expect(read('a.json')).toBe(migrated());
    expect(figshift('migrate a.json --check').status).toBe(0);
  });

  test('--diff prints a patch that gives what --write gives', () => {
    const files = (figure) => ({
      'a b.json': `\ufeff[\r\n${figure()}\r\n]`,
      'c.jsonl': manyLines(600, figure),
    });
    const { figshift, folder, read } = scratch(files(old));
    const input = figshift('migrate . --diff').stdout;
    execFileSync('git', ['apply', '-p0', '--unidiff-zero', '--whitespace=nowarn'], {
      cwd: folder,
      input,
    });
    expect({ 'a b.json': read('a b.json'), 'c.jsonl': read('c.jsonl') }).toEqual(files(migrated));
  });

  test('--out copies every input, and a bad file does not stop the others', () => {
    const { migrate, read } = scratch({
      'in/a.json': '{\n"data": [',
      'in/b/c.JSON': old(),
      'in/d.json': '{}',
    });
    const report = migrate('in --out in/new');
    expect(report).toMatchObject({
      exit: 2,
      version: 1,
      figures: [
        { file: 'in/a.json', line: 2, column: 10, status: 'failed', changes: [] },
        { file: 'in/b/c.JSON', status: 'migrated', changes: [{ path: 'layout.title' }] },
      ],
      summary: { files: 3, editedFiles: 1 },
    });
    expect(['a.json', 'b/c.JSON', 'd.json'].map((name) => read(`in/new/${name}`))).toEqual([
      '{\n"data": [',
      migrated(),
      '{}',
    ]);
    expect(migrate('in --out in/new')).toEqual(report);
  });

  test('--out copies a file that is not text', () => {
    const bytes = Buffer.alloc(100_000, '1f8b08', 'hex');
    const { migrate, path } = scratch({ 'a.json': bytes });
    expect(statuses(migrate('a.json --out new'))).toEqual(['failed']);
    expect(readFileSync(path('new/a.json')).equals(bytes)).toBe(true);
  });

  test('"-" passes bad and blank lines through, and reports on standard error', () => {
    const lines = (figure) => `{"data": [\n${figure()}\r\n\n${figure('b')}`;
    const { status, stdout, stderr } = scratch().figshift('migrate -', lines(old));
    expect({ status, stdout }).toEqual({ status: 2, stdout: lines(migrated) });
    expect(stderr).toMatch(/^failed +\(stdin\):1:11\n[^]*migrated +\(stdin\):4\n/);
  });

  test('--jobs keeps the order of figures and report', () => {
    const { figshift } = scratch();
    const [one, three] = [1, 3].map((jobs) =>
      figshift(`migrate - --jobs ${jobs}`, manyLines(2500, old)),
    );
    expect(three.stdout).toBe(manyLines(2500, migrated));
    expect(three.stderr).toBe(one.stderr);
  });

  test('shards take every file and line once, and in place lose none', () => {
    const files = {
      'a.json': old(),
      'b.json': old(),
      'c.jsonl': manyLines(3, old),
      'd.json': manyLines(2, old),
    };
    const { migrate, read, figshift } = scratch(files);
    const taken = (shard) =>
      migrate(`. --write --shard ${shard}`).figures.map(({ file, line = '' }) => file + line);
    expect(taken('1/2')).toEqual(['a.json', 'c.jsonl1', 'c.jsonl3', 'd.json1']);
    expect(taken('2/2')).toEqual(['b.json', 'c.jsonl2', 'd.json2']);
    expect(read('c.jsonl')).toBe(manyLines(3, migrated));
    expect(figshift('migrate - --shard 2/2', manyLines(3, old)).stdout).toBe(`${migrated('n1')}\n`);
  });

  test('--only and --skip select rules', () => {
    const { migrate } = scratch({ 'a.json': old() });
    const { rule } = migrate('a.json').figures[0].changes[0];
    expect(statuses(migrate(`--skip ${rule} a.json`))).toEqual(['unchanged']);
    expect(statuses(migrate(`--only ${rule} a.json`))).toEqual(['migrated']);
  });

  test('--verify fails a figure that would draw differently, and writes the others', () => {
    const both = (figure) => `[${old()},\n${figure}]`;
    const font = (layout) => `{"data":[{"y":[1]}],"layout":${layout}}`;
    const { migrate, read } = scratch({
      'a.json': both(font('{"xaxis":{"autotick":true}}')),
      'b.json': old(),
    });
    const { rule } = migrate('b.json').figures[0].changes[0];
    const report = migrate(`a.json --skip ${rule} --verify --write --jobs 2`);
    expect(report).toMatchObject({
      exit: 2,
      figures: [
        { status: 'failed', verification: { outcome: 'differs' }, reasons: [{ rule: 'verify' }] },
        { status: 'migrated', verification: { outcome: 'verified' } },
      ],
    });
    expect(read('a.json')).toMatch(old());
    expect(read('a.json')).not.toMatch('autotick');
  });

  test('file names and figure text cannot drive the terminal', () => {
    const { figshift } = scratch({ 'a\x1b[2J\n\x9b.json': `{"\\u001b[31m":${old()}}` });
    for (const format of ['text', 'json']) {
      const { stdout } = figshift(`migrate . --format ${format}`);
      expect(stdout).toContain('a\\u001b[2J');
      expect([...stdout].filter((c) => /\p{Cc}/u.test(c) && c !== '\n')).toEqual([]);
    }
  });

  test.each([
    ['migrate a.json --wirte', 'Did you mean --write?'],
    ['migarte a.json', 'Did you mean migrate?'],
    ['migrate b.json', 'b.json: no such file'],
    ['migrate a.json --write --check', 'cannot be used together'],
    ['migrate a.json --from 9', 'not a release'],
    ['migrate a.json --from 1 --from 2', 'only once'],
    ['migrate a.json --shard 3/2', 'i/n'],
    ['migrate a.json --only nothing', 'no rule named'],
    ['migrate a.json --plugin a.js', '--plugin a.js: no such file'],
    ['migrate a.json --dataset a.json', '--dataset a.json: expected'],
    ['migrate a.json --out .', 'would overwrite the input'],
    ['migrate a.json c/a.json --out new', 'would both be written'],
  ])('%s is a wrong call, and touches nothing', (args, message) => {
    const { figshift, folder } = scratch({ 'a.json': old(), 'c/a.json': old() });
    const { status, stdout, stderr } = figshift(args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/^figshift: .*\n$/);
    expect(stderr).toContain(message);
    expect(readdirSync(folder)).toEqual(['a.json', 'c']);
  });
});

test('figures make a round trip through a SQLite table', ({ skip }) => {
  skip(spawnSync('sqlite3', ['-version']).status !== 0, 'the sqlite3 command is not installed');
  const { folder } = scratch();
  const sql = (text) =>
    execFileSync('sqlite3', ['charts.db', text], { cwd: folder, encoding: 'utf8' });
  const rows = (figure) => [figure("it''s é | \\\\"), figure().replace('{', '{\n '), 'not JSON'];
  sql(`CREATE TABLE charts (id INTEGER PRIMARY KEY, figure TEXT);
    INSERT INTO charts VALUES ${rows(old).map((row, at) => `(900719925474099${at + 3}, '${row}')`)}`);
  const script = /<!-- round trip -->\s*```sh\n([^]*?)```/.exec(
    readFileSync('docs/formats.md', 'utf8'),
  )[1];
  const command = script.replaceAll('npx figshift', `"${process.execPath}" "${FIGSHIFT}"`);
  execFileSync('sh', ['-ec', command], { cwd: folder, stdio: 'pipe' });
  expect(sql('SELECT figure FROM charts ORDER BY id')).toBe(
    `${rows(migrated).join('\n').replace("''", "'")}\n`,
  );
});
