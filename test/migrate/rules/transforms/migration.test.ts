import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { controlledFigure } from '../../../../properties/generators/controlled-figures.js';
import { getPath } from '../../../../src/figure/path.js';
import { expandTransforms, migrate } from '../../../../src/index.js';
import { applyCall } from '../../../../src/model/plot/apply.js';
import { tourOf } from '../../../../src/verify/tour.js';
import { runs } from '../../../support/runs.js';
import { after, aggregate, figureOf, groupby, letters, menu, x, y } from './support.js';

const withMenus = (figure, ...updatemenus) => ({ ...figure, layout: { updatemenus } });
const buttonsOf = ({ figure }, at = 0) => getPath(figure, `layout.updatemenus[${at}].buttons`);
const range = (length) => [...Array(length).keys()];

function expectRefusal(figure, path, message, options = {}) {
  const result = migrate(figure, options);
  expect(result.figure).toBe(figure);
  expect(result).toMatchObject({
    status: 'failed',
    reasons: [{ path, message: expect.stringMatching(message) }],
  });
}

describe('plain traces', () => {
  test('hold only what is needed, and what figshift does not know', () => {
    const figure = {
      data: [{ mode: 'markers', x, y, mine: { x }, transforms: [groupby()] }, { y }],
      mine: 1,
    };
    expect(migrate(figure).figure).toEqual({
      data: [
        { mode: 'markers', x: [1, 3, 5], y: [3, 4, 5], mine: { x }, name: 'a (trace 0)' },
        { mode: 'markers', x: [2, 4], y: [1, 1], mine: { x }, name: 'b (trace 0)' },
        { mode: 'markers', x: [6], y: [9], mine: { x }, name: 'c (trace 0)' },
        { y, name: 'trace 1' },
      ],
      mine: 1,
    });
  });

  test.each([[[]], [[after(3, { enabled: false })]], [[{ type: 'custom', enabled: false }]]])(
    'lose transforms that do nothing: %j',
    (transforms) => {
      for (const from of ['2', '3']) {
        const result = migrate({ data: [{ x, y, transforms }] }, { from });
        expect([result.status, result.figure.data]).toEqual(['migrated', [{ x, y }]]);
      }
    },
  );

  test("lose an editor's ids for the arrays that changed, and keep its column names", () => {
    const meta = { columnNames: { y: 'sales' } };
    const trace = { y, ysrc: 'y1', marker: { size: x, sizesrc: 'x1' }, meta };
    const { data } = migrate(figureOf(trace, after(4, { targetsrc: 'x1' }))).figure;
    expect(data).toEqual([{ y: [5, 9], marker: { size: [5, 6] }, meta }]);
  });
});

test('text that quotes the meta of a trace follows it to its new index', () => {
  const data = [
    { y, transforms: [groupby()] },
    { y, meta: 'sales' },
  ];
  const { figure } = migrate({ data, layout: { title: { text: 'All %{data[1].meta}' } } });
  expect(figure.layout).toEqual({ title: { text: 'All %{data[3].meta}' } });
});

describe('the report', () => {
  const warningsOf = (figure) => migrate(figure).warnings.map(({ message }) => message);

  test('counts the rows that filters and aggregates removed', () => {
    expect(warningsOf(figureOf({ y }, after(2)))).toEqual([
      expect.stringContaining('removed 2 of 6 rows'),
    ]);
    expect(warningsOf(figureOf({ y }, after(2, { preservegaps: true })))[0]).toContain(
      'removed 2 of 6',
    );
    expect(warningsOf(figureOf({ y }, aggregate('y', 'sum')))[0]).toContain('removed 3 of 6');
    expect(warningsOf(figureOf({ y }, groupby(), { type: 'sort', target: 'y' }))).toEqual([]);
  });

  test('says that the axes no longer make room for an emptied trace, unless their ranges are fixed', () => {
    const emptied = figureOf({ y }, after(9));
    expect(warningsOf(emptied)[1]).toContain('automatic axis ranges');
    expect(
      warningsOf({ ...emptied, layout: { xaxis: { range: [0, 5] }, yaxis: { range: [0, 9] } } }),
    ).toHaveLength(1);
  });

  test('does not count rows that a control can bring back', () => {
    expect(
      warningsOf(withMenus(figureOf({ y }, after(4)), menu(['transforms[0].value', 1])))[0],
    ).toContain('removed 1 of 6');
  });

  test('warns of a target that names nothing, as plotly.js silently did nothing', () => {
    expect(warningsOf(figureOf({ y }, after(2, { target: 'size' })))).toEqual([
      expect.stringMatching(/no effect.*"size"/),
    ]);
    expect(warningsOf(figureOf({ x, y }, { type: 'sort', targetsrc: 'y3' }))).toEqual([
      expect.stringMatching(/"y3" in targetsrc/),
    ]);
  });
});

