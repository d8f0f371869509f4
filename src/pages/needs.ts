// What a page's code may need of its old plotly.js, apart from the calls that formats/ reads.
import { attributeOf } from '../formats/html.js';
import { holdsBundle, isRuntime, isWidgetBinding } from '../formats/inlined.js';
import { isCodeType, scriptTypeOf } from '../formats/page.js';
import type { PageText } from '../formats/types.js';
import { scriptsCarriedBy, type Carried } from './carried-scripts.js';
import { internalsIn } from './internals.js';
import { jQueryHandlersIn } from './jquery-events.js';
import { obstacleTie, type Tie } from './tie.js';

const DRAWS = /\bPlotly\s*\.\s*(?:newPlot|plot|react|d3)\b/;
/** In JavaScript that JSON holds: what was removed, a handler of jQuery's, a title that is set later. */
const OLD_IN_HOOK =
  /\bPlotly\.(?:d3|plot|Queue)\b|\$\([^()]*\)\.(?:on|bind)\(\\?["']plotly_|\bPlotly\.(?:relayout|restyle|update)\([^;]{0,200}?\btitle(?!\.|\W{1,8}text\b)/;
/** Where a server template lets other templates in. */
const OTHER_TEMPLATES =
  /\{%-?\s*(?:block|include)\b|\{\{-?\s*(?:content|block|partial)\b|@RenderBody|<%=\s*yield/;

/** The ties of a page's code, whatever loads its plotly.js. */
export function needsOf(page: PageText): Tie[] {
  const inCode = scriptsCarriedBy(page).flatMap((script): Tie[] => {
    const { code, span, offsetOf } = script;
    if (holdsBundle(code) || isRuntime(code)) return [];
    if (isWidgetBinding(code)) return [bindingTie(page, script)];
    if (span) return [...jQueryHandlersIn(page, span), ...internalsIn(page, script)];
    const message =
      'a script in a data: URL draws with plotly.js, and figshift does not edit those; write it between its tags, and run again';
    return DRAWS.test(code) ? [obstacleTie(page, offsetOf(0), 2, message)] : [];
  });
  return [
    ...inCode,
    ...unreadScripts(page),
    ...widgetHooks(page),
    ...fittedMaps(page),
    ...otherTemplates(page),
  ];
}

/** Up to plotly 4.9, R's binding draws with `Plotly.plot`, and always into an empty element. */
function bindingTie(page: PageText, { code, offsetOf, lift }: Carried): Tie {
  const removed =
    /^(?!\s*\/\/).*?(Plotly\.(?:d3|Queue|Plots\.(?!resize)\w+))|^function (Set|Map)\(/m.exec(code);
  if (removed) {
    const use = removed[1] ? `uses ${removed[1]}` : `replaces JavaScript's ${removed[2]}`;
    const message = `R's binding ${use}, so it needs its old plotly.js; render the document again with a current plotly package`;
    return obstacleTie(page, offsetOf(removed.index), 2, message);
  }
  const edits = Array.from(code.matchAll(/(?<=\bPlotly\.)plot(?=\(\w)/g), ({ index }) => ({
    start: index,
    end: index + 'plot'.length,
    text: 'newPlot',
  }));
  const message = "renamed Plotly.plot to newPlot in R's binding";
  const move: Tie['move'] = () => (edits.length > 0 ? { edits: lift(edits), message } : { edits });
  return { page, offset: offsetOf(0), move };
}

/** Consent managers and optimisers give a script another type, and run it later. */
function unreadScripts(page: PageText): Tie[] {
  return page.tags.flatMap((tag) => {
    const type = tag.name === 'script' ? scriptTypeOf(page.text, tag) : '';
    if (isCodeType(type) || /json|importmap/.test(type)) return [];
    if (!DRAWS.test(page.text.slice(tag.content.start, tag.content.end))) return [];
    const message = `a script of type ${type} draws with plotly.js, and figshift does not read those; take its type off, run again, and put it back`;
    return obstacleTie(page, tag.start, 2, message);
  });
}

/** An R widget holds the code of `onRender()` and `JS()` as text, which is not edited. */
function widgetHooks(page: PageText): Tie[] {
  return page.tags.flatMap((tag) => {
    if (tag.name !== 'script' || !attributeOf(tag, 'data-for')) return [];
    const found = OLD_IN_HOOK.exec(page.text.slice(tag.content.start, tag.content.end));
    if (!found) return [];
    const message = `the JavaScript of an R widget has ${found[0]}, which needs the old plotly.js; change it in the R source, and render the document again`;
    return obstacleTie(page, tag.content.start + found.index, 2, message);
  });
}

/** R's binding sets the view of a map from `_fitBounds`, and looks for mapbox subplots only. */
function fittedMaps(page: PageText): Tie[] {
  return page.tags.flatMap((tag) => {
    if (tag.name !== 'script' || !attributeOf(tag, 'data-for')) return [];
    const at = page.text.slice(tag.content.start, tag.content.end).indexOf('"_fitBounds"');
    const message =
      "R's binding fits this map to its bounds only with mapbox, which plotly.js 4 removed; give the map a center and a zoom in place of _fitBounds, and run again";
    return at < 0 ? [] : obstacleTie(page, tag.content.start + at, 4, message);
  });
}

function otherTemplates(page: PageText): Tie[] {
  const found = page.tags.some(({ name }) => name === 'head') && OTHER_TEMPLATES.exec(page.text);
  if (
    !found ||
    /<(?:code|pre)\b(?:(?!<\/(?:code|pre))[^])*$/.test(
      page.text.slice(Math.max(0, found.index - 2000), found.index),
    )
  )
    return [];
  const message =
    'other templates go into this one, and may draw with its plotly.js; migrate them, and then change the URL by hand';
  return [obstacleTie(page, found.index, 2, message)];
}
