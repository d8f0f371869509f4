import { describe, expect, test } from 'vitest';
import { migrate } from '../../../../src/index.js';
import { after, combined, figureOf, groupby, laidOut, menu, x, y } from './support.js';

const messages = (notes) => notes.map(({ message }) => message);

describe('controls whose effects combine', () => {
  test('fail without the flag, and name it', () => {
    const result = migrate(combined);
    expect([result.status, result.needsRuntime]).toEqual(['failed', undefined]);
    expect(messages(result.reasons)).toEqual([expect.stringMatching(/combine.* --runtime /)]);
  });

  test('keep their transforms with it, and get every other edit', () => {
    const result = migrate(combined, { runtime: true });
    expect(result).toMatchObject({ status: 'migrated', needsRuntime: { calendars: false } });
    expect(result.figure).toEqual(
      laidOut(combined, { ...combined.layout, title: { text: 'Harvest' } }),
    );
    expect(messages(result.warnings)).toEqual([expect.stringMatching(/needs figshift\/runtime/)]);
    expect(JSON.stringify(result)).not.toContain('--runtime');
    expect(migrate(result.figure, { runtime: true })).toMatchObject({
      status: 'unchanged',
      needsRuntime: { calendars: false },
    });
  });

  test('are changed by it if the source ignored the transforms', () => {
    expect(messages(migrate(combined, { from: '3', runtime: true }).reasons)).toEqual([
      expect.stringMatching(/ignored these transforms/),
    ]);
  });

  test('ask for the calendars where the figure names one', () => {
    const figure = laidOut(combined, { ...combined.layout, calendar: 'julian' });
    expect(migrate(figure, { runtime: true }).needsRuntime).toEqual({ calendars: true });
  });

  test('still fail on a transform that the runtime could not apply either', () => {
    const figure = { ...combined, data: [...combined.data, { y, transforms: [{ type: 'no' }] }] };
    for (const runtime of [true, false]) {
      const { status, reasons, needsRuntime } = migrate(figure, { runtime });
      expect([status, needsRuntime]).toEqual(['failed', undefined]);
      expect(reasons[0].message).not.toContain('runtime');
    }
  });

  test('do not need the runtime on plotly.js 2', () => {
    expect(migrate(combined, { to: 2, runtime: true }).needsRuntime).toBeUndefined();
  });
});

test('the flag leaves a figure that can be expanded as it would be without', () => {
  const figure = laidOut(figureOf({ x, y }, groupby(), after(1)), {
    updatemenus: [menu(['transforms[1].value', 1], ['transforms[1].value', 3])],
  });
  expect(migrate(figure, { runtime: true })).toEqual(migrate(figure));
});

test.each([
  ['transforms', figureOf({ x, y }, groupby())],
  ['a transform that the page registers', figureOf({ x, y }, { type: 'own' })],
  ['shared columns', { data: [{ y: 'c' }], dataset: [{ id: 'c', values: y }] }],
])('a figure that the runtime draws already keeps %s without a word', (_, figure) => {
  expect(migrate(figure, { from: '4', runtime: 'loaded' })).toMatchObject({
    status: 'unchanged',
    warnings: [],
    needsRuntime: { calendars: false },
  });
});

describe('frames that each widen a filter', () => {
  const growing = (days: number) => {
    const day = [...Array(days).keys()];
    const trace = { x: day, y: day, transforms: [after(0, { target: 'x', operation: '<=' })] };
    const frames = day.map((at) => ({ name: `${at}`, data: [{ 'transforms[0].value': at }] }));
    return { data: [trace], frames };
  };
  const growth = (result) => messages(result.warnings).filter((one) => /as large/.test(one));

  test('are written out with a warning that names the flag', () => {
    const result = migrate(growing(200));
    expect([result.status, result.needsRuntime]).toEqual(['migrated', undefined]);
    expect(growth(result)).toEqual([expect.stringMatching(/^frames: .* 51 times .*--runtime/)]);
  });

  test('stay as they are with the flag', () => {
    const result = migrate(growing(200), { runtime: true });
    expect(result).toMatchObject({ status: 'unchanged', needsRuntime: { calendars: false } });
    expect(growth(result)).toEqual([expect.not.stringContaining('--runtime')]);
  });

  test('are written out without a word while the figure stays small', () => {
    const result = migrate(growing(50), { runtime: true });
    expect([result.status, result.needsRuntime, growth(result)]).toEqual([
      'migrated',
      undefined,
      [],
    ]);
  });
});
