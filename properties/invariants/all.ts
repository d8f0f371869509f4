import type { Invariant } from '../types.js';
import { arraysStayAligned } from './arrays-stay-aligned.js';
import { barsStack } from './bars-stack.js';
import { callsEndAsFreshPlot } from './calls-end-as-fresh-plot.js';
import { dataNotMutated } from './data-not-mutated.js';
import { deletingRestoresAutomatic } from './deleting-restores-automatic.js';
import { drawsReference } from './draws-reference.js';
import { endsAreIndependent } from './ends-are-independent.js';
import { filterAndComplementPartitionRows } from './filter-and-complement-partition-rows.js';
import { firstExplicitSizeWins } from './first-explicit-size-wins.js';
import { firstExplicitStartSetsGrid } from './first-explicit-start-sets-grid.js';
import { groupBinsMatch } from './group-bins-match.js';
import { groupBinsPoolSamples } from './group-bins-pool-samples.js';
import { groupsAreIndependent } from './groups-are-independent.js';
import { groupsPartitionRows } from './groups-partition-rows.js';
import { indicesAndUidsStable } from './indices-and-uids-stable.js';
import { legendKeepsBins } from './legend-keeps-bins.js';
import { migrationIsIdempotent } from './migration-is-idempotent.js';
import { migrationKeepsDrawing } from './migration-keeps-drawing.js';
import { migrationLeavesNoLegacy } from './migration-leaves-no-legacy.js';
import { nbinsYieldsToSize } from './nbins-yields-to-size.js';
import { resolvedBinsAsDrawn } from './resolved-bins-as-drawn.js';
import { restyleAddressesInput } from './restyle-addresses-input.js';
import { restyleAutobinFalseFreezes } from './restyle-autobin-false-freezes.js';
import { restyleAutobinTrueResets } from './restyle-autobin-true-resets.js';
import { samplesCountedOnce } from './samples-counted-once.js';
import { sizeEditOnAnyTrace } from './size-edit-on-any-trace.js';
import { storedAutobinRetires } from './stored-autobin-retires.js';
import { transformsDrawReference } from './transforms-draw-reference.js';
import { transformsKeepInput } from './transforms-keep-input.js';

/** In the order in which they are reported: bins, then calls, transforms and the migrator. */
export const INVARIANTS: readonly Invariant[] = [
  groupBinsMatch,
  firstExplicitSizeWins,
  firstExplicitStartSetsGrid,
  endsAreIndependent,
  nbinsYieldsToSize,
  samplesCountedOnce,
  groupBinsPoolSamples,
  groupsAreIndependent,
  sizeEditOnAnyTrace,
  legendKeepsBins,
  barsStack,
  dataNotMutated,
  storedAutobinRetires,
  restyleAutobinTrueResets,
  restyleAutobinFalseFreezes,
  resolvedBinsAsDrawn,
  deletingRestoresAutomatic,
  callsEndAsFreshPlot,
  drawsReference,
  groupsPartitionRows,
  filterAndComplementPartitionRows,
  arraysStayAligned,
  indicesAndUidsStable,
  restyleAddressesInput,
  transformsKeepInput,
  transformsDrawReference,
  migrationKeepsDrawing,
  migrationIsIdempotent,
  migrationLeavesNoLegacy,
];
