// The text of docs/rules.md, from the rules themselves.
import { format, resolveConfig } from 'prettier';
import { isTypedArray } from '../src/figure/arrays.js';
import { migrate } from '../src/migrate/migrate.js';
import { RULES } from '../src/migrate/rules/all.js';
import type { Rule } from '../src/migrate/types.js';

export const REFERENCE_PATH = 'docs/rules.md';

const PREAMBLE = `<!-- Written by \`npm run generate:rules\` from the rules in src/migrate. Edit those instead. -->

# Rules

\`figshift migrate\` runs the rules below in order. \`figshift rules\` lists them, and \`--only\` and
\`--skip\` take their names.

\`\`\`sh
npx figshift rules
npx figshift migrate examples/figures/retired-attributes.json --only titles --diff
\`\`\`

With \`--format json\`, the list is \`{ "version": 1, "rules": [{ "name", "description" }] }\`.

## When a rule runs

- A rule runs if the release that changed lies after \`--from\` and no later than \`--to\`.
- A retired attribute is rewritten wherever the source release read it: in traces, the layout,
  templates, \`groupby\` styles, frames, and the arguments of buttons and sliders.
- What the source release already ignored is left as it is, so that nothing starts to show. A title
  given as text on a page that runs plotly.js 3 gets a warning; \`--from 2\` brings it back.
- Where a default changed, the old value is written out, but only in figures that it affects.
- Where no edit keeps the chart, or the old output was broken and the new is what the author meant,
  the figure is \`changed\`, with the reason.
- An edit that an old release cannot read is held back while a page still loads that release.

## Differences that no rule reports

Rules keep or report content: numbers, words, marks and controls. The differences below alter the
look, so the figure's status stays. \`--verify\` measures those that it can see, and lists them under \`looks\`.

| Since | Difference |
| --- | --- |
| 1.42–3.4 | Padding of automatic axis ranges, and with it the choice of ticks. Margins, legend wrapping, lighting in 3D. |
| 1.42–1.58 | Text inside bars and slices takes a contrasting colour. Choropleth borders are dark grey instead of black. |
| 1.42–1.58 | Where the grid lines of a \`geo\` subplot start. |
| 1.45, 4 | Where a \`sankey\` places its nodes and links, unless the figure says. |
| 1.48, 3.1 | The outlines of countries. |
| 2 | A lone trace shows its hover label as \`(x, y)\`, and only near a point. The hover and spike buttons leave the mode bar, unless \`hover-mode\` sets the mode. |
| 2 | Spikes follow the hovered point. Legends drop "Aa" beside markers. The default font of a colour bar's title. |
| 3 | A \`heatmapgl\` ended at the middle of its outer cells, and a \`heatmap\` shows them whole. |
| 4 | Text on mid-tone fills may switch between dark and white. \`carto-*\` base maps are vector maps; map icons are in colour. |

A few changes of content have no rule either. \`--verify\` fails a figure in which it sees one:

- From 1.41, week numbers (\`%W\`) move by one in some years, and an axis \`range\` in a template starts to work.
- From 1, \`'d'\` left the fractions of error bars and ternary shares blank on hover.
- From 2, \`ticklabelindex\` labels other ticks.

plotly.js 4 also adds a button to the mode bar that uploads the chart to Plotly Cloud. \`upload-button\`
turns it off in a figure that has a \`config\`. For the others, pass \`showSendToCloud: false\` where you draw them.

An attribute that is newer than the source release, such as \`title.text\` with \`--from 1.41\`, is taken
as meant and starts to work. Titles, and \`hovertemplate\` on prices, get a warning. \`args2\`, and
\`showlegend\` on heatmaps, are removed instead, since they would alter what is drawn.
`;

export async function ruleReference(): Promise<string> {
  const options = await resolveConfig(REFERENCE_PATH);
  const page = [PREAMBLE, ...RULES.map(sectionOf)].join('\n');
  return format(page, { ...options, filepath: REFERENCE_PATH });
}

function sectionOf({ name, description, readableSince, example }: Rule): string {
  const result = migrate(example.figure, { from: example.from });
  // JSON has no typed arrays, so one is shown as the call that makes it.
  const spell = (_: string, value: unknown): unknown =>
    isTypedArray(value) ? `${value.constructor.name}.of(${value.join(', ')})` : value;
  const block = (value: unknown): string => `\`\`\`json\n${JSON.stringify(value, spell)}\n\`\`\``;
  const paragraphs = [
    `## \`${name}\``,
    description + (readableSince ? ` What it writes needs plotly.js ${readableSince}.` : ''),
    `Before, with \`--from ${example.from}\`:`,
    block(example.figure),
    ...(result.changes.length > 0
      ? [`After (\`${result.status}\`):`, block(result.figure)]
      : [`The figure is left as it is (\`${result.status}\`).`]),
    ...result.reasons.map(({ path, message }) => `\`\`\`text\n${path}: ${message}\n\`\`\``),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}