describe('source and target', () => {
  const median = figureOf({ y: [7, 100, 9] }, aggregate('y', 'median', [1, 1, 1]));

  test('from 1.41 a wrong median is corrected, and only then is the figure changed', () => {
    const result = migrate(median, { from: '1.41' });
    expect(result).toMatchObject({ status: 'changed', figure: { data: [{ y: [9] }] } });
    expect(result.reasons[0].message).toMatch(/1\.41\.3 sorted numbers as text/);
    expect(migrate(figureOf({ y }, aggregate('y', 'median')), { from: '1.41' }).status).toBe(
      'migrated',
    );
  });

  test('from 3 the transforms are applied, which changes the chart', () => {
    expect(migrate(median, { from: '3' })).toMatchObject({
      status: 'changed',
      figure: { data: [{ y: [9] }] },
    });
  });

  test('to 2 they stay, and a difference between the releases is still reported', () => {
    const only = ['transforms'];
    expect(migrate(median, { from: '1.58', to: 2, only }).status).toBe('unchanged');
    expect(migrate(median, { from: '1.41', to: 2, only })).toMatchObject({
      status: 'changed',
      figure: median,
    });
  });

  test('to 2 menus that combine stay too, and each button is checked', () => {
    const figure = withMenus(
      figureOf(median.data[0], aggregate('y', 'sum', [1, 1, 1]), after(0)),
      menu(['transforms[0].aggregations[0].func', 'median']),
      menu(['transforms[1].value', 5]),
    );
    expect(migrate(figure, { from: '1.41', to: 2 })).toMatchObject({ status: 'changed', figure });
  });
});

