// Figures that the generators do not make, each held to real plotly.js.
import { describe, expect, test } from 'vitest';
import { useReleases } from '../../../support/real.js';
import {
  after,
  aggregate,
  figureOf,
  groupby,
  kinds,
  laidOut,
  letters,
  menu,
  migrateAndVerify,
  styled,
  x,
  y,
} from './support.js';

const real = useReleases();
const template = (type, entry) => ({ template: { data: { [type]: [entry] } } });
const dimensions = [{ values: x }, { values: y }];

describe('draws the same:', () => {
  test.each(
    Object.entries({
      'older spellings': figureOf(
        { x, y },
        { type: 'filter', filtersrc: 'y', operation: '>', value: 1 },
        groupby({ style: { a: { marker: { color: 'red' } } } }),
      ),
      'a count into markers that are not drawn': figureOf(
        { x, y, mode: 'lines', marker: { color: y } },
        groupby(),
        aggregate('marker.color', 'count'),
      ),
      'a filter in another calendar': figureOf(
        { x: ['5780-01-01', '5780-02-01', '5781-01-01'], xcalendar: 'hebrew', y },
        after('2020-04-01', { target: 'x', calendar: 'gregorian' }),
      ),
      'base64 arrays': figureOf(
        { x: { dtype: 'i1', bdata: 'AQIDBAUG' }, y },
        groupby({ groups: { dtype: 'i1', bdata: 'AQEBAgIC' } }),
        after(1, { target: 'x' }),
      ),
      'a count as the missing coordinate': figureOf(
        { type: 'bar', x: kinds },
        aggregate('y', 'count', 'x'),
      ),
      'a count as marker size': figureOf(
        { x, y, marker: { sizeref: 0.1 } },
        aggregate('marker.size', 'count'),
      ),
      'a style that shows markers on a line': figureOf(
        { x, y, mode: 'lines', marker: { size: 20, color: 'red' } },
        styled({ mode: 'markers' }),
      ),
      'a style with a colour scale': figureOf(
        { x, y, marker: { color: y } },
        styled({ marker: { colorscale: 'Viridis', cmin: 0, cmax: 20 } }),
      ),
      'a style with error bars': figureOf({ x, y }, styled({ error_y: { value: 10 } })),
      'a name that quotes meta': figureOf({ x, y, meta: ['sales'], name: '%{meta[0]}' }, after(2)),
      'groups hidden in the legend that sort by category': figureOf(
        { x: ['p', 'r', 'q', 'q', 'p', 'r'], y, visible: 'legendonly' },
        groupby(),
        { type: 'sort' },
      ),
      'a shared colour axis': figureOf(
        { x, y, marker: { color: y, coloraxis: 'coloraxis' } },
        after(3, { operation: '<' }),
      ),
      'a fill past an emptied trace': {
        data: [
          { x, y },
          { x, y, transforms: [after(9)] },
          { x, y: x, fill: 'tonexty' },
        ],
      },
      'an emptied histogram beside another': {
        data: [
          { type: 'histogram', x: y },
          { type: 'histogram', x, transforms: [after(9)] },
        ],
      },
      'an emptied histogram beside a bar': laidOut(
        {
          data: [
            { type: 'histogram', x, transforms: [after(9)] },
            { type: 'bar', y },
          ],
        },
        { barmode: 'overlay' },
      ),
      'matching category axes': laidOut(
        {
          data: [
            { x: ['z', 'q'], y },
            { x: kinds, y, xaxis: 'x2', transforms: [groupby()] },
          ],
        },
        { xaxis2: { matches: 'x' } },
      ),
      'colours of slices from removed rows': figureOf(
        { type: 'pie', labels: kinds, values: y, marker: { colors: ['red', 'blue'] } },
        after(2),
      ),
      'a histogram with more bins than rows': figureOf(
        { type: 'histogram', x, xbins: { size: 0.5 } },
        after(1),
      ),
      'labels in the bars of a histogram': figureOf(
        { type: 'histogram', x, text: letters },
        after(1),
      ),
      'a group whose colours are all gaps': figureOf(
        { x, y, marker: { color: [1, null, 2, null, 3, 4] } },
        groupby(),
        aggregate('y', 'sum', x),
      ),
      'a filter that leaves only gaps among the colours': figureOf(
        { y, marker: { color: [1, 2, 3, 4, null, null] } },
        after(4),
      ),
      'a count into error bars that are a percentage': figureOf(
        { x: letters, y, error_y: { type: 'percent', value: 10 } },
        aggregate('error_y.array', 'count'),
      ),
      'a pie after a grouped trace': {
        data: [
          { y, transforms: [groupby()] },
          { type: 'pie', values: y },
        ],
      },
      'contours of a histogram': figureOf({ type: 'histogram2dcontour', x, y }, after(2)),
      'a heatmap from columns': figureOf(
        { type: 'heatmap', x: kinds, y: letters, z: y },
        after(2, { target: 'z' }),
      ),
      'a choropleth': figureOf(
        { type: 'choropleth', locations: ['FRA', 'DEU', 'FRA'], z: y },
        aggregate('z', 'sum', 'locations'),
      ),
      dimensions: figureOf({ type: 'splom', dimensions }, after(2)),
      'colours after a hidden trace': {
        data: [
          { y, visible: false },
          ...[{ mode: 'none', fill: 'toself' }, { marker: { color: y, size: y } }].map((trace) => ({
            x,
            y,
            ...trace,
            transforms: [groupby()],
          })),
        ],
      },
      'frames with a base, without a name, and inside a button': {
        data: [
          { x, y, transforms: [groupby(), after(2)] },
          { x, y },
        ],
        frames: [
          { name: 'a', data: [{ transforms: [{}, { value: 4 }] }] },
          { name: 'b', baseframe: 'a', data: [{ y: x }], traces: [1] },
          { data: [{ 'transforms[1].value': 0 }] },
        ],
        layout: {
          updatemenus: [
            { buttons: [{ method: 'animate', args: [{ data: [{ 'transforms[1].value': 5 }] }] }] },
          ],
        },
      },
      'a stated axis type under a slider': laidOut(figureOf({ type: 'bar', x, y }, after(2)), {
        xaxis: { type: 'category' },
        updatemenus: [
          menu(['transforms[0].value', 1], ['transforms[0].value', 4]),
          { buttons: [{ method: 'relayout', args: ['yaxis.type', 'log'] }] },
        ],
      }),
      'groups that differ from button to button, beside a menu that hides them': laidOut(
        {
          data: [
            { x, y: x, name: 'line', line: { color: 'black' } },
            { x, y, transforms: [groupby()] },
          ],
        },
        {
          updatemenus: [
            menu(
              ['transforms[0].groups', [[1, 1, 1, 2, 2, 2]], [1]],
              ['transforms[0].groups', [x], [1]],
            ),
            menu(['visible', false, [1]], ['visible', true, [1]]),
          ],
        },
      ),
      'a date filter on a trace that a button first shows': laidOut(
        figureOf(
          { x: ['2020-01-01', '2020-02-01', '2020-03-01'], y, visible: false },
          after('2020-01-15', { target: 'x' }),
        ),
        { updatemenus: [menu(['visible', true], ['visible', false])] },
      ),
      'categories that an empty list of transforms put first': {
        data: [
          { type: 'bar', x: ['a', 'b'], y: [1, 2] },
          { type: 'bar', x: ['c', 'b'], y: [1, 2], transforms: [] },
        ],
      },
      'an overlaid histogram that a filter leaves one value': laidOut(
        figureOf({ type: 'histogram', x: [2.25, 9] }, after(5, { target: 'x', operation: '<' })),
        { barmode: 'overlay' },
      ),
      'violins whose removed rows were the less dense': figureOf(
        { type: 'violin', y: [-50, 40, 1, 1.5, 2, 3] },
        after(2),
      ),
      'a selection before an aggregate without groups': figureOf(
        { y: [6, -1], selectedpoints: [1] },
        { type: 'sort', target: 'y' },
        { type: 'aggregate' },
      ),
      'a button that adds groups on a sorted axis': laidOut(
        { data: [{ x: kinds, y }] },
        {
          xaxis: { categoryorder: 'category descending' },
          updatemenus: [menu(['transforms', [[groupby()]]])],
        },
      ),
      'a button for a trace that only the groups would bring': laidOut(figureOf({ y }, groupby()), {
        updatemenus: [menu(['y', [x], [1]], ['opacity', [0.5, 0.2], [0, 1]])],
      }),
      'new coordinates after a pie, which clears the type of the first axes': laidOut(
        { data: [{ type: 'pie', values: y }, ...figureOf({ x, y }, groupby()).data] },
        { xaxis: { type: 'category' }, updatemenus: [menu(['x', [y], [1]])] },
      ),
      'new coordinates while every trace is hidden': laidOut(
        figureOf({ type: 'histogram', x: kinds }, { type: 'aggregate' }),
        { updatemenus: [menu(['visible', false]), menu(['x', [letters]])] },
      ),
      'a new name for an emptied box': laidOut(
        { data: [...figureOf({ type: 'box', y }, after(9)).data, { type: 'histogram', x }] },
        { updatemenus: [menu(['name', 'renamed', [0]])] },
      ),
      'an emptied trace that alone gave the axis its type': laidOut(
        { data: [...figureOf({ x, y }, after(9)).data, { type: 'box' }] },
        { updatemenus: [menu(['visible', false])] },
      ),
      'an emptied histogram with a number of bins': figureOf(
        { type: 'histogram', x, nbinsx: 3 },
        after(9),
      ),
      'an emptied heatmap on an axis that is ordered by value': laidOut(
        figureOf({ type: 'heatmap', x: kinds, y: letters, z: y }, after(9)),
        { xaxis: { categoryorder: 'total descending' } },
      ),
      'a button that adds groups on an axis that is ordered by value': laidOut(
        { data: [{ type: 'bar', x: kinds, y }] },
        {
          xaxis: { categoryorder: 'total descending' },
          updatemenus: [menu(['transforms', [[groupby()]]])],
        },
      ),
      'an emptied trace on a colour axis': figureOf(
        { y, marker: { color: y, coloraxis: 'coloraxis' } },
        after(9),
      ),
      'an overlaid histogram with one value, until a frame switches its filter off': {
        ...laidOut(figureOf({ type: 'histogram', x: [0.5, 3] }, after(1)), { barmode: 'overlay' }),
        frames: [{ name: 'all', data: [{ transforms: [{ enabled: false }] }] }],
      },
      'a scene that the template names': laidOut(
        figureOf({ type: 'scatter3d', x: [30, 10, 20], y, z: y }, { type: 'sort' }),
        {
          ...template('scatter3d', { scene: 'scene2' }),
          scene2: { xaxis: { type: 'category', categoryarray: [20, 30, 10] } },
        },
      ),
      'a trace after groups that the template hides': laidOut(
        { data: [{ type: 'bar', y, transforms: [groupby()] }, { y }] },
        template('bar', { visible: false }),
      ),
      'bar text that the template asks for': laidOut(
        figureOf({ type: 'bar', y }, after(1)),
        template('bar', { texttemplate: '%{y}' }),
      ),
      'a calendar that the template names': laidOut(
        figureOf({ x: ['2020-01-01', '2020-01-14'], y }, after('2020-01-13', { target: 'x' })),
        template('scatter', { xcalendar: 'julian' }),
      ),
      'a colour axis that the template names and centres': laidOut(
        figureOf({ y, marker: { color: y } }, after(1, { operation: '=' })),
        {
          template: {
            data: { scatter: [{ marker: { coloraxis: 'coloraxis' } }] },
            layout: { coloraxis: { cmid: 2 } },
          },
        },
      ),
      'a colour axis whose first group had one value': figureOf(
        { y, marker: { color: [-2, 1, 0, 1, 0, 1], coloraxis: 'coloraxis' } },
        groupby({ groups: [1, 2, 2, 2, 2, 2] }),
        after(2),
      ),
      'a button that replaces the template on which other traces depend': laidOut(
        {
          data: [
            { y, transforms: [groupby()] },
            { type: 'bar', y },
          ],
        },
        {
          ...template('bar', { yaxis: 'y2', texttemplate: '%{y}' }),
          updatemenus: [{ buttons: [{ method: 'relayout', args: [template('bar', {})] }] }],
        },
      ),
      'a sort by error bars that the template switches off': laidOut(
        figureOf({ y: x, error_y: { array: y } }, { type: 'sort', target: 'error_y.array' }),
        template('scatter', { error_y: { visible: false } }),
      ),
      'a sort under a categoryarray in the template': laidOut(
        figureOf({ x: kinds, y }, { type: 'sort' }),
        { template: { layout: { xaxis: { categoryarray: ['r'] } } } },
      ),
      "a sort on an axis that the template's second scene types": laidOut(
        figureOf(
          { type: 'scatter3d', scene: 'scene2', x: [30, 10, 20], y, z: y },
          { type: 'sort' },
        ),
        { template: { layout: { scene2: { xaxis: { type: 'category' } } } } },
      ),
      'an emptied histogram with a number of bins in the template': laidOut(
        figureOf({ type: 'histogram', x: ['2020-01-15'] }, after(9)),
        template('histogram', { nbinsx: 3 }),
      ),
      'an emptied histogram that the template colours': laidOut(
        figureOf({ type: 'histogram', x }, groupby(), after(4, { operation: '<' })),
        template('histogram', { marker: { color: 'purple' } }),
      ),
      'an axis typed by a trace that groups move to another entry of the template': {
        data: [
          { type: 'bar', x: kinds, transforms: [groupby({ groups: [1, 1, 1, 2, 2, 2] })] },
          { type: 'bar', x: ['1', 'p', 'q', 'r'], transforms: [after(3, { operation: '<' })] },
        ],
        layout: { template: { data: { bar: [{ visible: false }, {}] } } },
      },
      "groups beside a trace that the template's second entry moves to another axis": {
        data: [
          { type: 'bar', x: kinds, transforms: [groupby()] },
          { type: 'bar', x: ['z'] },
        ],
        layout: {
          template: { data: { bar: [{}, { xaxis: 'x2' }] } },
          xaxis2: { categoryorder: 'category descending' },
        },
      },
      'colours on a colour axis for a trace without points': {
        data: [
          { y: [1], marker: { color: [6], coloraxis: 'coloraxis' } },
          { marker: { color: [3], coloraxis: 'coloraxis' }, transforms: [] },
        ],
      },
      'metadata and shared columns': {
        ...figureOf(
          { y: 'c', metadata: [{ name: 'n', values: letters }] },
          groupby({ groups: 'metadata.n' }),
        ),
        dataset: [{ id: 'c', values: y }],
      },
    }),
  )('%s', async (_, figure) => {
    const { result, verification } = await migrateAndVerify(real, figure);
    expect([result.status, verification.outcome]).toEqual(['migrated', 'verified']);
  });
});
