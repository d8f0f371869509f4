// How the table of additions names a setting, for the script that writes it and the rule that reads it.

/** A release, whose settings it added, and each of them with its default. */
export type Additions = [since: string, holders: string, settings: Record<string, unknown>][];

/** These objects take the same attributes wherever they stand. */
const SHARED = /(font|colorbar|hoverlabel)(\.(?!.*font).*)?$/;
const ANYWHERE = '*';

/**
 * `['layout', 'xaxis']` for the owner `xaxis2`, and `['*', 'font']` for any font. The holder is a
 * trace type or `layout`.
 */
export function tablePlaceOf(holder: string, owner: string): [holder: string, owner: string] {
  const shared = SHARED.exec(owner)?.[0];
  return shared ? [ANYWHERE, shared] : [holder, owner.replace(/\d+(?=\.|$)/g, '')];
}

/** `hovermode=x unified`: one of the words that an attribute takes. */
export function spellChoice(name: string, word: string): string {
  return `${name}=${word.replace(/^([xy])\d+ /, '$1 ')}`;
}
