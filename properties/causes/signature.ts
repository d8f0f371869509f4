// What makes two differences, or two settings, the same kind of thing.
import type { Difference } from '../../src/drawing/types.js';
import { kindOfList } from '../schema/columns.js';
import { plainTrace } from '../schema/plain-traces.js';
import { settingsIn, type Recipe, type RecipeSetting } from '../schema/recipe.js';

/** What these say makes no difference, unless it is markup. */
const FREE_TEXT = /^(?!show).*(prefix|suffix)$|^(text|title|name|label)$/;

/** Like other data, these mostly matter by how far they stretch an axis. */
const STRETCHING = /^(annotations|shapes|images)\[/;

/** `content bar traces.texts`: the place in a drawing, without what numbers its parts. */
export function signatureOf({ kind, path, trace }: Difference, { data }: Recipe): string {
  const place = path.replace(/\[\d+\]/g, '').replace(/^axes\.[xy]\d*\./, 'axes.');
  return [kind, ...(trace === undefined ? [] : [data[trace]?.type]), place].join(' ');
}

/** The same, whatever the trace. */
export function partOf({ kind, path }: Difference): string {
  return `${kind} ${path.replace(/\[\d+\]|(?<=^axes\.)[xy]\d*/g, '')}`;
}

/**
 * The signature with what was and is drawn there. Measured numbers count to three digits, and a
 * variable that is printed as it was written counts as any other.
 */
export function effectOf(difference: Difference, recipe: Recipe): string {
  const roughly = (_: string, value: unknown): unknown => {
    if (typeof value === 'string') return value.replace(/%\{.*?\}/g, '%{}');
    return typeof value === 'number' ? +value.toPrecision(3) : value;
  };
  return JSON.stringify(
    [signatureOf(difference, recipe), difference.expected, difference.actual],
    roughly,
  );
}

/** `format %` or `range numbers with gaps`: a setting, wherever it stands and whatever its size. */
export function gistOf(setting: RecipeSetting): string {
  const [name, value] = [attributeNameOf(setting), setting.value];
  const format = formatIn(name, value);
  if (format !== undefined) return `format ${format}`;
  if (typeof value === 'string' && FREE_TEXT.test(name) && !/[<&]/.test(value)) return name;
  if (value === 'first' || value === 'last') return `${name} at one end`;
  if (typeof value === 'number') return `${name} ${value === 0 ? 0 : 'number'}`;
  const isOneText = Array.isArray(value) && value.length === 1 && typeof value[0] === 'string';
  return `${name} ${Array.isArray(value) && !isOneText ? kindOfList(value) : JSON.stringify(value)}`;
}

/** `hoverformat`, on whichever axis or trace. */
export function attributeNameOf({ path }: RecipeSetting): string {
  return path
    .split('.')
    .at(-1)!
    .replace(/^[xyz](?=\w{3})/, '');
}

/** Whether a recipe has all the settings of a smaller one, which has some beside its data. */
export function holdsCoreOf(recipe: Recipe, smaller: Recipe): boolean {
  const [own, shared] = [recipe, smaller].map((one) =>
    settingsIn(one)
      .filter((setting) => !isOtherData(one, setting) && !STRETCHING.test(setting.path))
      .map(gistOf),
  ) as [string[], string[]];
  return shared.length > 0 && shared.every((gist) => own.includes(gist));
}

/** A format is read by the same code in ticks, tables and templates. */
function formatIn(name: string, value: unknown): string | undefined {
  const [text] = [value].flat();
  if (typeof text !== 'string') return undefined;
  if (name.endsWith('template')) return /^%\{\w+[:|](.*)\}$/.exec(text)?.[1];
  return name.endsWith('format') ? text : undefined;
}

/** The trace types of a recipe, and each setting with its owner's type and its whole path. */
export function placesOf(recipe: Recipe, settings: RecipeSetting[]): string[] {
  return [
    ...recipe.data.map(({ type }) => type),
    ...settings.map((setting) => placeOfSetting(recipe, setting)),
  ];
}

export function placeOfSetting({ data }: Recipe, setting: RecipeSetting): string {
  const { owner, path } = setting;
  return `${typeof owner === 'number' ? data[owner]!.type : owner} ${path} ${gistOf(setting)}`;
}

/** Whether a setting only gives a trace other data than its plain ones. */
export function isOtherData({ data }: Recipe, { owner, path }: RecipeSetting): boolean {
  if (typeof owner !== 'number') return false;
  const { position, amounts, data: plain } = plainTrace(data[owner]!.type);
  return path === position || amounts.includes(path) || Object.hasOwn(plain, path);
}
