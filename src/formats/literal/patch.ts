import { cached } from '../../figure/collections.js';
import { deepEqual } from '../../figure/equal.js';
import { isAttributes, type Attributes } from '../../figure/types.js';
import { applyEdits, insertAt, type Edit } from '../edits.js';
import { align } from './align.js';
import { editEntries, keepingComments, type NewEntries } from './entries.js';
import { Printer } from './print.js';
import { storable } from './storable.js';
import { breaksLine, entriesOf, PLAIN, styleOf, type Style } from './style.js';
import type { Dictionary, List, Literal, Member, Alias, SourceText } from './types.js';

/** Where a literal stands. */
interface Setting {
  key: string;
  style: Style;
  /** The edits are for a copy of the literal, so they must not reach the variables it refers to. */
  copying: boolean;
}

/** Works out the smallest edits that make the literals of one figure spell new values. */
export class Patcher {
  readonly #printer: Printer;
  /** Each group of a trace is a copy of it, and asks the same of its long lists. */
  readonly #columns = new Map<List, boolean>();

  constructor(
    private readonly roots: readonly Literal[],
    private readonly source: SourceText,
  ) {
    this.#printer = new Printer(roots, source);
  }

  edits(node: Literal, value: unknown): Edit[] {
    const setting = { key: '', style: this.#outerStyle(), copying: false };
    return keepingComments(this.#patch(node, value, setting), this.source);
  }

  /** A value that has no literal yet, on one line. */
  print(value: unknown): string {
    return this.#printer.value(value, '', this.#outerStyle());
  }

  #outerStyle(): Style {
    let node = this.roots[0];
    while (node?.kind === 'list' || (node?.kind === 'reference' && !node.embedded)) {
      node = node.kind === 'list' ? node.items[0] : node.target;
    }
    if (node?.kind !== 'dictionary') return PLAIN;
    const style = styleOf(node, this.source.text, PLAIN);
    return breaksLine(style.gap) ? { ...style, gap: ' ' } : style;
  }

  #patch(node: Literal, value: unknown, setting: Setting): Edit[] {
    if (node.kind === 'reference') return this.#reference(node, value, setting);
    // A copy of an equal value may still refer to a variable that the original's edits change.
    const mayRefer = setting.copying && this.source.dialect === 'script' && node.kind !== 'scalar';
    if (!mayRefer && deepEqual(node.value, value)) return [];
    if (node.kind === 'dictionary' && isAttributes(value) && node.members.length > 0) {
      return this.#dictionary(node, value, this.#inside(node, setting));
    }
    if (node.kind === 'list' && Array.isArray(value) && node.items.length > 0) {
      return this.#list(node, value, this.#inside(node, setting));
    }
    return deepEqual(node.value, value) ? [] : this.#replace(node, value, setting);
  }

  #inside(node: List | Dictionary, setting: Setting): Setting {
    return { ...setting, style: styleOf(node, this.source.text, setting.style) };
  }

  #replace({ start, end }: Literal, value: unknown, { key, style }: Setting): Edit[] {
    return [{ start, end, text: this.#printer.value(value, key, style) }];
  }

  #reference(node: Alias, value: unknown, setting: Setting): Edit[] {
    const isSame = deepEqual(node.value, value);
    if (!node.editable) return isSame ? [] : this.#replace(node, value, setting);
    if (setting.copying) return this.#replace(node, value, setting);
    if (isSame) return [];
    if (!node.embedded) {
      return this.#patch(node.target, value, { ...setting, style: this.#outerStyle() });
    }
    const { source, lift } = node.embedded;
    const patcher = new Patcher([node.target], source);
    return lift(patcher.edits(node.target, storable(value, source.dialect)));
  }

  #list(node: List, values: unknown[], setting: Setting): Edit[] {
    const { key, style } = setting;
    const holdsColumn = cached(this.#columns, node, () => isColumn(node));
    if (holdsColumn && (setting.copying || !this.#hasComments(node))) {
      if (deepEqual(node.value, values)) return [];
      const text = this.#printer.column(values, node, key, style);
      return [{ start: node.start, end: node.end, text }];
    }
    const origins = align(node.value, values);
    const edits: Edit[][] = [];
    const plan = origins.map((origin, at) => {
      const item = node.items[origin]!;
      if (origin === origins[at - 1]) return this.#copy(item, values[at], setting);
      edits.push(this.#patch(item, values[at], setting));
      return origin;
    });
    return [...edits.flat(), ...this.#arrange(node, plan, style)];
  }

  /** The text of `model`, edited to spell `value`. */
  #copy(model: Literal, value: unknown, setting: Setting): string {
    const edits = this.#patch(model, value, { ...setting, copying: true });
    return applyEdits(this.source.text, edits, model);
  }

  #dictionary(node: Dictionary, value: Attributes, setting: Setting): Edit[] {
    const { style } = setting;
    const added = new Set(Object.keys(value).filter((key) => !Object.hasOwn(node.value, key)));
    const counting = new Map(node.members.map((member) => [member.key, member]));
    const edits: Edit[][] = [];
    const plan: NewEntries = [];
    for (const [index, member] of node.members.entries()) {
      const key = Object.hasOwn(value, member.key) ? member.key : renamed(member, added, value);
      if (key === undefined) {
        // `title` takes the place of `titlefont`.
        const heir = [...added].find((name) => member.key.startsWith(name));
        if (heir !== undefined && added.delete(heir))
          plan.push(this.#printer.member(heir, value[heir], style));
        continue;
      }
      plan.push(index);
      added.delete(key);
      if (key !== member.key || counting.get(key) === member) {
        edits.push(this.#member(member, key, value[key], setting));
      }
    }
    for (const key of added) plan.push(this.#printer.member(key, value[key], style));
    return [...edits.flat(), ...this.#arrange(node, plan, style)];
  }

  #member(member: Member, key: string, value: unknown, setting: Setting): Edit[] {
    const { start, keyEnd, node } = member;
    const edits = this.#patch(node, value, { ...setting, key });
    const isShorthand = node.start === start;
    if (key === member.key && !(isShorthand && edits.some((edit) => edit.start === start))) {
      return edits;
    }
    const text = this.#printer.key(key, setting.style);
    return [isShorthand ? insertAt(start, `${text}: `) : { start, end: keyEnd, text }, ...edits];
  }

  #arrange(node: List | Dictionary, plan: NewEntries, { gap }: Style): Edit[] {
    const isSame = plan.length === entriesOf(node).length && plan.every((step, at) => step === at);
    return isSame ? [] : editEntries(node, plan, gap, this.source.text);
  }

  #hasComments({ start, end }: Literal): boolean {
    return this.source.comments.some((comment) => start < comment.start && comment.start < end);
  }
}

/** A list of scalars, or of rows of scalars. */
function isColumn({ items }: List): boolean {
  return items.every((item) => item.kind === 'scalar' || (item.kind === 'list' && isColumn(item)));
}

/** The new key that took over a member's value, if there is one. */
function renamed({ node }: Member, added: Set<string>, value: Attributes): string | undefined {
  for (const key of added) if (deepEqual(node.value, value[key])) return key;
  return undefined;
}
