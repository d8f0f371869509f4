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
- A changed default is pinned only in figures that it affects.
- An edit that an old release cannot read is held back while a page still loads that release.

## Differences that figshift leaves

These alter the look and not the content, so no rule reports them and \`--verify\` does not compare them.

| Since | Difference |
| --- | --- |
| 1.42–1.58 | Padding of automatic axis ranges, and with it the choice of ticks. Margins, legend wrapping, lighting in 3D. |
| 1.42–1.58 | Text inside bars and slices takes a contrasting colour. Choropleth borders are dark grey instead of black. |
| 1.42–1.58 | Where the grid lines of a \`geo\` subplot start. The default tick format of \`parcoords\`. |
| 1.45, 4 | Where a \`sankey\` places its nodes and links, unless the figure says. |
| 1.48, 3.1 | The outlines of countries. |
| 2 | \`hovermode\` defaults to \`closest\`, and spikes follow the hovered point. Legends drop "Aa" beside markers. |
| 2 | The default font of a colour bar's title. A contour's colour bar spans \`zmin\` to \`zmax\`. |
| 3 | A \`heatmapgl\` ended at the middle of its outer cells, and a \`heatmap\` shows them whole. |
| 3.2 | A variable that a \`texttemplate\` or \`hovertemplate\` cannot fill shows as \`-\`. |
| 4 | Text on mid-tone fills may switch between dark and white. \`carto-*\` base maps are vector maps; map icons are in colour. |

An attribute that is newer than the source release, such as \`title.text\` with \`--from 1.41\`, is taken
as meant and starts to work. For titles, and \`hovertemplate\` on prices, there is a warning. Two that would alter what is drawn are removed instead: \`args2\`, and \`showlegend\` on heatmaps.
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
