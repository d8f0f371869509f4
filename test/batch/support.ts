/** A figure that needs one small edit, and the same once migrated. */
export const old = (title = 'a') => `{"data":[{"y":[75.0]}],"layout":{"title":"${title}"}}`;
export const migrated = (title = 'a') =>
  `{"data":[{"y":[75.0]}],"layout":{"title":{"text":"${title}"}}}`;

export const manyLines = (count, figure) =>
  Array.from({ length: count }, (_, at) => `${figure(`n${at}`)}\n`).join('');

export const page = (version, layout = "{title: 'a'}") =>
  `<meta charset="utf-8"><script src="https://cdn.plot.ly/plotly-${version}.min.js"></script>
<script>Plotly.newPlot('a', [{y: [1]}], ${layout})</script>`;
