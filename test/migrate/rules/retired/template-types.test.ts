import { expect, test } from 'vitest';
import { migrate } from '../../../../src/migrate/migrate.js';
import { cities, line } from '../parts.js';

const template = {
  data: { heatmapgl: [{}], scattermapbox: [{}], bar: [{}] },
  layout: { mapbox: { style: 'white-bg' }, width: 500 },
};
const migrated = (trace, options) =>
  migrate({ data: [trace], layout: { template } }, options).figure.layout.template;

test('the entries go that the target has no type for', () => {
  expect(migrated(line, {})).toEqual({ data: { bar: [{}] }, layout: { width: 500 } });
  expect(Object.keys(migrated(line, { to: 3 }).data)).toEqual(['scattermapbox', 'bar']);
});

test('an entry stays while its traces are held back', () => {
  expect(migrated({ type: 'scattermapbox', ...cities }, { keepWorkingOn: '2.20' })).toEqual({
    data: { scattermapbox: [{}], bar: [{}] },
    layout: template.layout,
  });
});
