import ts from 'typescript';
import { expect, test } from 'vitest';
import { scratch } from '../../support/cli.js';
import { migrateCode } from './support.js';

/** The part of plotly.js's types that matters here. Like theirs for 2, it takes both forms of a title. */
const DECLARATIONS = `
declare module 'plotly.js' {
  interface Titled { title?: string | { text?: string; font?: Font }; titlefont?: Font }
  interface Font { size: number }
  export interface Layout extends Titled { xaxis: Titled & { autotick?: boolean; tickmode?: 'auto' | 'linear' } }
  export function newPlot(element: string, data: object[], layout?: Partial<Layout>): void;
}
declare module 'react-plotly.js' {
  export default function Plot(props: { data: object[]; layout: Partial<import('plotly.js').Layout> }): null;
}
declare const rows: object[];
declare const loaded: { name: string };`;

const IMPORTS =
  "import { newPlot, type Layout } from 'plotly.js'; import Plot from 'react-plotly.js';\n";
const EXAMPLES = [
  'export const A = ({ title }: { title: string }) => <Plot data={rows} layout={{ title, titlefont: { size: 9 } }} />;',
  'export const l: Partial<Layout> = { title: `a${1}` as string, xaxis: { autotick: false } };',
  "class A { layout = { title: 'a' }; go(name: string) { this.layout.title = name; newPlot('a', rows, this.layout); } }",
  "const l = { title: 'a', xaxis: { title: 'b' } }; l.title = loaded.name; newPlot('a', rows, l);",
  "interface Own { title: string } const l: Own = { title: 'a' }; newPlot('a', rows, { ...l, xaxis: { title: 'b' } });",
  "const l = { title: 'a', xaxis: { autotick: false } }; newPlot('a', rows, l);",
  "const l = { title: 'a', xaxis: { autotick: false } }; newPlot('a', [{ y: [1] }], l);",
];

test('migrated TypeScript and JSX still compile', () => {
  const migrated = EXAMPLES.map((code) => migrateCode(IMPORTS + code, 'script', {}, 'a.tsx').text);
  for (const [at, text] of migrated.entries()) expect(text).not.toBe(IMPORTS + EXAMPLES[at]);
  const files = {
    'types.d.ts': DECLARATIONS,
    ...Object.fromEntries(migrated.map((text, at) => [`${at}.tsx`, text])),
  };
  const { path } = scratch(files);
  const options = {
    strict: true,
    jsx: ts.JsxEmit.Preserve,
    lib: ['lib.es5.d.ts'],
    types: [],
    skipLibCheck: true,
  };
  const program = ts.createProgram(Object.keys(files).map(path), options);
  const faults = [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()];
  expect(
    faults.map(
      ({ file, messageText }) =>
        `${file.text}\n${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    ),
  ).toEqual([]);
});
