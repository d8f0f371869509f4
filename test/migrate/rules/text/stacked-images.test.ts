import { line, withButtons } from '../parts.js';
import { testCases } from '../support.js';

const image = (name, more) => ({ source: name, x: 0, y: 1, sizex: 0.5, sizey: 0.5, ...more });
const [photo, mask] = [image('photo.png'), image('mask.png', { opacity: 0.4 })];
const over = (...images) => ({ data: [line], layout: { images } });

testCases('stacked-images', [
  ['a mask over a photograph', over(photo, mask)],
  ['from 1.41', { from: '1.41', ...over(photo, mask) }],
  ['three, one with its numbers as text', over(photo, mask, image('grid.png', { sizex: '0.5' }))],
  ['one with its references spelt out', over(photo, { ...mask, xref: 'paper', yref: 'paper' })],
  ['a list that a button sets', withButtons([line], {}, ['relayout', 'images', [photo, mask]])],
  [
    'one that a button shows',
    withButtons([line], { images: [photo, { ...mask, visible: false }] }, [
      'relayout',
      { 'images[1].visible': true },
    ]),
  ],
  ['on two layers', { status: 'unchanged', ...over({ ...photo, layer: 'below' }, mask) }],
  ['of two sizes', { status: 'unchanged', ...over(photo, { ...mask, sizey: 0.4 }) }],
  [
    'too narrow to tell apart',
    {
      status: 'unchanged',
      ...over(
        { ...photo, sizex: 5e-324 },
        { ...mask, sizex: 5e-324, sizey: 0 },
        { ...mask, sizex: 5e-324, sizey: 0 },
      ),
    },
  ],
  ['a hidden one', { status: 'unchanged', ...over(photo, { ...mask, visible: false }) }],
]);
