import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { diffLines } from '../../src/report/figure-diff.js';
import { Collection } from '../../src/report/html/collection.js';
import { scratch } from '../support/cli.js';

const OLD = JSON.stringify({ data: [{ y: [1, 2] }], layout: { title: 'Sales' } });
const REPORT = '--pictures 0 --report';

describe('migrate --report', () => {
  it('changes neither the JSON report nor the exit status, and is the same with --jobs', () => {
    const { figshift, read } = scratch({ 'in/a.jsonl': `${OLD}\n{\n${OLD}\n`, 'in/b.json': OLD });
    const [plain, paged] = ['', ` ${REPORT} one.html`].map((flags) =>
      figshift(`migrate in --format json${flags}`),
    );
    expect([paged!.status, paged!.stdout]).toEqual([2, plain!.stdout]);
    figshift(`migrate in --jobs 2 ${REPORT} new/two.html`);
    expect(read('new/two.html')).toBe(read('one.html'));
    expect(read('one.html')).toContain('<th>titles<td class="number"><td class="number">3');
    expect(
      read('one.html')
        .match(/<h3>.*?<\/h3>/g)!
        .map((one) => one.replace(/<.*?>/g, '')),
    ).toEqual([
      expect.stringMatching(/^failed in\/a.jsonl:2/),
      ...['a.jsonl:1', 'a.jsonl:3', 'b.json'].map((place) =>
        expect.stringContaining(`migrated in/${place}`),
      ),
    ]);
  });

  it('replaces an earlier report, and does not read it as an input', () => {
    const { figshift, read } = scratch({ 'a.json': OLD });
    figshift(`migrate . --write ${REPORT} r.html`);
    expect(read('r.html')).toContain('Edited 1 file.');
    expect(figshift(`migrate . ${REPORT} r.html`).stdout).toContain(
      '1 figure in 1 file: 1 unchanged',
    );
    expect(read('r.html')).toContain('Nothing was written');
  });

  it.each([
    ['page.html', 'is not a figshift report'],
    ['link.html', 'is not a figshift report'],
    ['in', 'not a regular file'],
    ['out/b.html --out out', '--out writes in/b.html'],
  ])('refuses --report %s before it writes anything', (flags, message) => {
    const { figshift, read, path, folder } = scratch({
      'in/a.json': OLD,
      'in/b.html': 'b',
      'page.html': 'mine',
    });
    symlinkSync(path('in/a.json'), path('link.html'));
    const { status, stderr } = figshift(`migrate in ${REPORT} ${flags}`);
    expect([status, read('page.html'), read('in/a.json')]).toEqual([2, 'mine', OLD]);
    expect(stderr).toContain(message);
    expect(existsSync(path('out/a.json'))).toBe(false);
    expect(readdirSync(folder, { recursive: true }).join()).not.toContain('.tmp');
  });
});

describe('what the page keeps of a long run', () => {
  const figures = { original: { data: [] }, migrated: { data: [] } };
  const report = (file: string, status: any, rule: string, message = '') => {
    const notes = [{ rule, path: '', message }];
    const [reasons, changes] = status === 'changed' ? [notes, []] : [[], notes];
    return { file, place: '', status, reasons, changes, warnings: [], heldBack: [], figures };
  };

  it('is bounded, with the last figure first if it needs a decision', () => {
    const collection = new Collection(3);
    for (let at = 0; at < 60_000; at++)
      collection.addFigure(report(`${at}.json`, 'migrated', 'titles', 'x'.repeat(500)));
    collection.addFigure(report('last.json', 'changed', 'autobin', 'other bars'));
    const cards = collection.cards();
    expect(cards.length).toBeLessThan(60_000);
    expect(cards.reduce((sum, { details }) => sum + details.length, 0)).toBeLessThan(13 * 2 ** 20);
    expect(cards[0]).toMatchObject({
      location: 'last.json',
      details: expect.stringContaining('other bars'),
    });
  });

  it('pictures decisions first, and each kind of finding before more of one', () => {
    const collection = new Collection(3);
    const rules = ['autobin', 'autobin', 'autobin', 'autobin', 'mapbox'];
    collection.addFigure(report('routine', 'migrated', 'titles'));
    rules.forEach((rule, at) => collection.addFigure(report(`${rule} ${at}`, 'changed', rule)));
    expect(collection.candidates.map(({ card }) => card.location)).toEqual([
      'autobin 0',
      'mapbox 4',
      'autobin 1',
    ]);
  });
});

it('diffs figures by attribute, and passes over traces that only moved', () => {
  const [x, last] = [Array.from({ length: 100 }, (_, at) => at), { y: [7] }];
  const after = { data: [{ x: [0], name: 'a' }, { x: [1] }, last] };
  expect([...diffLines({ data: [{ x }, last] }, after)]).toEqual([
    '- data[0].x: [0,1,2,3,4,5,6,7,8,9,10,11,"… 88 more"]',
    '+ data[0].x: [0]',
    '+ data[0].name: "a"',
    '+ data[1]: {"x":[1]}',
  ]);
});
