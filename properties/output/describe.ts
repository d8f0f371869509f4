import { describeDifference } from '../../src/drawing/describe.js';
import type { Call } from '../../src/model/plot/types.js';
import { describeLocation, printable } from '../../src/report/text.js';
import type { DeviationResult, Violation } from '../gate/result.js';
import type { Case, Mismatch } from '../types.js';

/** The command that shows a violation again. */
export type Replayer = (violation: Violation) => string | undefined;

const MOST_MISMATCHES = 5;

export function describeMismatch(mismatch: Mismatch): string {
  return describeDifference(mismatch);
}

export function titleOf({ invariant, deviation, file, place = '', line }: Violation): string {
  const detail = file === undefined ? deviation : describeLocation({ file, place, line });
  return detail === undefined ? invariant : `${invariant}: ${detail}`;
}

/** The rule, the plots as code that runs, expected against actual, and how to see it again. */
export function describeViolation(violation: Violation, replay?: string): string {
  const { statement, explanation, plots = [], mismatches } = violation;
  const more = mismatches.length - MOST_MISMATCHES;
  const paragraphs = [
    [statement, ...(explanation ? [`Known deviation: ${explanation}`] : [])],
    snippetOf(plots),
    [
      ...mismatches.slice(0, MOST_MISMATCHES).map(describeMismatch),
      ...(more > 0 ? [`and ${more} more`] : []),
    ],
    replay ? [`Replay: ${replay}`] : [],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => printable(line)).join('\n'))
    .join('\n\n');
}

export function describeStale({ name }: DeviationResult): string {
  return printable(`The deviation ${name} no longer reproduces on this build.`);
}

/** Runs in any page that has plotly.js. */
export function snippetOf(plots: readonly Case[]): string[] {
  const distinct = [...new Map(plots.map((plot) => [JSON.stringify(plot), plot])).values()];
  return distinct.flatMap(({ figure: { data, layout = {}, config }, calls }, at) => {
    const gd = at === 0 ? 'gd' : `gd${at + 1}`;
    return [
      `const ${gd} = document.body.appendChild(document.createElement('div'));`,
      `await Plotly.newPlot(${gd}, [`,
      ...data.map((trace) => `  ${JSON.stringify(trace)},`),
      `], ${[layout, ...(config ? [config] : [])].map((part) => JSON.stringify(part)).join(', ')});`,
      ...calls.flatMap((call) => statementsOf(call, gd)),
    ];
  });
}

function statementsOf({ method, args }: Call, gd: string): string[] {
  if (method !== 'toggleLegend') {
    return [
      `await Plotly.${method}(${[gd, ...args.map((arg) => JSON.stringify(arg))].join(', ')});`,
    ];
  }
  const entry = `[...${gd}.querySelectorAll('.legendtoggle')].find((node) => node.__data__[0].trace === ${gd}._fullData[${Number(args[0])}])`;
  return [
    `for (const type of ['mousedown', 'mouseup']) ${entry}.dispatchEvent(new MouseEvent(type));`,
    'await new Promise((settled) => setTimeout(settled, 400));',
  ];
}
