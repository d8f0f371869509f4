import { describe, expect, test } from 'vitest';
import { RuleHints } from '../../properties/causes/hints.js';
import { Search } from '../../properties/causes/search.js';
import { titleOfRecipe } from '../../properties/causes/title.js';
import { withoutVariants } from '../../properties/causes/variants.js';

const NOISE = { opacity: 0.5, name: 'a', 'marker.size': 3, legendgroup: 'b' };
const seen = (path: string, more = {}) => ({
  kind: 'content',
  aspect: 'axes',
  step: '',
  path,
  expected: 1,
  actual: 2,
  ...more,
});

/** A search between two builds that differ as `differ` says. */
function searching(differ: (figure: any) => any[], looks = 10, listed = [], hints = undefined) {
  const drawn = new Set<string>();
  const search = new Search(
    async (figure) => {
      drawn.add(JSON.stringify(figure));
      return differ(figure).filter(Boolean);
    },
    looks,
    listed,
    hints,
  );
  return {
    search,
    drawn,
    titles: () => search.known.all.map(({ recipe }) => titleOfRecipe(recipe)),
  };
}

test('two causes in one part of a drawing are told apart, each with only the settings that it takes', async () => {
  const { search, titles } = searching(({ layout: { yaxis = {} } = {} as any }) => [
    ((yaxis.tickvals && yaxis.ticksuffix) || yaxis.tickformat) &&
      seen('axes.y.ticks', { axis: 'y', actual: yaxis.tickformat ?? 'k' }),
  ]);
  const layout = {
    'yaxis.tickformat': 'e',
    'yaxis.tickvals': [1],
    'yaxis.side': 'right',
    'yaxis.ticksuffix': 'k',
    showlegend: true,
  };
  await search.examine({
    data: [
      { type: 'bar', ...NOISE },
      { type: 'box', ...NOISE },
    ],
    layout,
  });
  expect(titles()).toEqual([
    'scatter with yaxis.tickformat "e"',
    'scatter with yaxis.tickvals [1], yaxis.ticksuffix "k"',
  ]);
});

test('a cause is narrowed down twice at most, and then costs no further drawing', async () => {
  const { search, drawn, titles } = searching(({ data }) => [
    data[0].hole && seen('traces[0].texts', { trace: 0 }),
  ]);
  for (const type of ['pie', 'sunburst'])
    await search.examine({ data: [{ type, ...NOISE, hole: 0.3 }] });
  const before = drawn.size;
  await search.examine({ data: [{ type: 'treemap', ...NOISE, hole: 0.8 }] });
  expect([titles(), search.known.all[0].others.length, drawn.size - before]).toEqual([
    ['pie with hole 0.3'],
    1,
    1,
  ]);
});

test('what differs in a plain trace does not hide a cause in another part of it', async () => {
  const { search, titles } = searching(({ data: [{ notched }] }) => [
    seen('traces[0].hover', { trace: 0, aspect: 'hover' }),
    notched && seen('traces[0].marks.y[2]', { trace: 0 }),
  ]);
  await search.examine({ data: [{ type: 'box', ...NOISE, notched: true }] });
  expect(titles()).toEqual(['plain box', 'box with notched true']);
});

test('a cause that takes two traces keeps both, and no third', async () => {
  const { search, titles } = searching(({ data }) => [
    data.filter(({ type }) => type === 'bar').length > 1 && seen('legend'),
  ]);
  await search.examine({ data: ['bar', 'scatter', 'bar'].map((type) => ({ type, ...NOISE })) });
  expect(titles()).toEqual(['plain bar and bar']);
});

test('looks beyond the limit are counted, and content is still traced', async () => {
  const { search, titles } = searching(
    ({ data: [{ hole, pull }] }) => [
      hole && seen('legend'),
      pull && seen('place', { kind: 'look' }),
    ],
    0,
  );
  await search.examine({ data: [{ type: 'pie', pull: 0.1, hole: 0.2 }] });
  expect([titles(), search.untracedLooks]).toEqual([['pie with hole 0.2'], 1]);
});

test('figures that bring one cause into view in different ways are reported as one', async () => {
  const { search } = searching(({ data: [{ y, fill }], layout = {} as any }) => [
    layout.yaxis?.tickvals &&
      (layout.shapes || y[0] > 99) &&
      seen('axes.y.ticks', { axis: 'y', actual: y[0] }),
    layout.yaxis?.tickvals && fill && seen('legend'),
  ]);
  const layout = { 'yaxis.tickvals': [100] };
  await search.examine({ data: [{ type: 'scatter' }], layout: { ...layout, 'shapes[0].y0': 100 } });
  await search.examine({ data: [{ type: 'scatter', y: [100, 1, 1, 1] }], layout });
  await search.examine({ data: [{ type: 'scatter', fill: 'toself' }], layout });
  expect(search.known.all).toHaveLength(3);
  expect(
    withoutVariants(search.known.all).map(({ differences, others }) => [
      differences[0].path,
      others.length,
    ]),
  ).toEqual([
    ['axes.y.ticks', 1],
    ['legend', 0],
  ]);
});

