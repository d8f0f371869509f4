import { expect, test } from 'vitest';
import { bisect } from '../../properties/bisect/bisect.js';
import { BISECTION_FORMATS } from '../../properties/output/bisection.js';
import { FetchError } from '../../src/engine/fetch/store.js';
import { EngineError } from '../../src/engine/real-plotly.js';

const published = Array.from({ length: 32 }, (_, minor) => `2.${minor}.0`);

/** Releases whose axis changes its type at 2.`changed`.0. */
function bisecting(
  changed: number,
  options = {},
  { absent = [] as number[], broken = [] as number[], hover = 99 } = {},
) {
  const opened: string[] = [];
  const open = async (name: string) => {
    const minor = Number(name.split('.')[1]);
    if (absent.includes(minor)) throw new FetchError(`no ${name}`);
    opened.push(name);
    const traces = [
      {
        input: 0,
        index: 0,
        type: 'bar',
        paint: { hover: [{ name: '', says: minor >= hover ? 'new' : 'old' }] },
      },
    ];
    const drawing = { traces, axes: { x: { type: minor >= changed ? 'category' : 'linear' } } };
    const paint = async () =>
      broken.includes(minor) ? Promise.reject(new EngineError('did not load')) : [drawing];
    return { name, paint, close() {} };
  };
  return bisect({ data: [] }, { from: '2.0.0', published, open, ...options }).then((result) => ({
    ...result,
    opened,
  }));
}

test('the first changed release is found wherever it lies, by halving', async () => {
  for (let changed = 1; changed < published.length; changed++) {
    const { lastSame, firstChanged, opened } = await bisecting(changed);
    expect([lastSame, firstChanged]).toEqual(published.slice(changed - 1, changed + 1));
    expect(opened.length).toBeLessThanOrEqual(7);
  }
});

test('no release is named if the last draws the same', async () => {
  expect(await bisecting(20, { to: '2.19.0' })).toMatchObject({
    lastSame: '2.19.0',
    firstChanged: null,
    opened: ['2.0.0', '2.19.0'],
  });
});

test('releases that cannot be had or loaded are skipped and named, with the doubt that leaves', async () => {
  const result = await bisecting(10, {}, { absent: [31, 10], broken: [9] });
  expect(result).toMatchObject({ lastSame: '2.8.0', firstChanged: '2.11.0' });
  expect(BISECTION_FORMATS.text(result)).toMatch(
    /one that was skipped: 2.9.0, 2.10.0[^]*Skipped 2.31.0: no 2.31.0/,
  );
});

test('an earlier change of hover labels does not hide the change of the chart, and can be asked for', async () => {
  expect(await bisecting(20, {}, { hover: 5 })).toMatchObject({
    firstChanged: '2.20.0',
    by: 'chart',
    alsoDiffers: ['hover'],
  });
  expect(await bisecting(20, { by: 'hover' }, { hover: 5 })).toMatchObject({
    firstChanged: '2.5.0',
  });
});

test.each([
  [{ to: '2.0.0' }, {}, /2.0.0 is not later than 2.0.0/],
  [{}, { broken: [0] }, /did not load/],
  [{ to: '2.1.0' }, { absent: [1] }, /no release after 2.0.0 could be tried: no 2.1.0/],
])('%j with %j cannot run, and says why', async (options, faults, message) => {
  await expect(bisecting(1, options, faults)).rejects.toThrow(message);
});
