import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect } from 'vitest';
import { run } from '../../src/batch/run.js';
import { inPlace, copiesUnder } from '../../src/io/destinations.js';
import { listInputs } from '../../src/io/inputs.js';
import { scratch } from '../support/cli.js';

export const cdn = (version) => `https://cdn.plot.ly/plotly-${version}.min.js`;
export const loads = (version) => `<script src="${cdn(version)}"></script>`;
export const UTF8 = '<!doctype html><meta charset="utf-8">';
/** A plot whose title needs an edit that plotly.js 1.41 cannot read, and the same once migrated. */
export const OLD_PLOT = "Plotly.newPlot('g', [{y: [1, 3]}], {title: 'Rain'});";
export const NEW_PLOT = "Plotly.newPlot('g', [{y: [1, 3]}], {title: {text: 'Rain'}});";
export const drawing = (code = OLD_PLOT) => `<div id="g"></div><script>${code}</script>`;

/** Passes for a bundle, and is a tenth of the size of a real one. */
export const fakeBundle = (version, body = '') =>
  `/**\n* plotly.js v${version}\n*/\n!function(f){self.Plotly=f()}(function(){${body}"${'_'.repeat(300_000)}";return{}});`;

export function filesIn(folder: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return Object.fromEntries(
    paths
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path, readFileSync(join(folder, path), 'utf8')]),
  );
}

/** The files of a case in `fixtures`. A lone page is called index.html. */
export function fixture(name: string): Record<string, string> {
  const path = `test/pages/fixtures/${name}`;
  return name.includes('.') ? { 'index.html': readFileSync(path, 'utf8') } : filesIn(path);
}

/** A notebook with one cell for each output. A text is HTML, and an object a figure. */
export function notebook(...outputs) {
  const dataOf = (output) =>
    typeof output === 'string'
      ? { 'text/html': output.split(/(?<=\n)/) }
      : { 'application/vnd.plotly.v1+json': output };
  const cells = outputs.map((output) => ({
    cell_type: 'code',
    source: [],
    metadata: {},
    outputs: [{ output_type: 'display_data', metadata: {}, data: dataOf(output) }],
  }));
  return JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 4 }, null, 1);
}

/** A folder with these files, and `migrate --write` on it, in this process. */
export function site(given: string | Record<string, string | Uint8Array>) {
  const { folder, path } = scratch(typeof given === 'string' ? { 'index.html': given } : given);
  const once = async ({ names = ['.'], out, options = {}, ...more }: any) => {
    const report = { figures: [], notes: [], pages: {}, diffs: {}, edited: 0 } as any;
    const named = names.map(path);
    const inputs = await listInputs(named, out && path(out));
    const reporter = {
      async add(file, { figures, notices, page, diff }) {
        report.figures.push(...figures);
        report.notes.push(...notices.map(({ message }) => message.replaceAll(`${folder}/`, '')));
        if (page) report.pages[relative(folder, file)] = page;
        if (diff) report.diffs[relative(folder, file)] = `${Buffer.from(diff)}`;
      },
      endFile: (edited) => void (report.edited += Number(edited)),
    };
    const settings = { options, plugins: [], named, output: out ? 'own' : 'edited', ...more };
    const destination = more.diff ? undefined : out ? copiesUnder(path(out), inputs) : inPlace;
    await run({ inputs, settings, jobs: 1, reporter, destination });
    const files = filesIn(folder);
    return { ...report, files, page: files['index.html'] };
  };
  /** Also holds every run that writes to the rule that a second one changes no byte. */
  const migrate = async (settings: any = {}) => {
    const first = await once(settings);
    if (first.edited > 0 && !settings.diff && !settings.out && !settings.shard && !settings.browser)
      expect((await once(settings)).edited).toBe(0);
    return first;
  };
  return { path, migrate, move: (settings = {}) => migrate({ updateScript: true, ...settings }) };
}

/** Expects a page to keep its plotly.js, with a note that matches. */
export function expectKept({ pages, notes }, note: RegExp, name = 'index.html') {
  expect(notes.filter((text) => text.startsWith('kept its plotly.js'))).toContainEqual(
    expect.stringMatching(note),
  );
  expect(pages[name].script).toBe('kept');
  expect(notes.join()).not.toContain('--update-script');
}
