import type { Rule } from '../types.js';

export const ATTRIBUTE_RULES: readonly Rule[] = [];
