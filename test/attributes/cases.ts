// Figures that real releases judge. Each is migrated from 2 to 4 unless it says otherwise.
const line = { y: [1, 3, 2] };
const font = { size: 30, color: 'red' };
const heat = { type: 'heatmap', z: [[1, 2]] };
const points3d = { type: 'scatter3d', x: [0, 1], y: [0, 1], z: [0, 1] };
const cities = { lon: [2, 5], lat: [49, 52] };
const menu = (...calls) => [{ buttons: calls.map(([method, ...args]) => ({ method, args })) }];
const withButtons = (data, layout, ...calls) => ({
  data,
  layout: { ...layout, updatemenus: menu(...calls) },
});
const fromEach = (title, figure) =>
  ['1.41', '2'].map((from) => [`${title}, from ${from}`, { from, ...figure }]);

const TITLES = [
  [
    'an animation without redraw leaves the painted title alone',
    {
      ...withButtons([line], { title: 'a' }, ['animate', ['one'], { frame: { redraw: false } }]),
      frames: [{ name: 'one', data: [{ y: [2, 2, 2] }], layout: { title: 'b' } }],
    },
  ],
  ...fromEach('titles of every kind of owner keep their text, font and side', {
    data: [
      { ...heat, colorbar: { title: 'z', titleside: 'right', titlefont: font } },
      { ...points3d, marker: { color: [1, 2], colorbar: { title: 7 } } },
      { type: 'scatterpolar', r: [1], theta: [1] },
      { type: 'scatterternary', a: [1], b: [1], c: [1] },
      {
        type: 'carpet',
        a: [1, 2],
        b: [1, 2],
        y: [
          [1, 2],
          [3, 4],
        ],
        aaxis: { title: 'a', titleoffset: 40 },
      },
    ],
    layout: {
      titlefont: font,
      title: 'all',
      scene: { zaxis: { title: 'up', titlefont: font }, xaxis: { title: '' } },
      polar: { radialaxis: { title: 'r' } },
      ternary: { baxis: { titlefont: font, title: 'b' } },
    },
  }),
  ...fromEach(
    'relayout of a title keeps or drops its font as it did',
    withButtons(
      [line],
      { title: 'a', titlefont: font, xaxis: { title: 'x', titlefont: font } },
      ['relayout', 'title', 'b'],
      ['relayout', { 'xaxis.title': 'c', 'xaxis.titlefont.size': 9 }],
      ['update', {}, { titlefont: { size: 8 }, yaxis: { title: 'y', titlefont: font } }],
      ['relayout', { title: null }],
      ['relayout', { title: 'd' }],
    ),
  ),
  ...fromEach(
    'restyle sets the title of a colour bar',
    withButtons(
      [{ ...heat, colorbar: { title: 'a', titlefont: font } }],
      {},
      ['restyle', 'colorbar.title', 'b', [0]],
      ['restyle', { 'colorbar.titleside': ['right'] }],
    ),
  ),
  ...['1.41', '2'].map((from) => [
    `only 1.41 read a list of titles, or one inside a restyled object, from ${from}`,
    {
      from,
      status: from === '2' ? 'unchanged' : 'migrated',
      ...withButtons(
        [heat],
        {},
        ['restyle', { 'colorbar.title': ['c'] }],
        ['restyle', { colorbar: [{ title: 'd' }] }],
      ),
    },
  ]),
  ...fromEach('a frame keeps or drops the font of a title as it did', {
    data: [{ ...heat, colorbar: { title: 'z' } }],
    layout: { title: 'a', titlefont: font, xaxis: { title: 'x' } },
    frames: [
      {
        name: 'one',
        layout: { title: 'b', 'xaxis.title': 'c' },
        data: [{ colorbar: { title: 'd' } }],
      },
      { name: 'two', layout: { title: 'e', titlefont: { size: 9 } } },
    ],
  }),
  ...fromEach('a template gives the titles it gave', {
    data: [heat],
    layout: {
      template: {
        layout: { title: 'a', xaxis: { title: 'x', titlefont: font } },
        data: { heatmap: [{ colorbar: { title: 'z' } }] },
      },
    },
  }),
  [
    'a frame in the arguments of animate has its title moved',
    withButtons(
      [line],
      {},
      ['animate', { layout: { title: 'a' } }],
      ['animate', [{ layout: { title: 'b' } }]],
    ),
  ],
  [
    'a pie keeps its title and where it stands',
    {
      data: [
        { type: 'pie', values: [1], title: 'p', titleposition: 'bottom left', titlefont: font },
      ],
    },
  ],
  [
    'title.font overrules titlefont',
    {
      status: 'unchanged',
      data: [line],
      layout: { title: { text: 'a', font: { size: 9 } }, titlefont: font },
    },
  ],
  [
    'titles that plotly.js 2 ignored do not start to show',
    {
      status: 'unchanged',
      data: [line, { ...heat, coloraxis: 'coloraxis' }, line],
      layout: { legend: { title: 'l' }, coloraxis: { colorbar: { title: 'c' } } },
    },
  ],
  [
    'titles that 1.41 read and 2 does not are moved for 2',
    {
      from: '1.41',
      to: 2,
      data: [heat],
      layout: { title: 'a', template: { data: { heatmap: [{ colorbar: { title: 'z' } }] } } },
    },
  ],
];

