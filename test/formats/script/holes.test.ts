// Literal figures are rewritten as code with holes, migrated, run, and drawn by real releases.
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { migrate } from '../../../src/migrate/migrate.js';
import { verifyMigration } from '../../../src/verify/verify.js';
import { useReleases } from '../../support/real.js';
import { runs } from '../../support/runs.js';
import { migrateCode } from './support.js';

const some = (members, requiredKeys = []) =>
  fc.record(members, { requiredKeys, noNullPrototype: true });
const text = fc.constantFrom('Rain', 'mm per day', "Ada's");
const column = fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 4, maxLength: 4 });
const titled = {
  title: fc.oneof({ arbitrary: text, weight: 3 }, some({ text }, ['text'])),
  titlefont: some({ size: fc.constantFrom(9, 24), color: fc.constant('red') }, ['size']),
};
const axis = some({ ...titled, autotick: fc.boolean(), showgrid: fc.boolean() });
const trace = fc.oneof(
  some({ type: fc.constantFrom('bar', 'scatter'), y: column, name: text }, ['y']),
  some({ type: fc.constant('histogram'), x: column, autobinx: fc.constant(true) }, ['type', 'x']),
  some(
    { y: column, marker: some({ color: column, colorbar: some(titled) }, ['color', 'colorbar']) },
    ['y', 'marker'],
  ),
);
const figures = some(
  {
    data: fc.array(trace, { minLength: 1, maxLength: 2 }),
    layout: some({ ...titled, xaxis: axis, yaxis: axis }),
  },
  ['data', 'layout'],
);

/** Code that draws the figure. `pick(n)` chooses how each value is written. */
function codeOf(figure, pick) {
  const [lines, outside] = [[], []];
  const hole = (value) => `outside[${outside.push(value) - 1}]()`;
  const named = (expression) => {
    const name = `v${lines.length}`;
    lines.push(`const ${name} = ${expression};`);
    return name;
  };
  const members = (entries) => entries.map(([key, value]) => `${key}: ${write(value)}`);
  const object = (value) => {
    const entries = Object.entries(value);
    const cut = pick(entries.length + 1);
    const [first, rest] = [entries.slice(0, cut), entries.slice(cut)];
    const literal = (some) => `{ ${members(some).join(', ')} }`;
    return [
      () => literal(entries),
      () => literal(entries),
      () => `{ ${[`...${named(literal(first))}`, ...members(rest)].join(', ')} }`,
      () => `Object.assign({}, ${literal(first)}, ${literal(rest)})`,
      () => `{ ${[...members(first), `...${hole({})}`, ...members(rest)].join(', ')} }`,
      () => {
        const name = named(literal(first));
        for (const [key, inner] of rest) lines.push(`${name}.${key} = ${write(inner)};`);
        return name;
      },
    ][pick(6)]();
  };
  const write = (value) => {
    const isData = typeof value !== 'object' || typeof value[0] === 'number';
    const plain = isData
      ? JSON.stringify(value)
      : Array.isArray(value)
        ? `[${value.map(write)}]`
        : object(value);
    const way = pick(8);
    if (way === 0) return named(plain);
    if (way === 1) return `${named(`() => (${plain})`)}()`;
    if (way === 2 && isData) return hole(value);
    if (way === 3 && typeof value === 'string') return `\`\${${hole(value)}}\``;
    // A title that the code does not show to be an object.
    return way === 4 && value.text ? hole(value) : plain;
  };
  const call = `Plotly.newPlot(${hole('a')}, ${write(figure.data)}, ${write(figure.layout)});`;
  return { code: [...lines, call].join('\n'), outside };
}

function run(code, outside) {
  let drawn;
  const Plotly = { newPlot: (_, data, layout) => (drawn = JSON.stringify({ data, layout })) };
  runInNewContext(code, { Plotly, outside: outside.map((value) => () => structuredClone(value)) });
  return JSON.parse(drawn);
}

test('migrated code draws as it did: on the old release always, and on 4 unless a break is named', async () => {
  const real = useReleases();
  const seen = { edited: 0, whole: 0 };
  const property = fc.asyncProperty(figures, fc.infiniteStream(fc.nat()), async (figure, dice) => {
    const { code, outside } = codeOf(figure, (sides) => dice.next().value % sides);
    expect(run(code, outside)).toEqual(figure);
    const { text: migrated, named } = migrateCode(code);
    expect(migrateCode(migrated).text).toBe(migrated);
    const after = run(migrated, outside);
    for (const to of named.length > 0 ? [2] : [2, 4]) {
      const result = { ...migrate(figure, { from: '2', to }), figure: after };
      const verification = await verifyMigration(figure, result, real);
      expect(verification, `${code}\nbecame\n${migrated}`).toMatchObject({ outcome: 'verified' });
    }
    seen.edited += Number(migrated !== code);
    seen.whole += Number(migrated !== code && named.length === 0);
  });
  await fc.assert(property, { ...runs(15), endOnFailure: true });
  expect(seen.whole).toBeGreaterThan(0);
  expect(seen.edited).toBeGreaterThan(seen.whole);
});
