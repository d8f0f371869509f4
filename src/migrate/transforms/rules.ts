import type { Rule } from '../types.js';

export const TRANSFORM_RULES: readonly Rule[] = [];