describe('controls', () => {
  const data = [{ x, y, transforms: [groupby({ groups: [1, 1, 1, 2, 2, 2] })] }, { y }];

  test('set precomputed data in place of a filter value', () => {
    const result = migrate(
      withMenus(
        figureOf({ x, y }, after(4)),
        menu(['transforms[0].value', 5], [{ 'transforms[0].value': 3 }]),
      ),
    );
    expect(buttonsOf(result)).toEqual([
      { args: [{ x: [[6]], y: [[9]] }] },
      { args: [{ x: [[4, 5, 6]], y: [[1, 5, 9]] }] },
    ]);
  });

  test('that count traces are remapped: lists, values, args2 and frames', () => {
    const buttons = [{ args: ['opacity', [0.2, 1]], args2: ['opacity', 0.5, [1]] }];
    const frames = [{ data: [{ opacity: 0.1 }, { y: x }] }, { data: [{ y: x }], traces: [1] }];
    const result = migrate({ ...withMenus({ data }, { buttons }), frames });
    expect(buttonsOf(result)).toEqual([
      { args: [{ opacity: [0.2, 0.2, 1] }], args2: [{ opacity: 0.5 }, [2]] },
    ]);
    expect(result.figure.frames).toEqual([
      { data: [{ opacity: 0.1 }, { opacity: 0.1 }, { y: x }] },
      { data: [{ y: x }], traces: [2] },
    ]);
  });

  test('that the transforms do not concern stay as they are written', () => {
    const buttons = [
      { args: ['opacity', 0.5, 1] },
      { method: 'relayout', args: ['title.text', 'T'] },
      { method: 'animate', args: [null] },
    ];
    const result = migrate(
      withMenus({ data: [{ y, transforms: [after(2)] }, { y }] }, { buttons }),
    );
    expect(buttonsOf(result)).toEqual(buttons);
  });

  test('on different traces do not multiply, however many there are', () => {
    const menus = range(12).map((trace) =>
      menu(...x.map((value) => ['transforms[0].value', value, trace])),
    );
    const figure = withMenus(
      { data: range(12).map(() => ({ x, y, transforms: [after(0)] })) },
      ...menus,
      menu(['opacity', 0.5]),
    );
    expect(migrate(figure).status).toBe('migrated');
  });

  test('give the right rows in whatever order they are used', () => {
    const shown = (traces) =>
      traces
        .filter(({ visible = true }) => visible === true)
        .map((trace) =>
          ['x', 'y', 'values'].map((key) =>
            Array.from(trace[key] ?? []).filter((value) => value != null && !Number.isNaN(value)),
          ),
        )
        .filter((columns) => columns.flat().length > 0);
    const property = fc.property(
      controlledFigure(),
      fc.array(fc.nat(), { minLength: 6, maxLength: 12 }),
      (figure, choices) => {
        const result = migrate(figure, { only: ['transforms'] });
        const calls = tourOf(figure).filter(({ args }) => args[0] !== 'legend');
        // Values that are compared on an axis depend on its type, which plotly.js settles only once.
        fc.pre(
          result.status !== 'failed' &&
            !/"(x|groups)"[:,]\[\[|"data":\[\{"x"/.test(
              JSON.stringify([figure.layout, figure.frames]),
            ),
        );
        let [source, plain] = [figure, result.figure];
        for (const call of choices.map((choice) => calls[choice % calls.length])) {
          [source, plain] = [applyCall(source, call), applyCall(plain, call)];
          const expanded = expandTransforms(source).filter(
            ({ input }) => source.data[input].visible !== false,
          );
          expect(shown(plain.data)).toEqual(shown(expanded.map(({ trace }) => trace)));
        }
      },
    );
    fc.assert(property, { ...runs(50), endOnFailure: true });
  });
});

describe('a figure fails, untouched,', () => {
  test('where two menus combine, naming them and the runtime', () => {
    const figure = withMenus(
      figureOf({ y }, after(1)),
      menu(['transforms[0].value', 3]),
      menu(['opacity', 0.5]),
      menu(['transforms[0].operation', '<']),
    );
    expectRefusal(
      figure,
      'layout.updatemenus[0]',
      /^layout.updatemenus\[0\] and layout.updatemenus\[2\]: .*figshift\/runtime/,
    );
  });

  test('where a menu swaps the data under a filter that frames move', () => {
    const figure = {
      ...withMenus(figureOf({ y }, after(1)), menu(['y', [x]])),
      frames: [{ data: [{ transforms: [{ value: 3 }] }] }],
    };
    expectRefusal(figure, 'layout.updatemenus[0]', /and frames: their effects combine/);
  });

  test.each([
    [['orientation', 'h'], /swap the arrays/],
    [['transforms[0]', null], /each time it is pressed/],
  ])('for the button %j', (args, message) => {
    expectRefusal(
      withMenus(figureOf({ type: 'bar', x, y }, after(1), groupby()), menu(args)),
      'layout.updatemenus[0]',
      message,
    );
  });

  test('where the colours of groups that one menu makes depend on a trace that another hides', () => {
    const data = [{ y }, { y, transforms: [groupby({ enabled: false })] }];
    const figure = withMenus(
      { data },
      menu(['visible', false, [0]]),
      menu(['transforms[0].enabled', true, [1]]),
    );
    expectRefusal(figure, 'layout.updatemenus[0]', /color of data\[1\]/);
  });

  test('where a button defines other buttons', () => {
    const buttons = [
      { method: 'relayout', args: ['updatemenus[1]', menu(['visible', [true, false]])] },
    ];
    expectRefusal(
      withMenus(figureOf({ y }, groupby()), { buttons }),
      'layout.updatemenus[0]',
      /other buttons/,
    );
  });

  test('for an unknown type of transform', () => {
    expectRefusal(
      figureOf({ y }, after(1), { type: 'fit' }),
      'data[0].transforms[1]',
      /no transform of type "fit"/,
    );
  });

  test('for a column that is named and absent', () => {
    const dataset = [{ id: 'c1', values: x }];
    expectRefusal(
      figureOf({ y }, groupby({ groups: 'metadata.land' })),
      'data[0].transforms[0].groups',
      /"metadata.land"/,
    );
    expectRefusal(
      { ...figureOf({ y }, after(1, { target: 'c2' })), dataset },
      'data[0].transforms[0].target',
      /"c2"/,
    );
    expectRefusal(
      figureOf({ y }, { type: 'groupby', groupssrc: 'c2' }),
      'data[0].transforms[0].groupssrc',
      /"c2"/,
      { dataset },
    );
    expectRefusal(figureOf({ ysrc: 'c2' }, groupby()), 'data[0].ysrc', /"c2"/);
    expectRefusal({ data: [{ y: 'c2' }], dataset }, 'data[0].y', /"c2"/);
  });

  test('for multicategory arrays and global transforms', () => {
    expectRefusal(
      figureOf({ type: 'bar', x: [letters, x], y }, after(1)),
      'data[0].x',
      /multicategory/,
    );
    expectRefusal(
      { data: [{ y }], config: { globalTransforms: [after(1)] } },
      'config.globalTransforms',
      /each trace/,
    );
  });

  test('beyond the limits, which it states', () => {
    const rows = range(50_001);
    expectRefusal(
      figureOf({ y: rows }, groupby({ groups: rows })),
      'data[0].transforms[0]',
      /50001 groups, and the limit is 50000/,
    );
    const steps = (path, count) => menu(...range(count).map((value) => [path, value]));
    const filtered = figureOf({ y: rows }, after(0, { target: 'y' }));
    expectRefusal(
      withMenus(filtered, steps('transforms[0].value', 200), steps('opacity', 200)),
      'layout.updatemenus[0]',
      /more than 20000 states/,
    );
    expectRefusal(
      withMenus(filtered, steps('transforms[0].value', 10_000)),
      'layout.updatemenus[0]',
      /over the limit of 500000000/,
    );
    const data = range(101).map(() => ({ x, y, transforms: [after(1)] }));
    expectRefusal(
      withMenus({ data }, ...range(101).map((at) => menu(['transforms[0].value', 2, [at]]))),
      'layout.updatemenus[0]',
      /and 96 others: they control 101 traces .* the limit is 100/,
    );
  });
});

test('warns that a slider no longer follows a button that sets the same value', () => {
  const steps = [1, 2].map((value) => ({ args: ['transforms[0].value', value] }));
  const figure = figureOf({ x, y }, after(1));
  const warningsWith = (...updatemenus) =>
    migrate({ ...figure, layout: { sliders: [{ steps }], updatemenus } }).warnings.filter(
      ({ path }) => path === 'layout.sliders[0]',
    );
  expect(warningsWith({ buttons: steps.slice(0, 1).map((step) => ({ ...step })) })).toHaveLength(1);
  expect(warningsWith()).toEqual([]);
});
