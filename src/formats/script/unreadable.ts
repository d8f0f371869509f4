import { contains, type Locate } from '../edits.js';
import type { Problem } from '../types.js';
import { memberOf } from './literals.js';
import type { Mention } from './mentions.js';
import { plotlyMethod, spansOf, type Plot } from './plots.js';

/** One problem for each plot that cannot be read, and for each line with a mention outside them. */
export function unreadable(doubted: Plot[], mentions: Mention[], locate: Locate): Problem[] {
  const owned = new Map<Plot, Mention>();
  const stray = new Map<number, Problem>();
  const spans = doubted.map(spansOf);
  for (const mention of mentions) {
    const holders = doubted.filter((_, at) => spans[at]!.some((span) => contains(span, mention)));
    // Code that builds a figure comes before the call that draws it.
    const next = doubted.find(({ node }) => node.end > mention.start && plotlyMethod(node));
    const owners = holders.length > 0 || !next ? holders : [next];
    for (const owner of owners) if (!owned.has(owner)) owned.set(owner, mention);
    const position = locate(mention.start);
    if (owners.length > 0 || stray.has(position.line)) continue;
    const message = `code uses ${mention.name} outside any figure that can be read; ${advice(mention)}`;
    stray.set(position.line, { place: '', ...position, message, fatal: true });
  }
  const problems = doubted
    .filter((plot) => owned.has(plot) || plotlyMethod(plot.node) || memberOf(plot.main, 'layout'))
    .map((plot) => problemOf(plot, owned.get(plot), locate));
  return [...problems, ...stray.values()];
}

function problemOf({ node, doubt }: Plot, mention: Mention | undefined, locate: Locate): Problem {
  const cause = `${doubt!.reason} (line ${locate(doubt!.offset).line})`;
  const message = mention
    ? `this figure mentions ${mention.name} on line ${locate(mention.start).line}, but ${cause}; ${advice(mention)}`
    : `this figure was not checked: ${cause}`;
  return { place: '', ...locate(node.start), message, fatal: mention !== undefined };
}

function advice({ name }: Mention): string {
  return name === 'transforms' ? 'use figshift/runtime' : 'migrate it by hand';
}