const RETIRED = [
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

const MAPS = [
  [
    'mapbox subplots are renamed in traces, templates, buttons and frames',
    {
      ...withButtons(
        [
          { type: 'scattermapbox', ...cities },
          { type: 'densitymapbox', subplot: 'mapbox2', ...cities },
        ],
        {
          mapbox2: { zoom: 3 },
          template: {
            layout: { mapbox: { style: 'white-bg' } },
            data: { scattermapbox: [{ marker: { size: 20 } }] },
          },
        },
        ['relayout', 'mapbox2.zoom', 5],
        ['relayout', { mapbox: { style: 'carto-positron' } }],
      ),
      frames: [
        {
          name: 'a',
          data: [{ type: 'scattermapbox', lon: [0, 1] }],
          layout: { mapbox2: { pitch: 30 } },
        },
      ],
    },
  ],
  [
    'a base map from Mapbox is declared',
    {
      status: 'changed',
      data: [{ type: 'scattermapbox', ...cities }],
      layout: { mapbox: { accesstoken: 'pk.x', style: 'mapbox://styles/mapbox/dark-v10' } },
    },
  ],
  [
    'a fit outlives the centre that it overruled',
    {
      data: [{ type: 'scattergeo', ...cities }],
      layout: { geo: { fitbounds: 'locations', center: { lon: 9 }, projection: { scale: 3 } } },
    },
  ],
  [
    'a fit that plotly.js 4 will not make is declared',
    {
      status: 'changed',
      data: [{ type: 'scattergeo', ...cities }],
      layout: { geo: { fitbounds: 'locations', scope: 'usa' } },
    },
  ],
  [
    'a geo subplot with a view of its own needs nothing',
    {
      status: 'unchanged',
      data: [{ type: 'scattergeo', ...cities }],
      layout: { geo: { projection: { rotation: { lon: 9 } } } },
    },
  ],
  [
    'a geo subplot that a button replaces or resets is not fitted',
    withButtons(
      [{ type: 'scattergeo', ...cities }],
      { geo: { center: { lon: 9 } } },
      ['relayout', 'geo.center', null],
      ['relayout', { geo: { scope: 'europe' } }],
    ),
  ],
];

const DEFAULTS = [
  [
    'a colour that only plotly.js 4 reads is declared',
    { status: 'changed', data: [{ ...line, line: { color: 'rgba(255, 0, 0)' } }] },
  ],
  [
    'error bars keep the colour of their turn in the colourway',
    {
      from: '1.41',
      data: [
        { ...line, visible: false },
        line,
        {
          ...line,
          marker: { color: 'purple' },
          error_y: { value: 9 },
          error_x: { value: 9, thickness: 1 },
        },
      ],
    },
  ],
  [
    'bar text that comes later, or has an invalid position, stays off the bars',
    {
      from: '1',
      ...withButtons(
        [
          { type: 'bar', y: [1] },
          { type: 'bar', y: [2], text: ['b'], textposition: 'top center' },
          { type: 'histogram', x: [1], text: 'c', xaxis: 'x2' },
        ],
        {},
        ['restyle', { text: [['a']] }, [0]],
      ),
    },
  ],
  [
    'a line with text that a button turns into bars prints none',
    {
      from: '1',
      ...withButtons(
        [{ ...line, text: ['a', 'b', 'c'] }],
        {},
        ['restyle', 'type', 'bar'],
        ['restyle', 'type', 'scatter'],
      ),
    },
  ],
  [
    'an overlaying axis takes the ticks that a button gives it',
    withButtons(
      [line, { ...line, yaxis: 'y2' }],
      { yaxis2: { overlaying: 'y' } },
      ['relayout', 'yaxis2.tickvals', [1]],
      ['relayout', { yaxis2: { overlaying: 'y' } }],
    ),
  ],
  [
    'stacked funnels and histograms stay stacked',
    {
      data: [
        ...['a', 'b'].map((offsetgroup) => ({ type: 'histogram', x: [1, 2], offsetgroup })),
        ...['a', 'b'].map((offsetgroup) => ({
          type: 'funnel',
          x: [2, 1],
          xaxis: 'x2',
          yaxis: 'y2',
          offsetgroup,
        })),
      ],
      layout: { barmode: 'stack' },
    },
  ],
  [
    'a switch of barmode over offset groups is declared',
    {
      status: 'changed',
      ...withButtons(
        ['a', 'b'].map((offsetgroup) => ({ type: 'bar', y: [1], offsetgroup })),
        {},
        ['relayout', 'barmode', 'stack'],
      ),
    },
  ],
  [
    'grouped bars that lacked an offset group are declared',
    {
      status: 'changed',
      data: [
        { type: 'bar', y: [1], offsetgroup: 'a' },
        { type: 'bar', y: [2] },
      ],
    },
  ],
  [
    'booleans stay off a linear axis',
    {
      from: '1.41',
      data: [
        { x: [true, false, true, 1], y: [1, 2, 3, 4] },
        { x: [true, false, 'a', 1], y: [1, 2, 3, 4], xaxis: 'x2' },
      ],
    },
  ],
  [
    'a heatmap with fewer rows than categories is declared',
    {
      from: '1.41',
      status: 'changed',
      data: [
        { x: [0, 1], y: ['a', 'b'] },
        { ...heat, y: ['a'] },
      ],
    },
  ],
  [
    'candles with a gap need nothing',
    {
      from: '1.41',
      status: 'unchanged',
      data: [{ type: 'ohlc', open: [1, null], high: [3, 3], low: [0, 0], close: [2, 2] }],
    },
  ],
];

export const CASES = [...TITLES, ...RETIRED, ...MAPS, ...DEFAULTS];
