// An application's source, of which one file in a hundred draws a chart.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { column } from './workloads.js';

const FILES_PER_FOLDER = 20;

/** Ordinary code, with the words that a quick look for figures could trip over. */
const panel = (name: string): string => `
export function ${name}({ rows, title, onSelect }) {
  const [layout, setLayout] = useState({ title, columns: 3, config: { dense: true } });
  const data = useMemo(() => rows.filter((row) => row.amount > 0), [rows]);
  const total = data.reduce((sum, { amount }) => sum + amount, 0);
  useEffect(() => setLayout((old) => ({ ...old, title: \`\${title}: \${total}\` })), [total]);
  return createElement(Table, { data, layout, onSelect });
}
`;

const CHART = `
export function SalesChart({ rows }) {
  const data = [{ type: 'bar', x: rows.map((row) => row.month), y: rows.map((row) => row.amount) }];
  const layout = { title: 'Sales', yaxis: { title: 'EUR', titlefont: { size: 12 } } };
  return <Plot data={data} layout={layout} />;
}
`;

export function writeRepository(root: string, files: number): void {
  const dependencies = { 'plotly.js': '^2.35.0', 'react-plotly.js': '^2.6.0' };
  writeFileSync(join(root, 'package.json'), JSON.stringify({ dependencies }));
  for (let at = 0; at < files; at++) {
    const folder = join(root, 'src', `feature${Math.floor(at / FILES_PER_FOLDER)}`);
    mkdirSync(folder, { recursive: true });
    const hasChart = at % 100 === 0;
    const text = [
      "import { createElement, useEffect, useMemo, useState } from 'react';\n",
      hasChart ? "import Plot from 'react-plotly.js';\n" : '',
      ...column(1 + (at % 19), (part) => panel(`Panel${at}Part${part}`)),
      hasChart ? CHART : '',
    ];
    writeFileSync(join(folder, `panel${at}.${['tsx', 'ts', 'js', 'jsx'][at % 4]}`), text.join(''));
  }
}
