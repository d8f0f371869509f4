import { createServer } from 'node:http';
import { PNG } from 'pngjs';
import { afterAll, expect, test } from 'vitest';
import { migrate } from '../../src/migrate/migrate.js';
import { openVerifier } from '../../src/verify/verifier.js';

const verifier = await openVerifier({ jobs: 2, browser: true, exact: false });
afterAll(() => verifier.close());

function verify(figure, after = figure): Promise<any> {
  return verifier.verify(figure, { ...migrate(figure, { from: '3' }), figure: after }, {});
}
const line = { y: [1, 3, 2] };

test('a figure that looks the same has no looks, and says where it was drawn', async () => {
  const { screenshots, ...verification } = await verify({ data: [line] });
  expect(verification).toEqual({
    outcome: 'verified',
    declared: [],
    drawnBy: { from: '3.7.0', to: ['4.3.1'], in: 'chromium' },
  });
  expect(PNG.sync.read(Buffer.from(screenshots.marked, 'base64'))).toMatchObject({
    width: 700,
    height: 450,
  });
});

test('the same reader finds a difference of content', async () => {
  const { differences } = await verify(
    { data: [line] },
    { data: [line], layout: { yaxis: { tickformat: '.1%' } } },
  );
  expect(differences.map(({ path }) => path)).toContain('axes.y.ticks');
});

test.each(['scattergl', 'scatter3d'])('%s is painted, so its pixels can differ', async (type) => {
  const inFont = (size) => ({
    data: [
      {
        type,
        x: [1, 2],
        y: [1, 2],
        z: [1, 2],
        mode: 'text',
        text: ['oak', 'elm'],
        textfont: { size },
      },
    ],
  });
  const { outcome, looks } = await verify(inFont(12), inFont(40));
  expect(outcome).toBe('verified');
  expect(looks[0].message).toMatch(/^\d+ pixels differ$/);
});

test('a figure reaches no server, and a map is verified by its settings', async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests)));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${(server.address() as any).port}/`;
  const at = (lat) => ({
    data: [line, { type: 'scattergeo', lon: [1], lat: [lat] }],
    layout: { images: [{ source: `${url}logo.png` }], geo: { fitbounds: false } },
    config: { topojsonURL: url, showSendToCloud: false },
  });
  try {
    expect((await verify(at(1))).outcome).toBe('verified');
    expect((await verify(at(1), at(2))).outcome).toBe('differs');
    expect(requests).toBe(0);
  } finally {
    server.close();
  }
});
