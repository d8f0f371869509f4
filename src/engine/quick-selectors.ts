import type { DOMWindow } from 'jsdom';
import { memoized } from '../figure/collections.js';

const SIMPLE = /^([a-z]\w*)?(?:\.([a-z][\w-]*)|#([a-z][\w-]*))?$/;
const MOST_KEPT = 2000;

type Test = (node: Element) => boolean;

/**
 * plotly.js asks for `g.trace` and the like thousands of times, and jsdom compiles the selector anew
 * each time, which is a quarter of a drawing. It also keeps the last thousand with what they found,
 * so those with a plot's own id would keep the plot, and fill a gigabyte. Such selectors, and lists
 * and descendants of them, are answered by a plain walk.
 */
export function addQuickSelectors(window: DOMWindow): void {
  const testOf = memoized(MOST_KEPT, testFor);
  const search = (root: ParentNode, selector: string, most: number): Element[] | undefined => {
    const matches = testOf(selector);
    return matches ? firstBelow(root, matches, most) : undefined;
  };
  for (const { prototype } of [window.Element, window.Document]) {
    const { querySelector, querySelectorAll } = prototype;
    Object.assign(prototype, {
      querySelector(this: ParentNode, selector: string): Element | null {
        const found = search(this, selector, 1);
        return found ? (found[0] ?? null) : querySelector.call(this, selector);
      },
      querySelectorAll(this: ParentNode, selector: string): ArrayLike<Element> {
        return search(this, selector, Infinity) ?? querySelectorAll.call(this, selector);
      },
    });
  }
  const { closest } = window.Element.prototype;
  window.Element.prototype.closest = function (this: Element, selector: string): Element | null {
    const matches = testOf(selector);
    return matches ? nearest(this, matches) : closest.call(this, selector);
  };
}

/** Null for a selector that is left to jsdom. */
function testFor(selector: string): Test | null {
  const chains = String(selector)
    .split(',')
    .map((chain) => chain.trim().split(/\s+/));
  if (!chains.flat().every((step) => step && SIMPLE.test(step))) return null;
  const tests = chains.map((chain) => chain.map(simpleTest).reduce(inside));
  return tests.length === 1 ? tests[0]! : (node) => tests.some((test) => test(node));
}

function simpleTest(step: string): Test {
  const [, tag, className, id] = SIMPLE.exec(step)!;
  return (node) =>
    (!tag || node.localName === tag) &&
    (className ? hasClass(node, className) : !id || node.getAttribute('id') === id);
}

function inside(isOuter: Test, isInner: Test): Test {
  return (node) => isInner(node) && nearest(node.parentElement, isOuter) !== null;
}

function nearest(node: Element | null, matches: Test): Element | null {
  return node === null || matches(node) ? node : nearest(node.parentElement, matches);
}

/** The first matches in document order. */
function firstBelow(root: ParentNode, matches: Test, most: number): Element[] {
  const found: Element[] = [];
  const visit = (parent: ParentNode): void => {
    for (let node = parent.firstElementChild; node; node = node.nextElementSibling) {
      if (found.length >= most) return;
      if (matches(node)) found.push(node);
      visit(node);
    }
  };
  visit(root);
  return found;
}

function hasClass(element: Element, name: string): boolean {
  const classes = element.getAttribute('class');
  return classes !== null && classes.includes(name) && classes.split(/\s+/).includes(name);
}
