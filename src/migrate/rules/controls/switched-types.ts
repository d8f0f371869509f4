import { cached } from '../../../figure/collections.js';
import { controlsOf, hasControls } from '../../../figure/controls.js';
import { InvalidCall } from '../../../figure/edit.js';
import { getOwn } from '../../../figure/path.js';
import { objectsIn, typeOf, type Figure } from '../../../figure/types.js';
import { applyCall } from '../../../model/plot/apply.js';
import type { MinorScope, Rule, RuleContext, Scope } from '../../types.js';
import { workingCopyOf } from '../../working-copy.js';
import { updatesOf } from '../shared/updates.js';

/** Each takes as long as a migration, and a figure can have a menu for every trace. */
const MOST_SWITCHES = 20;

/** What another rule has to say of a figure. */
interface Finding {
  path: string;
  message: string;
  scope: Scope | MinorScope | undefined;
  isReason: boolean;
}

/** `rules` are those that go by the types of traces and axes, which they take from the first drawing. */
export function switchedTypes(rules: readonly Rule[]): Rule {
  return {
    name: 'switched-types',
    description:
      "Asks the rules for labels, colours and hover again for each button or slider step that gives a trace or an axis another `type`, such as `'contour'` or `'log'`. What they find only there is reported, with that control.",
    sign: { name: /^args2?$/ },
    example: {
      from: '1',
      figure: {
        data: [{ mode: 'text', y: [10, 300], texttemplate: '%{y}' }],
        layout: {
          updatemenus: [{ buttons: [{ method: 'relayout', args: ['yaxis.type', 'log'] }] }],
        },
      },
    },
    matches: (figure, { from, to }) =>
      from !== to && hasControls(figure) && switchesOf(figure).length > 0,
    apply(figure, context) {
      const asked = rules.filter(({ name }) => !context.options.skip?.includes(name));
      const known = new Set(findingsIn(figure, asked, context).map(keyOf));
      const switches = switchesOf(figure);
      const beyond = switches[MOST_SWITCHES]?.steps[0];
      if (beyond)
        context.warn(
          beyond,
          `only the first ${MOST_SWITCHES} switches of type are checked; --verify draws all`,
        );
      for (const { switched, steps } of switches.slice(0, MOST_SWITCHES)) {
        for (const finding of findingsIn(switched, asked, context)) {
          if (known.has(keyOf(finding))) continue;
          const [path, message] = [steps[0]!, `after this, at ${finding.path}: ${finding.message}`];
          const scope = finding.scope && { ...finding.scope, steps, values: undefined };
          if (finding.isReason) context.differs({ path, message, scope: scope! });
          else context.warn(path, message, scope as MinorScope | undefined);
        }
      }
    },
  };
}

const keyOf = ({ path, message }: Finding): string => `${path} ${message}`;

/** The figure under each other set of types that one click gives it, with the controls that do. */
function switchesOf(figure: Figure): { switched: Figure; steps: string[] }[] {
  const setting = [
    ...updatesOf(figure, ['trace'], ['type']),
    ...updatesOf(figure, ['layout', /axis\d*$/], ['type']),
  ];
  const owners = new Set(setting.map(({ path }) => path.replace(/\.args2?\b.*/, '')));
  const byTypes = new Map<string, { switched: Figure; steps: string[] }>();
  for (const { path } of controlsOf(figure).filter(({ path }) => owners.has(path))) {
    const switched = afterClick(figure, path);
    cached(byTypes, typesIn(switched), () => ({ switched, steps: [] })).steps.push(path);
    // One may be the figure's own, and one more tells that there are too many.
    if (byTypes.size > MOST_SWITCHES + 1) break;
  }
  byTypes.delete(typesIn(figure));
  return [...byTypes.values()];
}

function afterClick(figure: Figure, path: string): Figure {
  try {
    return applyCall(figure, { method: 'press', args: [path] });
  } catch (error) {
    if (error instanceof InvalidCall) return figure;
    throw error;
  }
}

function typesIn({ data, layout }: Figure): string {
  const typeIn = (part: unknown): unknown[] =>
    typeof part === 'object' && part !== null && !Array.isArray(part)
      ? Object.entries(part).flatMap(([name, inner]) => {
          if (/axis\d*$/.test(name))
            return getOwn(inner, 'type') ? [name, getOwn(inner, 'type')] : [];
          return /^(polar|scene)\d*$/.test(name) ? typeIn(inner) : [];
        })
      : [];
  return JSON.stringify([objectsIn(data).map(([, trace]) => typeOf(trace)), typeIn(layout)]);
}

/** An edit that only the switched figure needs cannot be made, so it counts as a difference. */
function findingsIn(figure: Figure, rules: readonly Rule[], context: RuleContext): Finding[] {
  const findings: Finding[] = [];
  const traces = [...figure.data.keys()];
  const noting: RuleContext = {
    ...context,
    edited: (path, message) =>
      void findings.push({
        path,
        message: `it is drawn as before only if this is ${message}`,
        scope: { aspects: ['points', 'style', 'text', 'hover', 'axes', 'error'], traces },
        isReason: true,
      }),
    differs: ({ path, message, scope }) =>
      void findings.push({ path, message, scope, isReason: true }),
    warn: (path, message, scope) => void findings.push({ path, message, scope, isReason: false }),
  };
  const copy = workingCopyOf(figure);
  for (const rule of rules) if (rule.matches(copy, noting)) rule.apply(copy, noting);
  return findings;
}
