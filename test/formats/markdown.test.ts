import { expect, test } from 'vitest';
import { findFigures } from '../../src/formats/find.js';
import { dropAutobin, edited } from './support.js';

const JSON_OLD = '{"data": [{"x": [1], "autobinx": true}]}';
const SCRIPT = `<script>Plotly.newPlot('a', [{"x": [1], "autobinx": true}])</script>`;
/** `'''` stands for three backticks. */
const markdown = (text) => text.replaceAll("'''", '```');
const FENCED = `'''json\n${JSON_OLD}\n'''\n`;

test.each([
  ['a code span over two lines', `Set the \`<title>\nelement\` first.\n\n${SCRIPT}`],
  ['a < in the prose', `For n<m it's small.\n\n${SCRIPT}`],
  ['a tag that is only named', `Add a <script> tag.\n\n'''html\n${SCRIPT}\n'''`],
  ['backticks in a comment', `<!-- draft\n'''\n-->\n\n${FENCED}`],
  ['indented backticks', `Open a block:\n\n    '''\n\nThe figure:\n\n${FENCED}`],
  ['a fence on the line of a list marker', `- '''sh\n  ls\n  '''\n\n${FENCED}`],
  ['a fence left open in a list', `1. Install:\n   '''sh\n   npm ci\n\nThe figure:\n\n${FENCED}`],
  ['a longer fence around a shorter', `\`'''text\n'''\n\`'''\n${FENCED}`],
  ['a note of MkDocs', `!!! note\n\n${FENCED.replace(/^(?=.)/gm, '    ')}`],
  ['a tab of MkDocs', `=== "JSON"\n${FENCED.replace(/^(?=.)/gm, '    ')}`],
  ['an indented script', `Paste this:\n\n    ${SCRIPT}`],
  ['a script in a paragraph', `Here: ${SCRIPT} *and* on.`],
  ['a blank line in a script in a div', `<div>\n${SCRIPT.replace(', ', ',\n\n    ')}\n</div>`],
  ['a chunk of R Markdown', `'''{js, echo=FALSE}\n${SCRIPT.slice(8, -9)}\n'''`],
  ['lone carriage returns', `# a\r\r${FENCED.replaceAll('\n', '\r')}`],
])('a figure is edited in spite of %s', (_, source) => {
  const text = markdown(source);
  expect(edited(text, 'markdown', dropAutobin)).toBe(text.replace(', "autobinx": true', ''));
});

test.each([
  ['a quote', '> ', '> '],
  ['a quote without a space', '>', '>'],
  ['a list', '1. ', '   '],
  ['a list in two quotes', '> > - ', '> >   '],
  ['a quote in a list', '- > ', '  > '],
])('every line in %s keeps its prefix', (_, first, prefix) => {
  const change = (figure) => {
    dropAutobin(figure);
    figure.data.push({ y: [1, 2] });
    figure.layout = { title: { text: 'a > b' } };
  };
  const value = JSON.stringify(JSON.parse(JSON_OLD), null, 2);
  const blocks = [`'''json\n${value}\n'''`, `<script>\nPlotly.newPlot('a', ${value})\n</script>`];
  for (const lineBreak of ['\n', '\r\n', '\r']) {
    const wrap = (block) => first + block.replaceAll(lineBreak, lineBreak + prefix);
    for (const block of blocks.map((it) => markdown(it).replaceAll('\n', lineBreak))) {
      expect(edited(wrap(block), 'markdown', change)).toBe(wrap(edited(block, 'markdown', change)));
    }
  }
});

test('a figure has the line and column of the file', () => {
  const { figures } = findFigures(
    markdown(`# a\n\n> '''js\n> ${SCRIPT.slice(8, -9)}\n> '''`),
    'markdown',
  );
  expect(figures).toMatchObject([{ line: 4, column: 3 }]);
});
