import { keysOf, mismatchesOf, under } from '../mismatches.js';
import {
  blankPainted,
  type ColorBar,
  type FigurePaint,
  type Painted,
  type ResolvedSettings,
  type TracePaint,
} from '../paint.js';
import type { Aspect, Difference, PartDifference } from '../types.js';
import { shiftOf } from './axes.js';
import { compareHover } from './hover.js';
import { compareLooks } from './looks.js';
import { compareTexts, lostAndGained, plainText } from './texts.js';
import { compareTicks } from './ticks.js';

/** Releases round a mixed or lightened colour in different ways. */
const SAME_CHANNEL = 2;
/** A colour bar's span is measured in pixels, to this share. */
const SAME_SPAN = 0.04;
/** Their colours stand for something. Those of the other parts of the layout are decoration. */
const COLORED_PARTS = ['shapes', 'background'];

export function compareTracePaint(
  was: TracePaint,
  is: TracePaint,
  path: string,
  type: string,
): Difference[] {
  const bars = [was, is].map(({ colorbar }) => colorbar ?? blankPainted()) as [Painted, Painted];
  return [
    ...(was.marks && is.marks ? compareMarks(was.marks, is.marks, path, type) : []),
    ...under(
      'points',
      was.measures && is.measures
        ? mismatchesOf(was.measures, is.measures, `${path}.measures`)
        : [],
    ),
    ...under('text', compareLabelled(...bars, `${path}.colorbar`)),
    ...under(
      'hover',
      was.hover && is.hover
        ? compareHover(was.hover, is.hover, `${path}.hover`, type.startsWith('histogram'))
        : [],
    ),
    ...compareSettings(was.settings, is.settings, `${path}.style`).map((found): Difference => ({
      aspect: aspectOfSetting(found.path),
      ...found,
    })),
  ];
}

export function compareFigurePaint(was: FigurePaint, is: FigurePaint): Difference[] {
  const parts = keysOf(was.parts, is.parts).flatMap((name) => {
    const [before, after] = [was.parts[name] ?? blankPainted(), is.parts[name] ?? blankPainted()];
    const path = `layout.${name}`;
    const colors = COLORED_PARTS.includes(name) ? compareColors(before, after, path) : [];
    return [...colors, ...compareLabelled(before, after, path)];
  });
  return [...parts, ...compareSettings(was.settings, is.settings, 'layout')].map((found) => ({
    aspect: /\.title\b/.test(found.path) ? 'titles' : 'layout',
    ...found,
  }));
}

function compareMarks(was: Painted, is: Painted, path: string, type: string): Difference[] {
  const texts = compareTexts(was.texts, is.texts, `${path}.texts`);
  const shown = new Set(was.texts.map(plainText));
  // Which contours and which nodes have room for a label is up to the layout.
  const isPlacement = type.includes('contour')
    ? shown.size * is.texts.length === 0 || is.texts.some((text) => shown.has(plainText(text)))
    : type === 'sankey' && texts[0]?.expected === undefined;
  return [
    ...under('text', isPlacement ? [] : texts),
    ...under('text', compareScales(was, is, `${path}.texts`)),
    ...under('style', compareColors(was, is, path)),
    ...under('style', mismatchesOf(was.levels, is.levels, `${path}.levels`)),
    ...under('points', mismatchesOf(was.shown, is.shown, `${path}.shown`)),
    ...under('points', compareLooks(was, is, path)),
  ];
}

function compareLabelled(was: ColorBar, is: ColorBar, path: string): PartDifference[] {
  const spanMoved = was.span && is.span && shiftOf(was.span, is.span) > SAME_SPAN;
  return [
    ...(spanMoved ? lostAndGained(was.span!, is.span!, `${path}.span`) : []),
    ...compareTexts(was.texts, is.texts, `${path}.texts`),
    ...compareScales(was, is, path),
    ...compareLooks(was, is, path),
  ];
}

function compareScales(was: Painted, is: Painted, path: string): PartDifference[] {
  return Array.from({ length: Math.max(was.scales.length, is.scales.length) }, (_, at) =>
    compareTicks(was.scales[at] ?? [], is.scales[at] ?? [], `${path}.ticks`),
  ).flat();
}

function compareColors(was: Painted, is: Painted, path: string): PartDifference[] {
  const lackedBy = (others: string[], colors: string[]): string[] => {
    const known = new Set(others);
    return colors.filter(
      (one) => !known.has(one) && !others.some((other) => isShadeOf(one, other)),
    );
  };
  const [lost, gained] = [lackedBy(is.colors, was.colors), lackedBy(was.colors, is.colors)];
  // A colour that is only added or only missed is that of a hairline, or of a mark under another.
  const isBlank = was.strokes.length === 0 || is.strokes.length === 0;
  const isRecolored = lost.length > 0 && gained.length > 0;
  return isBlank || isRecolored ? lostAndGained(lost, gained, `${path}.colors`) : [];
}

function isShadeOf(one: string, other: string): boolean {
  const channel = (color: string, at: number): number => parseInt(color.slice(at, at + 2), 16);
  return [1, 3, 5].every((at) => Math.abs(channel(one, at) - channel(other, at)) <= SAME_CHANNEL);
}

/** An attribute that only one release resolves is one that the other lacks or has no use for. */
function compareSettings(
  was: ResolvedSettings = {},
  is: ResolvedSettings = {},
  owner: string,
): PartDifference[] {
  return Object.entries(was).flatMap(([path, before]) => {
    const after = is[path];
    if (!after || (before.prints !== undefined && before.prints === after.prints)) return [];
    const kind = before.matters || after.matters ? 'content' : 'look';
    const found = mismatchesOf(before.value, after.value, `${owner}.${path}`);
    return found.map((one): PartDifference => ({ ...one, kind }));
  });
}

function aspectOfSetting(path: string): Aspect {
  if (/\.[xyz]?hover/.test(path)) return 'hover';
  return /\.text|format$/.test(path) ? 'text' : 'style';
}
