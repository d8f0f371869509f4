import { Backlog, type Pending } from './backlog.js';
import { Delivery, type Reporter } from './delivery.js';
import type { OpenDestination } from '../io/destinations.js';
import { causeOf } from '../io/errors.js';
import type { Input } from '../io/inputs.js';
import type { Settings } from './settings.js';
import { mayBeLines, Reader } from '../io/pieces.js';
import type { UnitMember } from '../pages/units.js';
import { openPool, type Pool } from './pool.js';
import { inShard } from './shard.js';

export interface Batch {
  inputs: readonly Input[];
  settings: Settings;
  jobs: number;
  destination?: OpenDestination;
  reporter: Reporter;
}

/** Few enough to share out a short file when each figure takes a tenth of a second to draw. */
const LINES_PER_VERIFIED_PIECE = 4;
const ROOM_FOR_A_FILE = 8 * 2 ** 20;

/** Migrates the inputs. Pieces are read ahead for the pool, but written and reported in order. */
export async function run(plan: Batch): Promise<void> {
  const units = await unitsFor(plan.inputs);
  const pool = await openPool(plan.settings, plan.jobs);
  const backlog = new Backlog(plan.jobs, pool.capacity);
  // Only a destination needs a piece's bytes later, by when the next file may have been read.
  const keepsBytes = plan.destination && pool.capacity > 1;
  const room = keepsBytes ? undefined : Buffer.allocUnsafeSlow(ROOM_FOR_A_FILE);
  try {
    for (const [position, input] of plan.inputs.entries()) {
      const unit = units?.get(input);
      const steps = unit
        ? stepsForUnit(unit, input, position, plan, pool)
        : stepsFor(input, position, plan, pool, room);
      for await (const step of steps) {
        backlog.add(step);
        while (backlog.isDue) await backlog.finishFirst();
      }
    }
    while (!backlog.isEmpty) await backlog.finishFirst();
  } finally {
    await pool.close();
  }
}

/** JSON alone ties no files together, and a run over it must not wait for the code that finds out. */
async function unitsFor(inputs: readonly Input[]): Promise<Map<Input, UnitMember[]> | undefined> {
  if (inputs.every(({ path }) => mayBeLines(path) || path.endsWith('.ipynb'))) return undefined;
  return (await import('../pages/units.js')).unitsAmong(inputs);
}

/** A unit is one step, in the place and the shard of its first input. */
async function* stepsForUnit(
  unit: UnitMember[],
  input: Input,
  position: number,
  plan: Batch,
  pool: Pool,
): AsyncGenerator<Pending> {
  if (input !== unit[0]!.inputs[0] || !inShard(position, plan.settings.shard)) return;
  yield (await import('./run-unit.js')).startUnit(unit, plan, pool.tools);
}

/** Starts work on each piece of an input, and yields what is left to do once it is its turn. */
async function* stepsFor(
  input: Input,
  position: number,
  plan: Batch,
  pool: Pool,
  room: Buffer | undefined,
): AsyncGenerator<Pending> {
  const { shard, verify } = plan.settings;
  let isOwn = inShard(position, shard);
  // Every shard takes its own lines of JSON Lines.
  if (!isOwn && !mayBeLines(input.path)) return;

  const delivery = new Delivery(input.path, plan.reporter);
  try {
    if (input.problem !== undefined) throw new Error(input.problem);
    const reader = new Reader(input.path, room);
    delivery.destination = plan.destination?.(input, reader.stats!);
    for await (const piece of reader.pieces(verify ? LINES_PER_VERIFIED_PIECE : undefined)) {
      isOwn ||= piece.line !== undefined;
      if (!isOwn) return;
      const outcome = pool.run(piece);
      const finish = async (): Promise<void> => delivery.add(piece, await outcome);
      yield { finish, work: outcome, bytes: piece.bytes.length };
      if (piece.container === 'unread' && !plan.destination) break;
    }
    yield { finish: () => delivery.end() };
  } catch (error) {
    if (isOwn) yield { finish: () => delivery.end(causeOf(error)) };
  }
}
