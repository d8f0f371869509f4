import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { relative } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { inPlace } from '../../src/io/destinations.js';
import { decode, unitsOf } from '../../src/io/encoding.js';
import { listInputs } from '../../src/io/inputs.js';
import { LARGEST_TEXT } from '../../src/io/pieces.js';
import { readFigures } from '../../src/batch/read-figures.js';
import { Progress } from '../../src/report/progress.js';
import { FIGSHIFT, scratch } from '../support/cli.js';
import { runs } from '../support/runs.js';
import { manyLines, migrated, old } from '../batch/support.js';

describe('encodings', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const ENCODINGS = {
    bom: (text) => Buffer.from(`\ufeff${text}`),
    utf16le: (text) => utf16(`\ufeff${text}`),
    utf16be: (text) => utf16(`\ufeff${text}`).swap16(),
    unmarked: utf16,
    windows: (text) => Buffer.from(text.replaceAll('€', '\x80').replaceAll('Ċ', 'é'), 'latin1'),
  };
  // In UTF-16, one byte of Ċ is that of a line feed.
  const files = (figure) =>
    Object.fromEntries(
      Object.entries(ENCODINGS).flatMap(([name, encode]) => [
        [`${name}.json`, encode(figure('€ Ċ'))],
        [`${name}.jsonl`, encode(manyLines(1200, (title) => figure(`€ Ċ ${title}`)))],
      ]),
    );

  test('every encoding is migrated and kept, and a guess is said', () => {
    const { migrate, path } = scratch(files(old));
    const { exit, notices } = migrate('. --write');
    expect(exit).toBe(0);
    expect(notices.map(({ file }) => file)).toEqual(['windows.json', 'windows.jsonl']);
    for (const [name, bytes] of Object.entries(files(migrated))) {
      expect(fs.readFileSync(path(name)).equals(bytes), name).toBe(true);
    }
  });

  test('any bytes survive decoding and encoding', () => {
    const start = fc.constantFrom('7b20', 'efbbbf20', 'fffe2000', 'feff0020');
    fc.assert(
      fc.property(start, fc.uint16Array(), (hex, rest) => {
        const bytes = Buffer.concat([Buffer.from(hex, 'hex'), Buffer.from(rest.buffer)]);
        const { text, encode } = decode(bytes, unitsOf(bytes));
        expect(encode(text)).toEqual(bytes);
      }),
      runs(300),
    );
  });
});

describe('inputs', () => {
  test('a walk skips dependencies, ignored files and links to folders', async () => {
    const names = [
      'a.json',
      'b.txt',
      'node_modules/c.json',
      '.git/d.json',
      'build/e.json',
      's/f.tmp.json',
      's/keep.tmp.json',
      's/G.HTML',
    ];
    const { folder, path } = scratch({
      ...Object.fromEntries(names.map((name) => [name, '{}'])),
      'video.ts': Buffer.from('474000100000b00d0001c10000000001', 'hex'),
      '.gitignore': 'build/\n*.tmp.json\n',
      's/.gitignore': '!keep.tmp.json\n',
    });
    fs.symlinkSync(folder, path('s/loop'));
    const listed = async (name) =>
      (await listInputs([path(name)])).map((input) => relative(folder, input.path));
    expect(await listed('.')).toEqual(['a.json', 's/G.HTML', 's/keep.tmp.json']);
    expect(await listed('s')).toEqual(['s/G.HTML', 's/keep.tmp.json']);
    expect(await listed('build')).toEqual(['build/e.json']);
    expect(await listed('b*/*.json')).toEqual(['build/e.json']);
  });

  test('what cannot be read is named with its cause, and the rest is read', async () => {
    const { folder, path } = scratch({
      'a.json': Buffer.from('1f8b0800', 'hex'),
      'b.ipynb': '{   ',
      'd.jsonl': `\n${old()}`,
    });
    fs.truncateSync(path('b.ipynb'), LARGEST_TEXT + 1);
    fs.symlinkSync('gone.json', path('c.json'));
    const found = [];
    for await (const item of readFigures([folder])) found.push(item.problem ?? item.line);
    expect(found).toEqual([
      expect.stringMatching('gzip'),
      expect.stringMatching('256 MB'),
      'no such file or folder',
      2,
    ]);
  });
});

