import { describe, expect, test, vi } from 'vitest';
import { expandTransforms, registerTransform, transformSchema } from '../../../src/index.js';
import { after, figureOf, letters, y } from '../../migrate/rules/transforms/support.js';

const only = (figure, options?) => expandTransforms(figure, options)[0].trace;

describe('the registry', () => {
  const transform = (part) => part.pick([...Array(part.length).keys()].reverse());

  test.each([
    [{ transform }, /needs a "name"/],
    [{ name: '', transform }, /needs a "name"/],
    [undefined, /needs a "name"/],
    [{ name: 'idle' }, /"idle" has no "transform" function/],
  ])('rejects the module %o', (module, message) => {
    expect(() => registerTransform(module)).toThrow(message);
  });

  test('warns of missing attributes and defaults, and still runs the module', () => {
    const warn = vi.fn();
    registerTransform({ name: 'reverse', transform }, warn);
    expect(warn.mock.calls.flat()).toEqual([
      expect.stringContaining('"attributes"'),
      expect.stringContaining('"defaults"'),
    ]);
    const [{ trace, rows }] = expandTransforms(
      figureOf({ y, text: letters }, after(3), { type: 'reverse' }),
    );
    expect([trace.y, trace.text, rows]).toEqual([
      [9, 5, 1],
      ['c', 'a', 'b'],
      [[5], [4], [3]],
    ]);
  });

  test('checks declared attributes and lists them as a schema', () => {
    const attributes = { count: { valType: 'number', dflt: 2 } } as const;
    const head = (part, { count }) => part.pick([...Array(count).keys()]);
    registerTransform(
      { name: 'head', attributes, defaults: (options) => options, transform: head },
      expect.fail,
    );
    const taken = (count) => only(figureOf({ y }, { type: 'head', count })).y;
    expect([taken('1'), taken('many')]).toEqual([[3], [3, 1]]);
    expect(transformSchema().head.attributes).toEqual({
      enabled: { valType: 'boolean', dflt: true },
      ...attributes,
    });
    expect(Object.keys(transformSchema())).toEqual(
      expect.arrayContaining(['filter', 'groupby', 'aggregate', 'sort']),
    );
  });

  test('names the transform that throws or returns no part', () => {
    registerTransform({ name: 'broken', transform: () => JSON.parse('{') }, () => {});
    registerTransform({ name: 'raw', transform: () => [{ y }] as any }, () => {});
    expect(() => only(figureOf({ y }, { type: 'broken' }))).toThrow(
      /the broken transform failed: .*JSON/,
    );
    expect(() => only(figureOf({ y }, { type: 'raw' }))).toThrow(
      /the raw transform must return parts/,
    );
  });
});
