import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const explain = (input) =>
  spawnSync(process.execPath, ['bin/figshift.js', 'explain', '-'], { input, encoding: 'utf8' });

test('gives the old and the new bins with their origins, and the faults at work', () => {
  const data = [
    {
      type: 'histogram',
      name: 'a\u001b[2J',
      x: [1, 2, 3, 6],
      xbins: { start: 0, end: 20, size: 2 },
    },
    { type: 'histogram', x: [1, 3, 5, 10] },
  ];
  const { stdout } = explain(JSON.stringify({ data, layout: { barmode: 'stack' } }));
  const [first, second] = stdout.split('data[1] histogram\n');
  expect(second).toMatch(
    /^ +plotly.js 1.41: \d+ bins, in a group with data\[0\]\n.*\n.*\n +xbins.size +2 +the size set on data\[0\]\n +since 1.42: /,
  );
  expect(second).toContain('its fault sibling-end-drops-maximum');
  expect(first).not.toContain('fault');
  expect(stdout).not.toContain('\u001b');
});

test('exits 2 and names the place in a broken file', () => {
  const { status, stderr } = explain('{"data": [');
  expect(status).toBe(2);
  expect(stderr).toContain('(stdin)');
});
