import type { BigIntStats } from 'node:fs';
import type { Format } from '../formats/types.js';
import type { OpenDestination } from '../io/destinations.js';
import { causeOf } from '../io/errors.js';
import { Reader, type TextPiece } from '../io/pieces.js';
import { runsOf } from '../io/texts.js';
import type { UnitMember } from '../pages/units.js';
import type { Pending } from './backlog.js';
import { Delivery, type Reporter } from './delivery.js';
import { outcomeOfWhole } from './migrate-piece.js';
import { migrateUnit } from './migrate-unit.js';
import { failedOutcome, type PieceOutcome } from './outcome.js';
import type { Settings } from './settings.js';
import type { Tools } from './tools.js';

interface UnitPlan {
  settings: Settings;
  destination?: OpenDestination;
  reporter: Reporter;
}

interface WholeFile {
  piece: TextPiece & { container: Format };
  stats: BigIntStats;
}

/** Starts work on all files of a unit, and returns what is left to do once it is its turn. */
export async function startUnit(
  unit: UnitMember[],
  plan: UnitPlan,
  tools: Tools,
): Promise<Pending> {
  const { settings, destination, reporter } = plan;
  let files: WholeFile[];
  try {
    files = [];
    for (const { path } of unit) files.push(await readWhole(path));
  } catch (error) {
    const finish = async (): Promise<void> => {
      for (const { path } of unit.flatMap(({ inputs }) => inputs))
        await new Delivery(path, reporter).end(causeOf(error));
    };
    return { finish };
  }
  const work = outcomesOf(unit, files, settings, tools).catch((error) =>
    files.map(({ piece }) => failedOutcome(piece, 'read', causeOf(error))),
  );
  const finish = async (): Promise<void> => {
    const outcomes = await work;
    await Delivery.together(
      files.flatMap(({ piece, stats }, at) =>
        unit[at]!.inputs.map((input): [Delivery, TextPiece, PieceOutcome] => {
          const delivery = new Delivery(input.path, reporter);
          delivery.destination = destination?.(input, stats);
          return [delivery, piece, outcomes[at]!];
        }),
      ),
    );
  };
  return { finish, work, bytes: files.reduce((sum, { piece }) => sum + piece.bytes.length, 0) };
}

async function readWhole(path: string): Promise<WholeFile> {
  const reader = new Reader(path);
  for await (const piece of reader.pieces()) {
    const { container } = piece;
    if (container !== 'lines' && container !== 'unread')
      return { piece: { ...piece, container }, stats: reader.stats! };
  }
  throw new Error(`it is migrated together with ${path}, which cannot be read as one text`);
}

async function outcomesOf(
  unit: UnitMember[],
  files: WholeFile[],
  settings: Settings,
  tools: Tools,
): Promise<PieceOutcome[]> {
  const runs = files.map(({ piece }) => runsOf(piece)[0]!);
  const migrated = await migrateUnit(
    unit.map(({ path, inputs, loads }, at) => ({
      file: path,
      text: runs[at]!.text,
      encode: runs[at]!.encode,
      format: files[at]!.piece.container,
      isNamed: inputs.length > 0,
      loads: loads?.map((member) => unit.indexOf(member)),
    })),
    tools,
  );
  return Promise.all(
    unit.map(({ path }, at) => outcomeOfWhole(path, runs[at]!, migrated[at]!, settings)),
  );
}
