import { fromEach, heat, line, points3d, withButtons } from './parts.js';

export const RETIRED = [
  ...fromEach('bardir turns the data, bins and error bars', {
    data: [
      {
        type: 'bar',
        bardir: 'h',
        x: [1, 2],
        y: [3, 4],
        error_y: { value: 9, color: 'red', opacity: 0.5 },
        error_x: { value: 5 },
      },
      { type: 'bar', bardir: 'v', y: [3, 4], xaxis: 'x2', error_y: { value: 9, opacity: 0.2 } },
    ],
  }),
  [
    'bardir turns a histogram',
    {
      data: [
        { type: 'histogram', bardir: 'h', x: [1, 2, 2, 9], xbins: { start: 0, end: 10, size: 5 } },
      ],
    },
  ],
  [
    'autotick overrules dtick, and tickmode overrules autotick',
    {
      data: [line],
      layout: { xaxis: { autotick: true, dtick: 5 }, yaxis: { autotick: false, tickmode: 'auto' } },
    },
  ],
  [
    'autotick is read in a replaced axis and not on its own',
    withButtons(
      [line],
      {},
      ['relayout', 'yaxis.autotick', true],
      ['relayout', { xaxis: { autotick: false } }],
    ),
  ],
  [
    'ref overrules xref',
    {
      data: [line],
      layout: { annotations: [{ text: 'a', ref: 'data', xref: 'paper', x: 1, y: 1 }] },
    },
  ],
  ...fromEach('a camera position keeps its view', {
    data: [points3d],
    layout: {
      scene: { dragmode: 'orbit', cameraposition: [[0.1, 0.5, -0.7, 0.5], [0.1, 0, 0.2], 2.5] },
    },
  }),
  [
    'a surface with surfacecolor ignored zmin',
    {
      data: [
        {
          type: 'surface',
          z: [
            [1, 2],
            [3, 4],
          ],
          zmin: 0,
          zmax: 9,
        },
        {
          type: 'surface',
          z: [
            [1, 2],
            [3, 4],
          ],
          surfacecolor: [
            [1, 2],
            [3, 4],
          ],
          zmin: 0,
          zmax: 9,
        },
      ],
    },
  ],
  [
    'a button switches between heatmapgl and contour',
    withButtons(
      [{ ...heat, type: 'heatmapgl', zsmooth: false }],
      {},
      ['restyle', 'type', 'contour'],
      ['restyle', 'type', 'heatmapgl'],
    ),
  ],
  [
    'colours keep their value in lists, scales, fonts and templates',
    {
      data: [
        {
          type: 'bar',
          y: [1, 2, 3],
          marker: {
            color: ['f00', 'hsl(120, 100, 25)', 'rgb(255, 0, 0, 0.5)'],
            line: { color: { r: 1, g: 2, b: 3 } },
          },
        },
        {
          ...heat,
          colorscale: [
            [0, 'rgb(0.2, 0.4, 0.6)'],
            [1, 'hsv(0, 1, 1)'],
          ],
        },
        line,
      ],
      layout: {
        font: { color: 'rgb (9, 9, 9)' },
        template: { layout: { colorway: ['rgb(1.0, 0.5, 0)', '00ff00'] } },
      },
    },
  ],
];
