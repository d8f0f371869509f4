// One quick look at a figure's keys tells every rule whether it has anything to do.
import { memoized } from '../../figure/collections.js';
import { getOwn } from '../../figure/path.js';
import type { Attributes, Figure } from '../../figure/types.js';
import { LISTS, OPAQUE } from './position.js';

/** What a figure that may need a rule has in it. */
export interface Sign {
  /** The name of an attribute, at any depth. */
  name: RegExp;
  /** Narrows it by value, except in the arguments of calls, where values take many forms. */
  when?: (value: unknown, name: string) => boolean;
  /** Where it means nothing. A template, for one, styles all that a figure might hold. */
  notIn?: Part;
}

/** The traces of a template count as `template` only, and its layout as both. */
type Part = 'layout' | 'template';

interface Meaning {
  signs: Sign[];
  /** Those of them that a text shows. The same types and colours come in every figure. */
  byText: Map<string, Sign[]>;
  inside: 'nothing' | 'object' | 'list' | 'template' | 'call';
}

const TRACE: Part[] = [];
const LAYOUT: Part[] = ['layout'];
const MOST_KEYS_KEPT = 10_000;
const [MOST_TEXTS_KEPT, LONGEST_TEXT_KEPT] = [200, 40];

export class Survey {
  readonly #meaningOf = memoized(MOST_KEYS_KEPT, (key: string) => this.#learn(key));

  constructor(private readonly watched: readonly Sign[]) {}

  /** The watched signs that the figure shows. */
  of({ data, layout, frames }: Figure): Sign[] {
    const found: Sign[] = [];
    this.#list(data, found, TRACE);
    this.#object(layout, found, LAYOUT);
    if (!Array.isArray(frames)) return found;
    for (const frame of frames) {
      this.#list(getOwn(frame, 'data'), found, TRACE);
      this.#object(getOwn(frame, 'layout'), found, LAYOUT);
    }
    return found;
  }

  #list(items: unknown, found: Sign[], parts: Part[]): void {
    if (Array.isArray(items)) for (const item of items) this.#object(item, found, parts);
  }

  #object(holder: unknown, found: Sign[], parts: Part[]): void {
    if (!hasKeys(holder)) return;
    for (const key in holder) {
      const value = holder[key];
      const meaning = this.#meaningOf(key);
      const { signs, inside } = meaning;
      const isText = typeof value === 'string';
      for (const sign of isText && signs.length > 0 ? signsOfText(meaning, key, value) : signs) {
        if ((sign.notIn && parts.includes(sign.notIn)) || found.includes(sign)) continue;
        if (isText || shows(sign, key, value)) found.push(sign);
      }
      if (typeof value !== 'object' || inside === 'nothing') continue;
      if (inside === 'call') this.#call(value, found);
      else if (inside === 'template') this.#template(value, found);
      else if (!Array.isArray(value)) this.#object(value, found, parts);
      else if (inside === 'list') this.#list(value, found, parts);
    }
  }

  #template(template: unknown, found: Sign[]): void {
    this.#object(getOwn(template, 'layout'), found, ['template', 'layout']);
    const data = getOwn(template, 'data');
    if (hasKeys(data)) for (const type in data) this.#list(data[type], found, ['template']);
  }

  #call(args: unknown, found: Sign[]): void {
    const note = (key: string): void => {
      found.push(...this.#meaningOf(key).signs.filter((sign) => !found.includes(sign)));
    };
    const enter = (value: unknown): void => {
      if (Array.isArray(value)) {
        // A list of numbers or text is data.
        if (value.slice(0, 1).every((first) => typeof first === 'object')) value.forEach(enter);
      } else if (hasKeys(value)) {
        for (const key in value) {
          note(key);
          if (this.#meaningOf(key).inside !== 'nothing') enter(value[key]);
        }
      }
    };
    if (!Array.isArray(args)) return;
    if (typeof args[0] === 'string') note(args[0]);
    for (const argument of args) [argument].flat().forEach(enter);
  }

  #learn(key: string): Meaning {
    const names = key.split('.').map((part) => part.replace(/\[.*/, ''));
    const signs = this.watched.filter((sign) => names.some((name) => sign.name.test(name)));
    return { signs, byText: new Map(), inside: insideOf(names.at(-1)!) };
  }
}

function shows({ when }: Sign, key: string, value: unknown): boolean {
  return !when || when(value, key) || key.includes('.');
}

function signsOfText(meaning: Meaning, key: string, text: string): Sign[] {
  return meaning.byText.get(text) ?? learnText(meaning, key, text);
}

function learnText({ signs, byText }: Meaning, key: string, text: string): Sign[] {
  const shown = signs.filter((sign) => shows(sign, key, text));
  const isKept = byText.size < MOST_TEXTS_KEPT && text.length <= LONGEST_TEXT_KEPT;
  // A copy, since a slice of a file's text would keep all of it in memory.
  if (isKept) byText.set([...text].join(''), shown);
  return shown;
}

function insideOf(name: string): Meaning['inside'] {
  if (name === 'args' || name === 'args2') return 'call';
  if (name === 'template') return name;
  if (OPAQUE.has(name)) return 'nothing';
  return LISTS.has(name) ? 'list' : 'object';
}

function hasKeys(value: unknown): value is Attributes {
  return (
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    !ArrayBuffer.isView(value)
  );
}
