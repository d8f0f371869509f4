import { expect, test } from 'vitest';
import { migrate } from '../../../../src/index.js';

const FAR = 400_000_000;
const trace = { type: 'histogram', x: [1, 2, 2], transforms: [{ type: 'filter', value: 2 }] };
const withButton = (button) => ({ layout: { updatemenus: [{ buttons: [button] }] } });

test.each([
  ['a restyle', withButton({ args: [`transforms[${FAR}].value`, 2] })],
  ['the other side of a toggle', withButton({ args: [{}], args2: [{ [`x[${FAR}]`]: 2 }] })],
  ['an inner list', withButton({ args: [{ [`transforms[0].styles[${FAR}].target`]: 2 }] })],
  ['a relayout', withButton({ method: 'relayout', args: [`xaxis.tickvals[${FAR}]`, 2] })],
  ['an update', withButton({ method: 'update', args: [{}, { [`shapes[${FAR}].x0`]: 2 }] })],
  ['a slider', { layout: { sliders: [{ steps: [{ args: [`x[${FAR}]`, 2] }] }] } }],
  ['a frame', { frames: [{ data: [{ marker: { [`color[${FAR}]`]: 2 } }] }] }],
  ["a frame's layout", { frames: [{ layout: { [`annotations[${FAR}].text`]: 'a' } }] }],
  ['a template', { layout: { template: withButton({ args: [`x[${FAR}]`, 2] }) } }],
])('an index far beyond every list fails the figure: in %s', (_, rest) => {
  const { status, reasons } = migrate({ data: [trace], ...rest });
  expect([status, reasons[0].rule]).toEqual(['failed', 'far-index']);
  expect(reasons[0].message).toContain(`[${FAR}]`);
});

test('an index into a long array is no obstacle', () => {
  const figure = { data: [{ y: Array(30_000).fill(1) }], ...withButton({ args: ['y[29999]', 2] }) };
  expect(migrate(figure).status).toBe('unchanged');
});

test.each([
  ['the trace of a restyle', withButton({ args: ['transforms[0].value', 1, FAR] })],
  ['the traces of a restyle', withButton({ args: ['transforms[0].value', 1, [0, FAR]] })],
  ['the traces of a frame', { frames: [{ data: [{ x: [1] }], traces: [FAR] }] }],
  ['a selection', { data: [{ ...trace, selectedpoints: [FAR] }] }],
  ['an axis', { data: [{ ...trace, xaxis: `x${FAR}` }] }],
  ['a target', { data: [{ ...trace, transforms: [{ type: 'sort', target: `x[${FAR}]` }] }] }],
  [
    "a group's style",
    {
      data: [
        {
          y: [1],
          transforms: [
            {
              type: 'groupby',
              groups: ['a'],
              styles: [{ target: 'a', value: { [`y[${FAR}]`]: 1 } }],
            },
          ],
        },
      ],
    },
  ],
  [
    'an aggregation',
    {
      data: [
        {
          x: [1],
          transforms: [
            { type: 'aggregate', aggregations: [{ target: `y[${FAR}]`, func: 'count' }] },
          ],
        },
      ],
    },
  ],
])('a far index that names nothing makes no list: %s', (_, rest) => {
  const { status, figure } = migrate({ data: [trace], ...rest });
  expect(status).toBe('migrated');
  expect(JSON.stringify(figure).length).toBeLessThan(1000);
});
