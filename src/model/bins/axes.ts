// An old name, until its importers have moved to src/model/axis.
export { hasCategories } from '../axis/resolved.js';
