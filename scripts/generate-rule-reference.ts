// Writes docs/rules.md.
import { writeFileSync } from 'node:fs';
import { REFERENCE_PATH, ruleReference } from './rule-reference.js';

writeFileSync(REFERENCE_PATH, await ruleReference());
