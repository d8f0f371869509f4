import type { Rule } from '../types.js';
import { autobin } from './autobin.js';
import { oldHistogramTypes } from './old-types.js';

export const BIN_RULES: readonly Rule[] = [oldHistogramTypes, autobin];
