// What a figure is after one click, for each kind of thing that its controls, frames and legend set.
import { groupBy } from '../../../figure/collections.js';
import { controlsOf, HIDDEN_ENTRIES, type Control } from '../../../figure/controls.js';
import { InvalidCall } from '../../../figure/edit.js';
import { isAttributes, objectsIn, type Attributes, type Figure } from '../../../figure/types.js';
import { applyCall } from '../../../model/plot/apply.js';
import { applyFrame } from '../../../model/plot/frames.js';
import { withHiddenAs } from '../shared/shown.js';

const METHODS = /^(restyle|relayout|update)$/;
/** Nearly all controls set these, too many to follow here. Some rules follow them by themselves. */
const ROUTINE =
  /^(visible|[xyz]|annotations|shapes|transforms|sliders|updatemenus)\b|(^|\.)(title|range|autorange)\b/;
/** Their values choose among ways to draw, where others are numbers, data or the author's words. */
const CHOICE =
  /(type|mode|order|position|norm|func|shape|smooth|side|calendar|format|info|orientation|points|coloring|symbol)$/;

/** Controls or frames that set alike, but for numbers, data and the traces that they name. */
export interface ClickKind {
  /** The place of the first of them, which stands for all. */
  path: string;
  /** As scopes name them. */
  steps: string[];
  /** The figure itself where plotly.js would throw. */
  clicked(): Figure;
}

export function kindsOfClick(figure: Figure): ClickKind[] {
  const controls = controlsOf(figure).filter(({ method }) => METHODS.test(method));
  const ofControls = alikeIn(controls, argumentsOf).map((alike): ClickKind => {
    const steps = alike.map(({ path }) => path);
    const clicked = unlessInvalid(figure, () =>
      applyCall(figure, { method: 'press', args: [steps[0]!] }),
    );
    return { path: steps[0]!, steps, clicked };
  });
  const frames = alikeIn(objectsIn(figure.frames), ([, { data, layout }]) => [data, layout].flat());
  const ofFrames = frames.map(([first]): ClickKind => {
    const [at, frame] = first!;
    const clicked = unlessInvalid(figure, () => applyFrame(figure, frame));
    return { path: `frames[${at}]`, steps: ['frames'], clicked };
  });
  const hidden = figure.data.findIndex((trace) => trace?.visible === 'legendonly');
  const shown = (): Figure => withHiddenAs(true, figure);
  const ofLegend = { path: `data[${hidden}].visible`, steps: [HIDDEN_ENTRIES], clicked: shown };
  return [...(hidden < 0 ? [] : [ofLegend]), ...ofControls, ...ofFrames];
}

function alikeIn<Item>(items: Item[], updatesIn: (item: Item) => unknown[]): Item[][] {
  const kinds = groupBy(items, (item) => {
    const outlines = updatesIn(item)
      .filter(isAttributes)
      .flatMap((update) => outlineOf(update));
    return [...new Set(outlines)].join();
  });
  kinds.delete('');
  return [...kinds.values()];
}

function argumentsOf({ attributes: { args } }: Control): unknown[] {
  if (!Array.isArray(args)) return [];
  return typeof args[0] === 'string' ? [{ [args[0]]: args[1] }] : args.slice(0, 2);
}

function outlineOf(update: Attributes, prefix = ''): string[] {
  return Object.entries(update).flatMap(([key, value]) => {
    const path = prefix + key;
    if (ROUTINE.test(path)) return [];
    if (isAttributes(value)) return outlineOf(value, `${path}.`);
    const first: unknown = Array.isArray(value) ? value[0] : value;
    const isChoice = typeof first === 'boolean' || (typeof first === 'string' && CHOICE.test(path));
    return `${path} ${isChoice ? String(first) : typeof first}`;
  });
}

function unlessInvalid(figure: Figure, click: () => Figure): () => Figure {
  return () => {
    try {
      return click();
    } catch (error) {
      if (error instanceof InvalidCall) return figure;
      throw error;
    }
  };
}
