import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decode } from '../../src/io/encoding.js';
import { FIGSHIFT, scratch } from '../support/cli.js';
import { runs } from '../support/runs.js';

const page = (head, traces) => `${head}\n<script>Plotly.newPlot("a", [${traces}]);</script>\n`;
const grouped = (head, [a, b]) =>
  page(
    head,
    `{x: [1, 2], mode: "lines", transforms: [{type: "groupby", groups: ["${a}", "${b}"]}]}`,
  );
const latin1 = (text) => Buffer.from(text, 'latin1');

// The second bytes of 表, 功 and 乗 are a backslash.
const PAGES = [
  ['Shift_JIS', '<meta charset="Shift_JIS">', ['表示', '秋田']],
  ['Big5', '<meta http-equiv="Content-Type" content="text/html; charset=big5">', ['功能', '台北']],
  ['GBK', `<!--${' '.repeat(2000)}--><meta charset=gb2312>`, ['乗客', '北京']],
  ['windows-1251', '<?xml version="1.0" encoding="windows-1251"?>', ['Ѓорче', 'Москва']],
  ['windows-1252', '<meta charset="iso-8859-1">', ['Zürich', '5 €']],
] as const;

test('a page is migrated in the charset that it declares, and its diff applies', () => {
  const files = PAGES.map(([charset, head, names]) => [
    `${charset}.html`,
    iconv.encode(grouped(head, names), charset),
  ]);
  const [written, patched] = [1, 2].map(() => scratch(Object.fromEntries(files)));
  expect(written.migrate('. --write')).toMatchObject({ exit: 0, notices: [] });
  const cwd = patched.folder;
  const { stdout } = spawnSync(process.execPath, [FIGSHIFT, 'migrate', '.', '--diff'], { cwd });
  execFileSync('git', ['apply', '-p0'], { cwd, input: stdout });
  for (const [charset, , names] of PAGES) {
    const bytes = readFileSync(written.path(`${charset}.html`));
    const text = iconv.decode(bytes, charset);
    expect([...text.matchAll(/name: "(.*?)"/g)].map(([, name]) => name)).toEqual(names);
    expect(readFileSync(patched.path(`${charset}.html`))).toEqual(bytes);
  }
});

test('bytes that an edit does not touch stay, even if they spell nothing or are a second spelling', () => {
  const charset = fc.constantFrom(
    'shift_jis',
    'euc-jp',
    'euc-kr',
    'gb18030',
    'big5',
    'utf-8',
    'latin1',
  );
  fc.assert(
    fc.property(charset, fc.uint8Array({ min: 32, size: 'medium' }), (name, noise) => {
      const around = (word) =>
        Buffer.concat([latin1(`<meta charset=${name}> ${word} `), noise, latin1('    .')]);
      const { text, encode } = decode(around('old'), 'bytes', true);
      expect(encode(text.replace('old', 'newer'))).toEqual(around('newer'));
    }),
    runs(300),
  );
});

test.each([
  [
    'a character that the charset lacks',
    latin1('<meta charset=koi8-r>\xc1 a'),
    'cannot store the character 表',
  ],
  ['undeclared Shift_JIS', iconv.encode('"表示" a', 'shift_jis'), 'save it as UTF-8'],
  ['ISO-2022-JP', latin1('<meta charset=iso-2022-jp>\x1b$B$"\x1b(B a'), 'save it as UTF-8'],
])('an edit is refused for %s', (_, bytes, message) => {
  const { text, encode } = decode(bytes, 'bytes', true);
  expect(() => encode(text.replace(/a$/, '表'))).toThrow(message);
});

test('a page that is UTF-8 is read as that, whatever it declares', () => {
  const text = '<meta charset="iso-8859-1">Zürich';
  expect(decode(Buffer.from(text), 'bytes', true).text).toBe(text);
});

test('a Git LFS pointer fails in every format', () => {
  const names = ['a.html', 'a.ipynb', 'a.js', 'a.json', 'a.jsonl', 'a.md'];
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'a'.repeat(64)}\nsize 12\n`;
  const { exit, figures } = scratch(
    Object.fromEntries(names.map((name) => [name, pointer])),
  ).migrate('. --check');
  expect(exit).toBe(2);
  expect(figures.map(({ file, reasons }) => [file, reasons[0].message])).toEqual(
    names.map((name) => [name, 'this file is a Git LFS pointer; run git lfs pull']),
  );
});
