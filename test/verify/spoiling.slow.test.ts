import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cached } from '../../src/figure/collections.js';
import { getPath, setPath } from '../../src/figure/path.js';
import { migrate } from '../../src/migrate/migrate.js';
import { RULES } from '../../src/migrate/rules/all.js';
import { verifyMigration } from '../../src/verify/verify.js';
import { useReleases } from '../support/real.js';
import { runs } from '../support/runs.js';
import { CARPET, FORMATS, RANGES, SAMPLES } from './samples.js';

const real = useReleases();
const drawn = new Map();
/** Each original is drawn once, however often its result is spoilt. */
const painters = {
  get: (name) => ({
    name,
    paint: (...args: [any, any]) =>
      cached(drawn, name + JSON.stringify(args), () => real.get(name).paint(...args)),
  }),
};

const { seed: SEED } = runs(1);
const HARM = fc.record({
  added: fc.integer({ min: 5, max: 50 }),
  word: fc.constantFrom('fir', 'Oak tree', '7'),
  format: fc.constantFrom('.3f', '.1%', '$.2f', '+.2e'),
  range: fc.constantFrom([0, 0.5], [-60, 80], [70, 0]),
});
const harmFor = (at: number) => fc.sample(HARM, { seed: SEED + at, numRuns: 1 })[0];

/** The names of the edits that verification let through. */
async function unnoticed(figure, from: string, edits: Record<string, (figure) => unknown>) {
  const result = migrate(figure, { from });
  expect(await verifyMigration(figure, result, painters)).toMatchObject({ outcome: 'verified' });
  const missed: string[] = [];
  for (const [name, edit] of Object.entries(edits)) {
    const spoilt = JSON.parse(JSON.stringify(result.figure));
    edit(spoilt);
    const { outcome } = await verifyMigration(figure, { ...result, figure: spoilt }, painters);
    if (outcome !== 'differs') missed.push(name);
  }
  return missed;
}

test('there is a sample of every trace type', async () => {
  const { traces }: any = await real.get('4').schema();
  expect(Object.keys(SAMPLES).sort()).toEqual(Object.keys(traces).sort());
});

describe.each(Object.keys(SAMPLES).map((type, at) => [type, at] as const))('%s', (type, at) => {
  const [trace, value, label] = SAMPLES[type];
  const { added, word, format, range } = harmFor(at);
  const [, formatPath, spell = String] = FORMATS.find(([types]) => types.test(type))!;
  const [, rangePath, ranged = range] = RANGES.find(([types]) => types.test(type))!;
  const data = [{ ...trace, type }, ...(/.carpet/.test(type) ? [CARPET] : [])];

  test('a spoilt value, label, format, range or trace is caught', async () => {
    const missed = await unnoticed({ data, layout: {} }, type === 'quiver' ? '4' : '3', {
      value: ({ data: [one] }) => setPath(one, value, Number(getPath(one, value)) + added),
      label: ({ data: [one] }) => setPath(one, label, word),
      format: (figure) => setPath(figure, formatPath, spell(format)),
      ...(rangePath && { range: (figure) => setPath(figure, rangePath, ranged) }),
      trace: (figure) => figure.data.shift(),
    });
    expect(missed).toEqual([]);
  });
});

describe('beside the reason or warning of', () => {
  const bystander = {
    type: 'scatter',
    name: 'bystander',
    xaxis: 'x9',
    yaxis: 'y9',
    ...SAMPLES.scatter[0],
  };
  const excusing = RULES.flatMap(({ name, example: { from, figure } }, at) => {
    const layout = { ...figure.layout, yaxis9: { anchor: 'x9' }, xaxis9: { anchor: 'y9' } };
    const beside = { ...figure, data: [...figure.data, bystander], layout };
    const { status, reasons, warnings } = migrate(beside, { from });
    const excuses = status !== 'failed' && [...reasons, ...warnings].some(({ scope }) => scope);
    // In jsdom, plotly.js 2 throws on a pointcloud beside an SVG trace.
    return excuses && name !== 'pointcloud' ? [[name, beside, from, at] as const] : [];
  });

  test.each(excusing)('%s, another trace is still compared', async (_, figure, from, at) => {
    const { added, word, format, range } = harmFor(at);
    const missed = await unnoticed(figure, from, {
      value: ({ data }) => (data.at(-1).y[1] += added),
      label: ({ data }) => (data.at(-1).text[1] = word),
      format: ({ layout }) => (layout.yaxis9.tickformat = format),
      range: ({ layout }) => (layout.yaxis9.range = range),
      trace: ({ data }) => data.pop(),
    });
    expect(missed).toEqual([]);
  });
});
