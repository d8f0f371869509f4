import { inflateSync } from 'node:zlib';
import { JSDOM } from 'jsdom';
import { describe, expect, it } from 'vitest';
import { parseTransform, strokesOf, walk } from '../../src/engine/svg/shapes.js';
import { panelsOf } from '../../src/report/html/panels.js';
import { migrate } from '../../src/migrate/migrate.js';
import { sideBySide, whyNoPicture } from '../../src/report/pictures/side-by-side.js';
import { svgDocument } from '../../src/report/pictures/svg.js';
import { useReleases } from '../support/real.js';

const real = useReleases();
const SIZE = { width: 400, height: 300 };
const picture = (figure: any, release = '4') => real.get(release).picture(figure, [], SIZE);

/** Throws unless the picture is well-formed XML. */
function parse({ width, height, markup }: any) {
  const svg = svgDocument(width, height, markup);
  return new JSDOM(svg, { contentType: 'image/svg+xml' }).window.document;
}
const textsOf = (taken: any) =>
  [...parse(taken).querySelectorAll('text')].map((one) => one.textContent);

function panels(original: any, overrides = {}) {
  const result = migrate(original);
  const report = { ...result, file: 'a.json', place: '', ...overrides };
  return panelsOf(report, { original, migrated: result.figure }, {}, real);
}

describe('a picture', () => {
  it('has the same bytes whatever was drawn before it', async () => {
    const figure = {
      data: [{ y: [1, 3, 2], marker: { color: [1, 2, 3], showscale: true } }, { y: [2] }],
    };
    await real.get('4').play(figure);
    const first = await picture(figure);
    real.get('4').close();
    expect(first.markup).toContain('linearGradient');
    expect((await picture(figure)).markup).toBe(first.markup);
  });

  it('leaves room for a long legend entry', async () => {
    const name = 'W'.repeat(12);
    const taken = await picture({ data: [{ y: [1, 2], name, showlegend: true }] });
    const entry = [...parse(taken).querySelectorAll('text')].find(
      (one) => one.textContent === name,
    )!;
    let left = Number(entry.getAttribute('x'));
    for (let node = entry.parentElement; node; node = node.parentElement) {
      left += parseTransform(node.getAttribute('transform') ?? '')[4];
    }
    // Chromium sets twelve of them 136 pixels wide.
    expect(left + 136).toBeLessThanOrEqual(SIZE.width);
    expect(left + 136).toBeGreaterThan(SIZE.width - 30);
  });

  it('holds text as text, and no link or address', async () => {
    const name = '<script>a()</script><a href="https://example.com/">b</a>\u0001]]>&';
    const span = '<span style="fill:url(https://example.com/c);stroke:url(//example.com)">d</span>';
    const images = [{ source: 'https://example.com/e.png', sizex: 1, sizey: 1 }];
    const taken = await picture({
      data: [
        { y: [1], name },
        { y: [2], name: span },
      ],
      layout: { images },
    });
    expect(textsOf(taken)).toEqual(
      expect.arrayContaining(['<script>a()</script>b\ufffd]]>&', 'd']),
    );
    expect(taken.markup).not.toMatch(/example\.com|href|<script/);
    expect(taken.missing).toEqual(['linked images']);
  });

  it("holds a heatmap's colours", async () => {
    const colorscale = [
      [0, 'rgb(255,0,0)'],
      [1, 'rgb(0,0,255)'],
    ];
    const taken = await picture({ data: [{ type: 'heatmap', z: [[0, 1]], xgap: 1, colorscale }] });
    const png = Buffer.from(/png;base64,([^"]+)/.exec(taken.markup!)![1]!, 'base64');
    const row = inflateSync(png.subarray(41, -16)).subarray(1, 1 + png.readUInt32BE(16) * 4);
    expect([...row.subarray(40, 44), ...row.subarray(-44, -40)]).toEqual([
      255, 0, 0, 255, 0, 0, 255, 255,
    ]);
  });

  it('says which traces it cannot show', async () => {
    const solid = { type: 'scatter3d', x: [1], y: [1], z: [1] };
    expect(whyNoPicture(await picture({ data: [solid] }))).toBe(
      'Cannot be pictured: scatter3d traces need a browser.',
    );
    const mixed = await picture({
      data: [
        { type: 'scattergl', y: [1] },
        { type: 'treemap', labels: ['oak'], parents: [''] },
      ],
    });
    expect(mixed.missing).toEqual(['scattergl traces']);
    expect(textsOf(mixed)).toContain('oak');
  });
});

describe('pictures side by side', () => {
  const ticksOf = async (...values: number[]) => {
    const subjects = values.map((y) => ({
      release: real.get('4'),
      figure: { data: [{ type: 'bar', x: ['a'], y: [y] }] },
      calls: [],
    }));
    return (await sideBySide(subjects, SIZE)).map((taken) => textsOf(taken).at(-1));
  };

  it('share a range unless one chart would be flattened', async () => {
    expect(await ticksOf(2, 10)).toEqual(['10', '10']);
    expect(await ticksOf(2, 100)).toEqual(['2', '100']);
  });

  it('show the first step at which a figure with controls differs', async () => {
    const transforms = [{ type: 'filter', target: 'y', operation: '>', value: 0 }];
    const buttons = [0, 1].map((value) => ({
      label: `${value}`,
      method: 'restyle',
      args: ['transforms[0].value', value],
    }));
    const [, upgraded, migrated] = await panels({
      data: [{ x: [1, 2], y: [1, 2], transforms }],
      layout: { updatemenus: [{ buttons }] },
    });
    expect(upgraded!.caption).toBe(
      'Not migrated, on 4.3.1, after pressing layout.updatemenus[0].buttons[1]',
    );
    expect([upgraded!.verdict!.isSame, migrated!.verdict!.isSame]).toEqual([false, true]);
  });

  it('do not ask the old release for a figure that is too large for it', async () => {
    const [before, upgraded] = await panels(
      { data: [{ y: [1] }] },
      { reasons: [{ tooLargeToDraw: true }] },
    );
    expect(before!.note).toBe('Cannot be pictured: it is too large for 2.35.3 to draw.');
    expect(upgraded!.svg).toContain('<path');
  });
});

it('follows a path through relative, repeated and closing commands', () => {
  const strokes = strokesOf('M1,1h3v4Zm10,0 0,2L11-1');
  expect(walk(strokes, Infinity)).toEqual({ walked: 18, point: [11, -1] });
  expect(walk(strokes, 5).point).toEqual([4, 3]);
});
