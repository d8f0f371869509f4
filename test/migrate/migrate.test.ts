import { expect, test } from 'vitest';
import { migrate } from '../../src/index.js';

const figure = () => ({
  data: [{ type: 'histogram', x: [1, 2, 2], autobinx: true }],
  layout: { title: 'Sales' },
});
const rulesOf = (notes) => [...new Set(notes.map((note) => note.rule))];

test('the argument is not edited, and is returned itself when there is nothing to do', () => {
  const given = figure();
  const first = migrate(given);
  expect(given).toEqual(figure());
  expect(first.status).toBe('migrated');
  expect(migrate(first.figure).figure).toBe(first.figure);
});

test.each([{ only: ['autobin'] }, { skip: ['titles'] }])(
  'a rule that %j leaves out makes no edit, and warns where it is needed',
  (options) => {
    const result = migrate(figure(), options);
    expect(result.figure.layout.title).toBe('Sales');
    expect(rulesOf(result.changes)).toEqual(['autobin']);
    expect(rulesOf(result.warnings)).toEqual(['titles']);
  },
);

test('an edit that the kept release cannot read is held back', () => {
  const result = migrate(figure(), { from: '1.41', keepWorkingOn: '1.41' });
  expect(result.figure.layout.title).toBe('Sales');
  expect(rulesOf(result.heldBack)).toEqual(['titles']);
});

test('a figure that fails keeps none of the edits made before', () => {
  const given = { ...figure(), data: [{ y: [1], transforms: [{ type: 'unheard-of' }] }] };
  const result = migrate(given);
  expect(result).toMatchObject({ status: 'failed', changes: [] });
  expect(result.figure).toBe(given);
});

test.each([
  [{ autobinx: true, xbins: { start: 0, end: 4, size: 1 } }, '1.41.3'],
  [{ xbins: { _dataSpan: 1 } }, '1.41.3'],
  [{ autobinx: false, xbins: { start: 0, end: 4, size: 1 } }, '2.35.3'],
  [{ autobinx: true }, '2.35.3'],
])('%j suggests %s', (bins, from) => {
  expect(migrate({ data: [{ type: 'histogram', x: [1, 2], ...bins }] }).from).toBe(from);
});

test.each([
  [{ to: 5 }, /2, 3 or 4/],
  [{ bins: 'new' }, /keep or auto/],
  [{ from: '4', to: 3 }, /only upgrades/],
  [{ only: ['title'] }, /no rule named "title"/],
])('the options %j are refused', (options, message) => {
  expect(() => migrate(figure(), options)).toThrow(message);
});