describe('a listed kind', () => {
  const holes = { takes: ['^pie hole '], shows: 'pie traces.texts' };
  const examined = async (differ, trace) => {
    const { search, titles } = searching(({ data }) => differ(data[0]), 10, [holes]);
    await search.examine({ data: [{ type: 'pie', ...NOISE, ...trace }] });
    return { met: search.met.get(holes)?.size ?? 0, causes: titles() };
  };
  const inTexts = (actual = 2) => seen('traces[0].texts', { trace: 0, actual });

  test('is counted, and is no cause', async () => {
    expect(await examined(({ hole }) => [hole && inTexts()], { hole: 0.2 })).toEqual({
      met: 1,
      causes: [],
    });
  });

  test('does not excuse a figure that only has its setting', async () => {
    expect(await examined(({ pull }) => [pull && inTexts()], { hole: 0.2, pull: 0.1 })).toEqual({
      met: 0,
      causes: ['pie with pull 0.1'],
    });
  });

  test('does not excuse its setting in another place', async () => {
    expect(await examined(({ hole }) => [hole && seen('legend')], { hole: 0.2 })).toEqual({
      met: 0,
      causes: ['pie with hole 0.2'],
    });
  });

  test('does not hide another cause in the same place', async () => {
    const differ = ({ hole, pull }) => [(hole || pull) && inTexts(hole ? 3 : 4)];
    expect(await examined(differ, { hole: 0.2, pull: 0.1 })).toEqual({
      met: 1,
      causes: ['pie with pull 0.1'],
    });
  });
});

test('a look is traced once, whatever the type of trace', async () => {
  const { search, drawn, titles } = searching(({ data: [{ hole, type }] }) => [
    hole && seen('traces[0].place', { kind: 'look', trace: 0, actual: type }),
  ]);
  await search.examine({ data: [{ type: 'pie', ...NOISE, hole: 0.3 }] });
  const before = drawn.size;
  await search.examine({ data: [{ type: 'sunburst', ...NOISE, hole: 0.4 }] });
  expect([titles(), drawn.size - before]).toEqual([['pie with hole 0.3'], 1]);
});

test('an attribute that has changed a part before is tried first', async () => {
  const { search, drawn } = searching(({ data: [{ valueformat }] }) => [
    valueformat && seen('traces[0].texts', { trace: 0, actual: valueformat }),
  ]);
  const costOf = async (valueformat) => {
    const before = drawn.size;
    await search.examine({ data: [{ type: 'sankey', ...NOISE, valueformat }] });
    return drawn.size - before;
  };
  // The figure, and the figure with only that attribute.
  expect([(await costOf('e')) > 4, await costOf('%')]).toEqual([true, 2]);
});

describe("with the hints of figshift's rules", () => {
  const hints = () => new RuleHints({ from: '3.7.0', to: 4 });
  const affixed = ({ layout = {} }) =>
    ['xaxis', 'yaxis'].map(
      (name) =>
        layout[name]?.tickvals &&
        layout[name].ticksuffix &&
        seen(`axes.${name[0]}.ticks`, { axis: name[0], actual: name }),
    );
  const noisy = (axis, tickvals) => ({
    data: [{ type: 'bar', ...NOISE }],
    layout: {
      [`${axis}.tickvals`]: tickvals,
      ...Object.fromEntries(
        ['showgrid', 'showline', 'mirror'].map((one) => [`${axis}.${one}`, true]),
      ),
      [`${axis}.ticksuffix`]: 'k',
    },
  });

  test('the same smallest figure takes fewer drawings', async () => {
    const [plain, hinted] = [searching(affixed), searching(affixed, 10, [], hints())];
    for (const { search } of [plain, hinted]) await search.examine(noisy('yaxis', [1]));
    expect(hinted.titles()).toEqual(plain.titles());
    expect(hinted.drawn.size).toBeLessThan(plain.drawn.size);
  });

  test('a cause of which a rule says the same is not traced again', async () => {
    const [plain, hinted] = [searching(affixed), searching(affixed, 10, [], hints())];
    for (const { search } of [plain, hinted]) {
      await search.examine(noisy('yaxis', [1]));
      await search.examine(noisy('xaxis', ['2020-01-01']));
    }
    expect([plain.titles().length, hinted.titles().length]).toEqual([2, 1]);
  });

  test('a rule that speaks where nothing differs makes no cause, and misleads no tracing', async () => {
    const { search, titles } = searching(
      ({ data }) => [data[0].legendgroup && seen('traces[0].name', { trace: 0 })],
      10,
      [],
      hints(),
    );
    await search.examine(noisy('yaxis', [1]));
    expect(titles()).toEqual(['bar with legendgroup "b"']);
  });
});
