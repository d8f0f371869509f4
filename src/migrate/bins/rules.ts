import type { Rule } from '../types.js';
import { autobin } from './autobin.js';

export const BIN_RULES: readonly Rule[] = [autobin];
