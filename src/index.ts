export { migrate } from './migrate/migrate.js';
export type { MigrateOptions, MigrateResult, Note, Reason, Status } from './migrate/types.js';
export type { Figure } from './figure/types.js';
export { expandTransforms, type ExpandedTrace } from './transforms/expand.js';
export { invertTransforms } from './transforms/invert.js';
export type { Part } from './transforms/part.js';
export { registerTransform, transformSchema } from './transforms/registry.js';
export type { TransformModule } from './transforms/types.js';
