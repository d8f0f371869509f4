import { describe, expect, test } from 'vitest';
import { findFigures } from '../../src/formats/find.js';
import { dropAutobin, edited } from './support.js';

const OLD = "{x: [1, 2], type: 'histogram', autobinx: true}";
const NEW = "{x: [1, 2], type: 'histogram'}";
const JSON_OLD = '{"data":[{"x":[1],"autobinx":true}]}';
const withoutAutobin = (text) => text.replaceAll(OLD, NEW).replaceAll(',"autobinx":true', '');

describe('pages', () => {
  const plot = `<script>Plotly.newPlot('a', [${OLD}])</script>`;

  test.each([
    [
      'html',
      `<SCRIPT type="module">var data = [${OLD}]</SCRIPT><script>Plotly.newPlot('a', data)</script>`,
    ],
    ['html', `<script type="application/json" data-for="w">{"x":${JSON_OLD}}</script>`],
    ['html', `<div data-figure='${JSON_OLD}'></div>`],
    ['html', `<iframe srcdoc="${plot.replaceAll('<', '&lt;')}"></iframe>`],
    ['markdown', `Use a \`<script>\` tag.\n\n${plot}\n`],
    [
      'markdown',
      `\`\`\`js\r\nPlotly.newPlot('a', [${OLD}])\r\n\`\`\`\r\n~~~json\n${JSON_OLD}\n~~~\n`,
    ],
  ])('edits the figures in %s %j', (format, text) => {
    expect(edited(text, format, dropAutobin)).toBe(withoutAutobin(text));
  });

  test('passes over comments, text and code in other languages', () => {
    const html = `<!-- ${plot} --><textarea>${plot}</textarea><pre>Plotly.newPlot('a', [${OLD}])</pre>`;
    expect(findFigures(html, 'html')).toMatchObject({ figures: [], problems: [] });
    expect(findFigures(`\`\`\`python\n${plot}\n\`\`\``, 'markdown').figures).toEqual([]);
  });

  test('writes text so that it cannot end the script', () => {
    const name = '</script><!--<script>\u2028';
    const text = edited(plot, 'html', (f) => (f.data[0].name = name));
    expect(text.match(/<\/?script|<!--|\u2028/g)).toEqual(['<script', '</script']);
    expect(findFigures(text, 'html').figures[0].figure.data[0].name).toBe(name);
  });
});
