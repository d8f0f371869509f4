import { expect, test } from 'vitest';
import { libraryAt } from '../../../src/verify/pages/libraries.js';

const answer = (url) => libraryAt(new URL(`https://${url}`), '2.11.1');

test.each([
  ['cdn.plot.ly/plotly-4.3.1.min.js', '4.3.1', 'as it is'],
  ['cdn.plot.ly/plotly-latest.min.js?noext', '1.58.5', 'as it is'],
  ['cdnjs.cloudflare.com/ajax/libs/plotly.js/2.35.3/plotly.min.js', '2.35.3', 'as it is'],
  ['cdn.plot.ly/plotly-3.1.0.min.js', '3.7.0', 'as a stand-in'],
  ['cdn.plot.ly/plotly-gl2d-4.3.1.min.js', '4.3.1', 'as a stand-in'],
  ['fastly.jsdelivr.net/npm/plotly.js-dist@1.41.3/plotly.js', '1.41.3', 'as a stand-in'],
  ['unpkg.com/plotly.js@^1.39.0/dist/plotly.min.js', '1.58.5', 'as a stand-in'],
  ['unpkg.com/plotly.js-basic-dist-min@3', '3.7.0', 'as a stand-in'],
  ['example.test/lib/plotlyjs-1.29.2/plotly-latest.min.js', '1.41.3', 'as a stand-in'],
  ['example.test/static/plotly.min.js', '2.35.3', 'as a stand-in'],
  ['cdn.jsdelivr.net/npm/plotly.js-dist-min@1.58.5/+esm', '1.58.5', 'as a stand-in'],
])('%s is answered with %s %s', (url, release, how) => {
  const { body, isStandIn = false } = answer(url);
  expect(body.toString('latin1', 0, 400)).toContain(`plotly.js v${release}`);
  expect(isStandIn).toBe(how === 'as a stand-in');
});

test.each([
  'cdn.plot.ly/plotly-locale-de-latest.js',
  'example.test/plotly-helpers.js',
  'example.test/lib/plotly-binding-4.10.0/plotly.js',
  'unpkg.com/react-plotly.js@2.6.0',
  'example.test/jquery.tablesorter.min.js',
])('%s is not a library that is at hand', (url) =>
  expect(answer(url)?.contentType).toBeUndefined(),
);