test('the content decides between JSON and JSON Lines, and comment lines are passed over', async () => {
  const { folder } = scratch({
    'a.jsonl': `[\n  ${old()},\n  ${old()}\n]`,
    'b.json': `# export\n${old()}\n// next\n${old()}`,
  });
  const found = [];
  for await (const item of readFigures([folder]))
    found.push(item.problem ?? item.line ?? item.place);
  expect(found).toEqual(['[0]', '[1]', 2, 4]);
});

describe('writing', () => {
  test('keeps permissions and symbolic links, and edits a linked file once', () => {
    const { migrate, path, read } = scratch({ 'real.json': old() });
    fs.chmodSync(path('real.json'), 0o640);
    fs.symlinkSync('real.json', path('link.json'));
    expect(migrate('. --write').figures).toMatchObject([{ file: 'link.json', status: 'migrated' }]);
    expect(fs.lstatSync(path('link.json')).isSymbolicLink()).toBe(true);
    expect(fs.statSync(path('real.json')).mode & 0o777).toBe(0o640);
    expect(read('real.json')).toBe(migrated());
  });

  test('keeps the lines before the first edit of a long file', () => {
    const { migrate, read } = scratch({ 'a.jsonl': manyLines(30_000, migrated) + old() });
    migrate('a.jsonl --write');
    expect(read('a.jsonl') === manyLines(30_000, migrated) + migrated()).toBe(true);
  });

  test('does not overwrite a file that changed meanwhile', () => {
    const { path, read, folder } = scratch({ 'a.json': old() });
    const destination = inPlace(
      { path: path('a.json'), relative: '' },
      fs.statSync(path('a.json'), { bigint: true }),
    );
    destination.add(Buffer.from(old()), Buffer.from(migrated()));
    fs.writeFileSync(path('a.json'), old('newer'));
    expect(() => destination.commit()).toThrow('changed while');
    destination.discard();
    expect([read('a.json'), fs.readdirSync(folder)]).toEqual([old('newer'), ['a.json']]);
  });

  test('running out of room leaves each file whole, and says so', () => {
    const files = {
      'a.json': old('a'.repeat(9000)),
      'b.jsonl': manyLines(900, old),
      'c.json': old(),
    };
    const { folder, read } = scratch(files);
    const command = [
      '-c',
      'ulimit -f 4; exec "$@"',
      'sh',
      process.execPath,
      FIGSHIFT,
      'migrate',
      '.',
      '--write',
    ];
    const { status, stdout } = spawnSync('sh', command, { cwd: folder, encoding: 'utf8' });
    expect(status).toBe(2);
    expect(stdout).toMatch(/^failed +a\.json\n.*\n.*the file was not written/);
    expect(fs.readdirSync(folder).map(read)).toEqual([
      files['a.json'],
      files['b.jsonl'],
      migrated(),
    ]);
  });

  test.each(['SIGKILL', 'SIGINT'])(
    '%s in the middle of a write leaves each file whole',
    async (signal) => {
      const long = manyLines(50_000, old);
      const { folder, read } = scratch({ 'a.json': old(), 'b.jsonl': long, 'c.json': old() });
      const child = spawn(process.execPath, [FIGSHIFT, 'migrate', '.', '--write'], {
        cwd: folder,
        stdio: 'ignore',
      });
      const unfinished = () => fs.readdirSync(folder).filter((name) => name.endsWith('.tmp'));
      while (child.exitCode === null && (read('a.json') === old() || unfinished().length === 0))
        await setTimeout(5);
      child.kill(signal);
      expect((await once(child, 'exit'))[1]).toBe(signal);
      expect([read('a.json'), read('b.jsonl') === long, read('c.json')]).toEqual([
        migrated(),
        true,
        old(),
      ]);
      expect(unfinished()).toHaveLength(signal === 'SIGKILL' ? 1 : 0);
    },
  );
});

test.each([true, false])('progress shows after a second, and only on a terminal (%s)', (isTTY) => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  const write = vi.fn();
  const progress = new Progress({ isTTY, write }, 3);
  progress.show({ files: 0, figures: 0 });
  now.mockReturnValue(1500);
  progress.show({ files: 0, figures: 0 });
  now.mockRestore();
  expect(write.mock.calls).toEqual(isTTY ? [['\r\x1b[K0 of 3 files, 0 figures']] : []);
});
