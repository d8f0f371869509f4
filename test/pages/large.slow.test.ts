import { expect, test } from 'vitest';
import { scratch } from '../support/cli.js';
import { drawing, loads, UTF8 } from './support.js';

test('a page of 18 MB with one heatmap moves within a heap of 512 MB', () => {
  const z = Array.from({ length: 1000 }, (_, row) =>
    Array.from({ length: 940 }, (_, column) => Math.sin(row * 1000 + column)),
  );
  const page = (version, title) =>
    UTF8 +
    loads(version) +
    drawing(
      `Plotly.newPlot("g", [{"type":"heatmap","z":${JSON.stringify(z)}}], {"title":${title}})`,
    );
  const { figshift, read } = scratch({ 'a.html': page('2.35.3', '"a"') });
  const limit = { NODE_OPTIONS: '--max-old-space-size=512' };
  expect(figshift('migrate a.html --update-script --write', undefined, limit).status).toBe(0);
  expect(read('a.html').length).toBeGreaterThan(18e6);
  expect(read('a.html') === page('4.3.1', '{"text":"a"}')).toBe(true);
});
