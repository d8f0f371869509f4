import { ATTRIBUTE_RULES } from './attributes/rules.js';
import { BIN_RULES } from './bins/rules.js';
import { TRANSFORM_RULES } from './transforms/rules.js';
import type { Rule } from './types.js';

/**
 * Every rule, in the order they run: retired attributes, while trace indices are still the user's;
 * then transforms, which multiply traces; then bins, which depend on the traces that result.
 */
export const RULES: readonly Rule[] = [...ATTRIBUTE_RULES, ...TRANSFORM_RULES, ...BIN_RULES];
