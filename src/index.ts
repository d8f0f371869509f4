export { migrate } from './migrate/migrate.js';
export type { MigrateOptions, MigrateResult, Note, Reason, Status } from './migrate/types.js';
export type { Figure } from './figure/types.js';
