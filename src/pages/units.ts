import { dirname } from 'node:path';
import { containerByName } from '../formats/detect.js';
import { findFigures } from '../formats/find.js';
import { holdsBundle } from '../formats/inlined.js';
import { mayHoldFigures } from '../formats/page.js';
import { identityOf, type Input } from '../io/inputs.js';
import { isCopyOfPlotly, textOfFile } from './local-files.js';
import { mayBePage, pagesNear } from './neighbours.js';
import { filesNamedIn } from './references.js';

const INSTALLED = /(?:^|[\\/])(?:node_modules|bower_components)[\\/]/;

/** A file of a unit: of pages and the local files that they load, which are edited together. */
export interface UnitMember {
  path: string;
  /** The inputs that name it. A file without any is read, and never written. */
  inputs: Input[];
  /** For a page, the members that it loads. */
  loads?: UnitMember[];
}

/** The unit of each input that has one. Any other input stands alone. */
export async function unitsAmong(inputs: readonly Input[]): Promise<Map<Input, UnitMember[]>> {
  const readable = inputs.filter(({ problem }) => problem === undefined);
  const site = new Site(readable);
  for (const { path } of readable) if (mayBePage(path)) site.addPage(path);
  const scripts = readable.map(({ path }) => path).filter((path) => /\.[cm]?js$/i.test(path));
  if (scripts.some((path) => site.hasToDoWithPlotly(path)))
    for (const path of await pagesNear(scripts)) site.addPage(path);
  return new Map(
    site
      .units()
      .flatMap((unit) =>
        unit.flatMap(({ inputs }) => inputs.map((input) => [input, unit] as const)),
      ),
  );
}

class Site {
  readonly #members = new Map<string, UnitMember>();
  readonly #verdicts = new Map<string, boolean>();
  readonly #named = new Map<string, string[]>();
  /** The members that each one loads or is loaded by. */
  readonly #links = new Map<UnitMember, UnitMember[]>();

  constructor(inputs: readonly Input[]) {
    for (const input of inputs) this.#memberAt(input.path, input.identity).inputs.push(input);
  }

  addPage(path: string): void {
    const page = this.#memberAt(path);
    if (page.loads) return;
    const reached = new Set(filesNamedIn(page.path, page.path));
    for (const file of reached)
      for (const next of this.#namedInScript(file, page.path)) reached.add(next);
    const loaded = [...reached].filter((file) => this.hasToDoWithPlotly(file));
    page.loads = [...new Set(loaded.map((file) => this.#memberAt(file)))];
    for (const member of page.loads) {
      this.#link(page, member);
      this.#link(member, page);
    }
  }

  /** A script that all pages of a site load does not tie them, unless it is plotly.js, or holds or draws figures. */
  hasToDoWithPlotly(path: string): boolean {
    if (!this.#verdicts.has(path)) this.#verdicts.set(path, judge(path));
    return this.#verdicts.get(path)!;
  }

  /** In the order of the inputs. */
  units(): UnitMember[][] {
    const order = new Map([...this.#members.values()].map((member, at) => [member, at]));
    const units: UnitMember[][] = [];
    for (const first of this.#links.keys()) {
      const unit = new Set([first]);
      for (const member of unit) {
        for (const linked of this.#links.get(member)!) unit.add(linked);
        this.#links.delete(member);
      }
      units.push([...unit].sort((a, b) => order.get(a)! - order.get(b)!));
    }
    return units;
  }

  #namedInScript(script: string, page: string): string[] {
    const key = `${script}\0${dirname(page)}`;
    if (!this.#named.has(key)) this.#named.set(key, filesNamedIn(script, page));
    return this.#named.get(key)!;
  }

  #memberAt(path: string, identity = identityOf(path)): UnitMember {
    if (!this.#members.has(identity)) this.#members.set(identity, { path, inputs: [] });
    return this.#members.get(identity)!;
  }

  #link(from: UnitMember, to: UnitMember): void {
    if (!this.#links.get(from)?.push(to)) this.#links.set(from, [to]);
  }
}

function judge(path: string): boolean {
  const text = textOfFile(path);
  // A package manager owns the copies in its folder, and would put the old one back.
  if (holdsBundle(text)) return isCopyOfPlotly(text) && !INSTALLED.test(path);
  if (!mayHoldFigures(text)) return false;
  if (containerByName(path) === 'json') return findFigures(text, 'json').figures.length > 0;
  if (/plotly/i.test(text)) return true;
  const { figures, problems } = findFigures(text, 'script');
  return figures.length + problems.length > 0;
}
