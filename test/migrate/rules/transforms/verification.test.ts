import { describe, expect, test } from 'vitest';
import ohlc from '../../../../examples/plugins/ohlc.js';
import { migrate, registerTransform } from '../../../../src/index.js';
import { withValue } from '../../../../src/figure/edit.js';
import { verifyMigration } from '../../../../src/verify/verify.js';
import { useReleases } from '../../../support/real.js';
import {
  after,
  combined,
  figureOf,
  groupby,
  laidOut,
  letters,
  menu,
  migrateAndVerify,
  styled,
  x,
  y,
} from './support.js';

const real = useReleases();

describe('verification', () => {
  const trace = {
    x,
    y,
    text: letters,
    customdata: y,
    selectedpoints: [2],
    transforms: [styled({ visible: 'legendonly' }, 'b'), after(1)],
  };
  const original = laidOut(
    { data: [trace, { type: 'box', x, y }] },
    { updatemenus: [menu(['transforms[1].value', 3, [0]])] },
  );
  const result = migrate(original);

  test.each<[string, unknown, string]>([
    ['data[0].y[0]', 4.001, 'as first drawn'],
    ['data[0].customdata[1]', 0, 'as first drawn'],
    ['data[0].selectedpoints', [1], 'as first drawn'],
    ['data[2].selectedpoints', null, 'as first drawn'],
    ['data[1].name', 'other', 'as first drawn'],
    ['data[3].marker.color', 'red', 'as first drawn'],
    [
      'layout.updatemenus[0].buttons[0].args[0].text[0]',
      ['z'],
      'after pressing layout.updatemenus[0].buttons[0]',
    ],
    ['layout.updatemenus[0].buttons[0].args[0].y[1]', [7], 'with the hidden traces shown'],
  ])('catches a difference planted at %s', async (path, value, step) => {
    const figure = withValue(result.figure, path, value) as any;
    const verification: any = await verifyMigration(original, { ...result, figure }, real);
    expect([verification.outcome, verification.differences?.[0].step]).toEqual(['differs', step]);
  });

  test('accepts a declared difference within its scope only', async () => {
    const figure = withValue(result.figure, 'data[0].name', 'other') as any;
    const outcomeWith = async (scope) => {
      const reasons = [{ rule: 'test', path: '', message: '', scope }];
      return (await verifyMigration(original, { ...result, figure, reasons }, real)).outcome;
    };
    expect(await outcomeWith({ aspects: ['name', 'legend'], traces: [0] })).toBe('verified');
    expect(await outcomeWith({ aspects: ['name', 'legend'], traces: [1] })).toBe('differs');
  });

  test('holds a result with edits held back to the release that it must keep working on', async () => {
    const heldBack = [{ rule: 'transforms', path: '', message: '' }];
    const left = { ...result, figure: original, heldBack };
    expect((await verifyMigration(original, left, real, { keepWorkingOn: '2' })).outcome).toBe(
      'verified',
    );
    expect(
      (await verifyMigration(original, { ...left, heldBack: [] }, real, { keepWorkingOn: '2' }))
        .outcome,
    ).toBe('differs');
  });

  test('draws a figure that keeps its transforms with the runtime', async () => {
    const options = { runtime: true };
    const kept = migrate(combined, options);
    const outcomeOf = async (result) =>
      (await verifyMigration(combined, result, real, options)).outcome;
    const figure = withValue(kept.figure, 'layout.updatemenus[1].buttons[1].args[1]', 4);
    expect(await outcomeOf(kept)).toBe('verified');
    expect(await outcomeOf({ ...kept, figure })).toBe('differs');
  });

  test('is not reached where the runtime would lack a plugin', () => {
    registerTransform(ohlc);
    const prices = { x, transforms: [{ type: 'ohlc', open: x, high: y, low: x, close: y }] };
    const figure = { ...combined, data: [...combined.data, prices] };
    expect(migrate(figure, { runtime: true })).toMatchObject({
      status: 'failed',
      reasons: [{ message: expect.stringMatching(/The runtime lacks the transform ohlc/) }],
    });
  });

  test.each<[RegExp, object]>([
    [
      /plugin transform ohlc/,
      figureOf({ x }, { type: 'ohlc', open: x, high: y, low: x, close: y }),
    ],
    [
      /filter's outcome/,
      figureOf({ y }, groupby({ groups: { target: 'y', operation: '>', value: 3 } })),
    ],
    [/2.35.3 throws/, figureOf({ y }, groupby({ groups: ['__proto__', 'a'] }))],
  ])('says so where no release can judge: %s', async (reason, figure) => {
    registerTransform(ohlc);
    const { verification } = await migrateAndVerify(real, figure);
    expect(verification).toMatchObject({
      outcome: 'not-verified',
      reason: expect.stringMatching(reason),
    });
  });
});
