import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { addQuickSelectors } from '../../src/engine/quick-selectors.js';

const PAGE = `<div id="a" class="plot"><svg id="b"><g id="c" class="trace bars"><g id="d" class="traces">
  <clipPath id="e" class="trace"/></g><g id="f" class="  trace"/></g><text id="g" class="bars"/></svg></div>`;

test.each([
  ...'g,.trace,g.trace,.bars,clipPath,g > g,.plot,rect,#d,clipPath#e,g#e,#a'.split(','),
  'text, .trace',
  '#a .trace',
  'svg g g',
  'text g',
  '.bars .trace,text',
])('%s finds what jsdom finds', (selector) => {
  const [plain, quick] = [new JSDOM(PAGE).window, new JSDOM(PAGE).window];
  addQuickSelectors(quick);
  const found = ({ document }) => {
    const root = document.getElementById('a');
    const all = Array.from(root.querySelectorAll(selector), ({ id }) => id);
    const around = document.getElementById('e').closest(selector)?.id;
    return [
      root.querySelector(selector)?.id,
      all,
      around,
      document.querySelectorAll(selector).length,
    ];
  };
  expect(found(quick)).toEqual(found(plain));
});
