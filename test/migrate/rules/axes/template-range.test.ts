import { testCases } from '../support.js';

const data = [{ y: [2, 7] }, { y: [30, 90], yaxis: 'y2' }];
const template = (yaxis) => ({ layout: { yaxis } });
const layout = { hovermode: 'closest', yaxis2: { overlaying: 'y' } };

testCases('template-range', [
  [
    'every axis that the template reaches keeps its automatic range',
    {
      from: '1',
      data,
      layout: { ...layout, template: template({ range: [0, 5] }) },
      becomes: { layout: { yaxis: { autorange: true }, yaxis2: { autorange: true } } },
    },
  ],
  [
    'a template that switches autorange off was obeyed',
    {
      from: '1',
      status: 'unchanged',
      data,
      layout: { ...layout, template: template({ range: [0, 5], autorange: false }) },
    },
  ],
  [
    'a radial axis shows all its data',
    {
      from: '1',
      data: [
        { type: 'barpolar', r: [2, 9], theta: [0, 90] },
        { type: 'barpolar', r: [1, 1], theta: [0, 90] },
      ],
      layout: { template: { layout: { polar: { radialaxis: { range: [0, 5] } } } } },
    },
  ],
]);
