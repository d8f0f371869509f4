import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { afterAll, describe, expect, test } from 'vitest';

const pages = globSync(['README.md', 'docs/*.md']).sort();

/** Blocks that run npm scripts or install are the checkout's own commands: .ci/run covers those. */
function snippetsOf(page) {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^```(sh|js)\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm)]
    .map(({ 1: language, 2: code, 3: shown, index }) => ({
      language,
      code,
      shown,
      line: text.slice(0, index).split('\n').length,
    }))
    .filter(({ code }) => !/\bnpm (ci|install|run|test)\b|\bnpx vitest\b/.test(code));
}

/** A text block right after a snippet is what it prints, with … for what is left out. */
function expectToShow(printed, shown) {
  let rest = printed;
  for (const excerpt of shown.split(/…\n?/)) {
    expect(rest).toContain(excerpt);
    rest = rest.slice(rest.indexOf(excerpt) + excerpt.length);
  }
}

/** A user's project: the examples, with figshift installed. */
function makeProject() {
  const project = mkdtempSync(join(tmpdir(), 'figshift-docs-'));
  cpSync('examples', join(project, 'examples'), { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  mkdirSync(join(project, 'node_modules/.bin'), { recursive: true });
  symlinkSync(resolve('.'), join(project, 'node_modules/figshift'));
  symlinkSync(resolve('node_modules/fast-check'), join(project, 'node_modules/fast-check'));
  symlinkSync(resolve('bin/figshift.js'), join(project, 'node_modules/.bin/figshift'));
  return project;
}

for (const page of pages.filter((page) => snippetsOf(page).length > 0)) {
  describe(page, () => {
    let project;
    afterAll(() => project && rmSync(project, { recursive: true }));

    test.each(snippetsOf(page))(
      'the snippet on line $line runs, and prints what is shown',
      ({ language, code, shown }) => {
        project ??= makeProject();
        const [command, ...args] =
          language === 'sh'
            ? ['bash', '-eo', 'pipefail', '-c', code]
            : [process.execPath, '--input-type=module', '--eval', code];
        const env = { ...process.env, npm_config_offline: 'true' };
        const { status, stdout, stderr } = spawnSync(command, args, { cwd: project, env });
        expect(status, `${stdout}${stderr}`).toBe(Number(/# exits (\d)\s*$/.exec(code)?.[1] ?? 0));
        if (shown) expectToShow(`${stdout}${stderr}`, shown);
        // Nor may a script print something that the page does not show.
        else if (language === 'js') expect(`${stdout}`).toBe('');
      },
    );
  });
}

const anchorsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('the links of %s lead to files and headings', (page) => {
  const prose = readFileSync(page, 'utf8').replaceAll(/^```[^]*?^```|`[^`\n]*`/gm, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, name, anchor]) => {
      const file = name ? join(dirname(page), name) : page;
      return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README's command verifies every example, and prints what the README shows", () => {
  const readme = readFileSync('README.md', 'utf8');
  const [, args] = /npm ci && node bin\/figshift\.js (.*)/.exec(readme)!;
  const [, shown] = /```text\n([^]*?)```/.exec(readme)!;
  const project = makeProject();
  const run = [resolve('bin/figshift.js'), ...args.split(' ')];
  const { status, stdout } = spawnSync(process.execPath, run, { cwd: project, encoding: 'utf8' });
  rmSync(project, { recursive: true });
  expect(status, stdout).toBe(0);
  expectToShow(stdout, shown);
});
