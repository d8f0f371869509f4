// `figshift explain`: the bins of each histogram before and since plotly.js 1.42.
import { isHistogramType } from '../model/bins/chart.js';
import { describeCoordinate, describeSize } from '../model/bins/describe.js';
import type { Binning } from '../model/bins/draw.js';
import { countBins, MOST_BINS } from '../model/bins/edges.js';
import { binLegacy } from '../model/bins/legacy/legacy.js';
import { binReference } from '../model/bins/reference/reference.js';
import { binShipped, faultsOf } from '../model/bins/shipped/shipped.js';
import type { Decision, Histogram } from '../model/bins/types.js';
import { deepEqual } from '../figure/equal.js';
import { objectsIn, type Figure } from '../figure/types.js';
import { LATEST } from '../figure/version.js';
import { readFigures } from '../batch/read-figures.js';
import {
  decisionsOf,
  drawingOf,
  drawnTrace,
} from '../migrate/rules/histograms/autobin/mismatches.js';
import { transformedHistograms } from '../migrate/rules/histograms/autobin/transformed.js';
import { describeLocation, printable } from './text.js';

const PARTS = ['start', 'end', 'size'] as const;
const MOST_NAMED = 4;

/** Prints the explanations, and gives the exit status: 2 if something could not be read. */
export async function explainFiles(names: readonly string[]): Promise<number> {
  let [status, figures] = [0, 0];
  for await (const found of readFigures(names)) {
    try {
      if (!found.figure) throw new Error(found.problem);
      figures++;
      const lines = explain(found.figure).map((line) => `  ${printable(line)}`);
      console.log([describeLocation(found), ...lines].join('\n'));
    } catch (error) {
      console.error(`${describeLocation(found)}: ${printable((error as Error).message)}`);
      if (found.figure || found.fatal) status = 2;
    }
  }
  if (figures === 0 && status === 0) console.log('No figures found.');
  return status;
}

function explain(figure: Figure): string[] {
  if (!objectsIn(figure.data).some(([, { type }]) => isHistogramType(type)))
    return ['no histograms'];
  const reference = binReference(figure, { samples: false });
  const models = { 'plotly.js 1.41': binLegacy(figure), 'since 1.42': reference };
  const faults = faultsAtWork(figure);
  const transformed = transformedHistograms(figure);
  return reference.chart.histograms.flatMap((histogram) => {
    const { index } = histogram.trace;
    const notes = [
      ...(transformed.includes(index)
        ? ['These are the bins of its samples before its transforms.']
        : []),
      ...faults.filter(({ traces }) => traces.includes(index)).map(({ note }) => note),
    ];
    const body = Object.entries(models).flatMap(([label, binning]) =>
      explainModel(label, binning, index),
    );
    return [headingOf(histogram), ...[...body, ...notes].map((line) => `  ${line}`)];
  });
}

function headingOf({ trace: { index, type, own }, visible }: Histogram): string {
  const name = typeof own.name === 'string' ? ` ${JSON.stringify(own.name)}` : '';
  return `data[${index}] ${type}${name}${visible === 'legendonly' ? ', switched off in the legend' : ''}`;
}

function explainModel(label: string, binning: Binning, index: number): string[] {
  if (binning.error) return [`${label}: drawing throws: ${binning.error}`];
  const decisions = decisionsOf(
    { ...binning, decisions: [...binning.decisions, ...binning.undrawn()] },
    index,
  );
  if (decisions.length === 0)
    return [`${label}: not binned, as it is hidden or has no samples that it can read`];
  const rows = decisions.flatMap(rowsOf);
  const width = Math.max(...rows.map(([, value]) => value.length));
  return [
    `${label}: ${decisions.map(describeCount).join(' by ')}${describeGroup(decisions, index)}`,
    ...rows.map(
      ([attribute, value, why]) => `  ${attribute.padEnd(11)}  ${value.padEnd(width)}  ${why}`,
    ),
  ];
}

function rowsOf(decision: Decision): [attribute: string, value: string, why: string][] {
  const { dimension, bins } = decision;
  return PARTS.map((part) => [
    `${dimension.letter}bins.${part}`,
    part === 'size' ? describeSize(decision) : describeCoordinate(bins[part], dimension),
    bins.why[part],
  ]);
}

function describeGroup(decisions: Decision[], own: number): string {
  const others = [...new Set(decisions.flatMap(({ group }) => group))].filter((at) => at !== own);
  if (others.length === 0) return '';
  const names = others.map((at) => `data[${at}]`);
  return `, in a group with ${others.length > MOST_NAMED ? `${others.length} other traces` : names.join(', ')}`;
}

function describeCount({ bins }: Decision): string {
  const count = countBins(bins);
  const limit = count >= MOST_BINS ? ', of which plotly.js makes a million' : '';
  return `${count.toLocaleString('en')} bin${count === 1 ? '' : 's'}${limit}`;
}

/** The faults of the latest release without which it would draw a trace differently. */
function faultsAtWork(figure: Figure): { traces: number[]; note: string }[] {
  const version = LATEST['4'];
  const all = faultsOf(version);
  const bin = (faults: typeof all): Binning =>
    binShipped(figure, version, { faults, samples: false });
  const shipped = bin(all);
  const indices = shipped.chart.histograms.map(({ trace }) => trace.index);
  const differing = (other: Binning): number[] =>
    indices.filter(
      (index) =>
        !deepEqual(...([shipped, other].map((one) => looksOf(one, index)) as [unknown, unknown])),
    );
  if (differing(bin([])).length === 0) return [];
  return all.map((fault) => ({
    traces: differing(bin(all.filter((other) => other !== fault))),
    note: `plotly.js ${version} draws something else here, through its fault ${fault.name}. ${fault.description}`,
  }));
}

function looksOf(binning: Binning, index: number): unknown {
  const { bars, grid } = drawnTrace(binning, index) ?? {};
  return [drawingOf(binning)?.error, grid, bars?.map(({ position, value }) => [position, value])];
}
