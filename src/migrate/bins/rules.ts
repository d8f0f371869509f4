import type { Rule } from '../types.js';

export const BIN_RULES: readonly Rule[] = [];
