// Chooses a figure's traces and their data, before any attribute is set.
import { getPath } from '../../src/figure/path.js';
import type { Dice } from '../dice.js';
import type { Groups } from './attributes.js';
import {
  amountMeasure,
  measured,
  positionColumn,
  positionScale,
  withGap,
  type Measure,
  type Positions,
} from './columns.js';
import { plainTrace, plainRows } from './plain-traces.js';
import { plainRecipe, type Recipe } from './recipe.js';

type Trace = Recipe['data'][number];

const SECOND_AXES = [
  { 'yaxis2.overlaying': 'y', 'yaxis2.side': 'right' },
  { 'yaxis.domain': [0, 0.45], 'yaxis2.domain': [0.55, 1] },
];

/** One to three traces. A second of one type shows how they stack or group. */
export function arrange(dice: Dice, type: string, groups: Groups): Recipe {
  const { subplots, position, amounts } = plainTrace(type);
  const isCartesian = subplots.includes('xaxis') && position === 'x';
  const recipe = plainRecipe(type);
  if (subplots.length > 0 && dice.chance(0.6)) recipe.data.push({ type });
  if (isCartesian && groups.has('trace scatter') && dice.chance(0.2))
    recipe.data.push({ type: 'scatter' });

  // Traces on one axis have data of one kind.
  const scale = dice.chance(0.55) ? positionScale(dice) : undefined;
  const measure = dice.chance(0.55) ? amountMeasure(dice) : undefined;
  const sharesAmounts = (trace: Trace): boolean => trace.type === type || amounts.includes('y');
  for (const [at, trace] of recipe.data.entries()) {
    const mirrored: Measure | undefined = at > 0 ? (plain) => 10 - plain : undefined;
    fill(dice, trace, scale, measure && sharesAmounts(trace) ? measure : mirrored);
  }
  const hasLevels = groups
    .get('layout xaxis')
    ?.get('xaxis.type')
    ?.values?.includes('multicategory');
  if (isCartesian && scale && hasLevels && dice.chance(0.08)) recipe.data.forEach(addLevel);
  const canTurn = ({ type }: Trace): boolean =>
    groups.get(`trace ${type}`)?.has('orientation') ?? false;
  if (isCartesian && recipe.data.every(canTurn) && dice.chance(0.2)) recipe.data.forEach(turn);
  if (isCartesian && recipe.data.length > 1 && dice.chance(0.15)) {
    recipe.data.at(-1)!.yaxis = 'y2';
    recipe.layout = { ...dice.pick(SECOND_AXES) };
  }
  return recipe;
}

function fill(dice: Dice, trace: Trace, scale?: Positions, measure?: Measure): void {
  const { data, position, amounts, sampled } = plainTrace(trace.type);
  if (position && scale) {
    const column = positionColumn(dice, scale, plainRows(trace.type), sampled);
    trace[position] = dice.chance(0.08) ? withGap(dice, column) : column;
  }
  for (const path of amounts) {
    const plain = getPath(data, path);
    if (measure) trace[path] = measured(plain, measure);
    if (Array.isArray(plain) && dice.chance(0.2)) trace[path] = withGap(dice, trace[path] ?? plain);
  }
}

function addLevel(trace: Trace): void {
  const column = trace.x as unknown[];
  trace.x = [column.map((_, at) => (at < 2 ? 'A' : 'B')), column];
}

function turn(trace: Trace): void {
  const { x = null, y = null } = { ...plainTrace(trace.type).data, ...trace };
  Object.assign(trace, { x: y, y: x, orientation: 'h' });
}
