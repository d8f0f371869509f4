export { migrate } from './migrate/migrate.js';
export type { MigrateOptions, MigrateResult, Note, Reason, Status } from './migrate/types.js';
export type { Figure } from './figure/types.js';
export { expandTransforms, type ExpandedTrace } from './model/transforms/expand.js';
export { invertTransforms } from './model/transforms/invert.js';
export type { Part } from './model/transforms/part.js';
export { registerTransform, transformSchema } from './model/transforms/registry.js';
export type { TransformModule } from './model/transforms/types.js';
