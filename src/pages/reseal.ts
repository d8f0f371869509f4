import { findFigures } from '../formats/find.js';
import { isRuntime } from '../formats/inlined.js';
import type { Format } from '../formats/types.js';
import { HASH, rehashed } from './hashes.js';

interface Sealed {
  text: string;
  format: Format;
  encode?(text: string): Uint8Array;
}

type Change = Parameters<typeof rehashed>[1][number];

/** A policy has the hash of a script, which has the hash of a file, which has that of another. */
const MOST_ROUNDS = 4;

/**
 * The edited texts of a unit, with every hash of an edited file, script or handler renewed. A hash
 * is known by its value, so it may stand in an `integrity`, a policy, an import map or code.
 */
export function resealed(files: readonly Sealed[], edited: string[]): string[] {
  let [before, after] = [files.map(({ text }) => text), edited];
  if (!before.some((text) => text.search(HASH) >= 0)) return edited;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const changes = files.flatMap((file, at): Change[] => {
      const [old, now] = [before[at]!, after[at]!];
      if (old === now) return [];
      const isLoaded = files.length > 1 && file.encode;
      const whole: Change[] = isLoaded ? [[isLoaded(old), isLoaded(now)]] : [];
      return [...whole, ...inlineChanges(old, now, file.format)];
    });
    [before, after] = [after, after.map((text) => rehashed(text, changes))];
  }
  return after;
}

function inlineChanges(before: string, after: string, format: Format): Change[] {
  if (!/content-security-policy/i.test(before)) return [];
  const [old, now] = [inlineScriptsOf(before, format), inlineScriptsOf(after, format)];
  return old.flatMap((code, at): Change[] => (code === now[at] ? [] : [[code, now[at]!]]));
}

/** As a browser hashes them. The runtime is left out, since it may be new. */
function inlineScriptsOf(page: string, format: Format): string[] {
  return findFigures(page, format)
    .pageTexts.flatMap(({ text, scripts, tags }) => {
      const others = tags.filter(
        (tag) => tag.name === 'script' && !scripts.some((script) => script.tag === tag),
      );
      return [...scripts, ...others.map(({ content }) => content)].map(({ start, end }) =>
        text.slice(start, end),
      );
    })
    .filter((code) => !isRuntime(code))
    .map((code) => code.replace(/\r\n?/g, '\n'));
}
