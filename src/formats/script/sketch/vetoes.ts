// The reasons why a change that the rules ask for is not written into the code.
import { contains, type Locate, type Span } from '../../edits.js';
import type { Flow } from '../flow/flow.js';
import type { ThingPart, Thing } from '../flow/heap.js';
import type { Node } from '../nodes.js';
import { partsIn, siteOf, type Change, type Spelling } from './changes.js';
import { STAND_IN } from './shapes.js';
import { hasTagBetweenMembers, namesReadBy, spotOf } from './spots.js';

export interface Surroundings {
  flow: Flow;
  locate: Locate;
  /** The code that relies on a member, or on a whole object, as it is. */
  reliances: Map<ThingPart | Thing, Node>;
  /** What is shown to get to plotly.js. */
  reached: Set<Thing>;
  /** The expressions in a template's attributes, where a quotation mark could end the attribute. */
  attributes: Span[];
}

const NOT_WRITTEN_OUT = 'it is not written out where an edit could be made';
const MAY_HAVE_MORE = 'its object gets members from elsewhere, which may bear on it';

export function vetoOf(
  change: Change,
  isAgreed: boolean,
  around: Surroundings,
): string | undefined {
  const { entry, holder, key } = change;
  const relying = (entry ? [entry.part!] : holder.sources)
    .map((site) => around.reliances.get(site))
    .find(Boolean);
  if (relying)
    return `line ${around.locate(relying.start).line} reads it, declares its type or passes it to other code`;
  if (!isAgreed) {
    const isTitle =
      /(?:^|\.)title$/.test(key) && entry?.part!.value.things.some(({ isText }) => !isText);
    return isTitle
      ? 'it may be text or an object'
      : 'the edit depends on what is computed, or on which plot it is used for';
  }
  return vetoOfOpenObject(change) ?? vetoOfValue(change, around) ?? vetoOfPlace(change, around);
}

/** Beside members that are not known, a value may only take another form or move into a neighbour. */
function vetoOfOpenObject({ entry, holder, key, to, isDropped }: Change): string | undefined {
  const isNewKey = to !== undefined && (!entry || to.key !== key);
  if (isNewKey && holder.entries.has(to.key)) return `${to.key} beside it has to stay as it is`;
  const takesIn = partsIn(to?.spelling).some((part) => part !== entry?.part);
  if (takesIn && (entry ?? holder).mayBeReplaced) return MAY_HAVE_MORE;
  if (!holder.isOpen) return undefined;
  // A longer path in a call's argument sets what the shorter one did.
  const isLongerPath = to?.key.includes('.') && 'part' in to.spelling;
  return (isNewKey && !isLongerPath) || (isDropped && !to) ? MAY_HAVE_MORE : undefined;
}

function vetoOfValue(change: Change, { flow, attributes }: Surroundings): string | undefined {
  const { entry, to, isDropped } = change;
  const spot = isDropped && spotOf(entry!.part!, flow.syntax);
  if (spot && namesReadBy(spot.value, flow.syntax)?.length !== 0) return 'its value is computed';
  const constants = JSON.stringify(to ? constantsIn(to.spelling) : []);
  if (constants.includes(STAND_IN)) return 'the edit depends on what is computed';
  const node = siteOf(change)!.node!;
  const isQuoted = constants.includes('"') && attributes.some((span) => contains(span, node));
  return isQuoted ? NOT_WRITTEN_OUT : undefined;
}

function constantsIn(spelling: Spelling): unknown[] {
  if ('part' in spelling) return [];
  if ('constant' in spelling) return [spelling.constant];
  return spelling.members.flatMap(([key, inner]) => [
    ...(key === STAND_IN ? [key] : []),
    ...constantsIn(inner),
  ]);
}

function vetoOfPlace(change: Change, { flow, reached }: Surroundings): string | undefined {
  const { entry, holder, key, to } = change;
  const { syntax } = flow;
  const part = entry?.part;
  const node = siteOf(change)!.node!;
  const home = part ? syntax.parentOf(node)! : node;
  const spot = part && spotOf(part, syntax);
  if (part && (!spot || (to ? to.key !== key && !spot.key : spot.form !== 'property')))
    return NOT_WRITTEN_OUT;
  if (!part && home.type !== 'ObjectExpression' && key !== 'layout') return NOT_WRITTEN_OUT;
  if (part && flow.targets.get(part)?.things.some((thing) => !reached.has(thing)))
    return 'the same line sets it on objects that are not shown to get to plotly.js';
  const others = partsIn(to?.spelling).filter((other) => other !== part);
  const isInPlace = part && to?.key === key && others.length === 0;
  const isCut =
    spot && !spot.value.type.endsWith('Literal') && syntax.isServerControlled(spot.value);
  if (isCut || (!isInPlace && hasTagBetweenMembers(home, syntax)))
    return 'the server decides which of the code around it is sent';
  return others.every((other) => canMove(other, node, holder, flow))
    ? undefined
    : 'what belongs in it is written elsewhere';
}

/** An expression may move within its object, or to where its variables mean the same. */
function canMove(
  part: ThingPart,
  destination: Node,
  { sources }: Change['holder'],
  { syntax, variables }: Flow,
): boolean {
  const spot = spotOf(part, syntax);
  if (!spot || (destination.type === 'ObjectExpression' && sources.length > 1)) return false;
  if (spot.form === 'property' && contains(syntax.parentOf(part.node!)!, destination)) return true;
  return !!namesReadBy(spot.value, syntax)?.every((use) => {
    const name = syntax.textOf(use);
    const variable = variables.named(name, use);
    return (
      variable === variables.named(name, destination) &&
      variable.definitions.length < 2 &&
      use.start < destination.start
    );
  });
}
