import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openWindow } from '../../src/engine/page.js';
import { bundleOf } from '../../src/engine/releases.js';
import { runtimeScript } from '../../src/engine/runtime-script.js';

const script = runtimeScript({ calendars: false });

test('the script wraps plotly.js in place and once, whichever of the two is loaded first', async () => {
  const { window, Plotly: loaded } = openWindow(bundleOf('4'));
  const bare = { ...loaded };
  window.eval(script);
  const { newPlot } = loaded;
  window.eval(script);
  expect(newPlot).not.toBe(bare.newPlot);
  expect([window.Plotly.newPlot, window.figshift.withTransforms(loaded).newPlot]).toEqual([
    newPlot,
    newPlot,
  ]);

  window.Plotly = bare;
  const gd = await window.eval(`Plotly.newPlot(document.createElement('div'), [
    { y: [9] }, { y: [1, 2, 3], transforms: [{ type: 'groupby', groups: ['a', 'b', 'a'] }] }])`);
  expect(Array.from(gd._fullData, ({ y, inputIndex }) => `${inputIndex}: ${y}`)).toEqual([
    '0: 9',
    '1: 1,3',
    '1: 2',
  ]);
});

test.each(['runtime', 'runtime-calendars'])('%s.min.js can stand inside any page', (name) => {
  expect(readFileSync(`dist/${name}.min.js`, 'utf8')).not.toMatch(/<\/script|<!--|]]>|[^\s!-~]/i);
});
