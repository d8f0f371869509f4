import type { Attributes } from '../../figure/types.js';
import type { Version } from '../../figure/version.js';
import { JsonDocument } from '../../formats/literal/json-document.js';
import { shownOutputs, type OutputForm } from '../../formats/notebook-outputs.js';
import { decode, unitsOf } from '../../io/encoding.js';

/** One way to show a notebook's outputs as a page. */
export interface NotebookView {
  /** Completes "in a viewer …". */
  name: string;
  /** The viewer draws with a plotly.js of its own, whatever release a figure was made for. */
  hasOwnPlotly?: boolean;
  render(outputs: OutputForm[][], release: Version): string;
}

const START = '<!doctype html><meta charset="utf-8">';
const REQUIRE_AND_JQUERY = ['require.js', 'jquery.js']
  .map((name) => `<script src="https://viewer.invalid/${name}"></script>`)
  .join('');

/**
 * An output can need require.js, and another can break where require.js is there, so a notebook is
 * shown both ways: as the classic Notebook and nbconvert do, and as JupyterLab does.
 */
export const NOTEBOOK_VIEWS: NotebookView[] = [
  { name: 'with require.js', render: (outputs) => pageOf(outputs, REQUIRE_AND_JQUERY) },
  { name: 'without require.js', render: (outputs) => pageOf(outputs, '') },
  { name: 'that draws JSON outputs', hasOwnPlotly: true, render: figuresOf },
];

export function outputsIn(notebook: Buffer): OutputForm[][] {
  return shownOutputs(
    new JsonDocument(decode(notebook, unitsOf(notebook)).text).root as Attributes,
  );
}

function pageOf(outputs: OutputForm[][], head: string): string {
  // Of the forms that one output has, a viewer shows one.
  const shown = outputs.flatMap(
    (forms) =>
      forms.find(({ type }) => type === 'text/html') ??
      forms.find(({ format }) => format !== 'json') ??
      [],
  );
  const areas = shown.map(({ format, text }, at) => {
    const element = `(document.getElementById('output-${at}'))`;
    const run = `Function('element', ${inScript(text)})(${head && 'jQuery'}${element})`;
    return `<div id="output-${at}">${format === 'html' ? text : `<script>${run}</script>`}</div>`;
  });
  return START + head + areas.join('\n');
}

function figuresOf(outputs: OutputForm[][], release: Version): string {
  const plots = outputs
    .flat()
    .filter(({ type }) => type === 'application/vnd.plotly.v1+json')
    .map(({ value }, at) => {
      const call = `Plotly.newPlot('figure-${at + 1}', ${inScript(value)})`;
      return `<div id="figure-${at + 1}"></div><script>${call}</script>`;
    });
  const loader = `<script src="https://viewer.invalid/plotly-${release}.min.js"></script>`;
  return START + (plots.length > 0 ? loader : '') + plots.join('\n');
}

function inScript(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}
