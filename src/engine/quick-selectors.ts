import type { DOMWindow } from 'jsdom';

const SIMPLE = /^([a-z]\w*)?(?:\.([a-z][\w-]*)|#([a-z][\w-]*))?$/;

/**
 * plotly.js asks for `g.trace` and the like thousands of times, and jsdom compiles the selector anew
 * each time, which is a quarter of a drawing. It also keeps the last thousand with what they found,
 * so those with a plot's own id would keep the plot. Such selectors are answered by a plain walk.
 */
export function addQuickSelectors(window: DOMWindow): void {
  const { prototype } = window.Element;
  const { querySelector, querySelectorAll } = prototype;
  Object.assign(prototype, {
    querySelector(this: Element, selector: string): Element | null {
      const found = search(this, selector, 1);
      return found ? (found[0] ?? null) : querySelector.call(this, selector);
    },
    querySelectorAll(this: Element, selector: string): ArrayLike<Element> {
      return search(this, selector, Infinity) ?? querySelectorAll.call(this, selector);
    },
  });
}

/** The first matches below `root` in document order. Undefined if the selector is not simple. */
function search(root: Element, selector: string, most: number): Element[] | undefined {
  const [whole, tag, className, id] = SIMPLE.exec(selector) ?? [];
  if (!whole) return undefined;
  const matches = (node: Element): boolean =>
    (!tag || node.localName === tag) &&
    (className ? hasClass(node, className) : !id || node.getAttribute('id') === id);
  const found: Element[] = [];
  const visit = (parent: Element): void => {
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
