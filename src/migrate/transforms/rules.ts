import type { Rule } from '../types.js';
import { sharedColumns } from './shared-columns.js';
import { transforms } from './transforms.js';

export const TRANSFORM_RULES: readonly Rule[] = [sharedColumns, transforms];
