import { atLeast } from '../src/figure/version.js';
import type { Build, Case } from './types.js';

/** What shows in a case's JSON, and the first release that reads it. */
const FEATURES: [RegExp, since: string][] = [
  [/"[xy]":\[\[[^\]]*\],\[/, '1.43'],
  [/"(matches|alignmentgroup|offsetgroup)"/, '1.45'],
  [/"[xy]?bingroup"/, '1.48'],
  [/"bdata"/, '2.28'],
];

/** Whether the build has all that the case uses. */
export function canDraw({ version, lacks = [] }: Build, { figure, calls }: Case): boolean {
  // In a call, a list of lists is one array for each trace and no multicategory column.
  const text = JSON.stringify(figure) + JSON.stringify(calls).replaceAll('[[', '[');
  return (
    FEATURES.every(([pattern, since]) => atLeast(version, since) || !pattern.test(text)) &&
    lacks.every((type) => !text.includes(`"type":"${type}"`))
  );
}
