// Reads and parses every file of a folder.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder] = process.argv.slice(2);
for (const name of readdirSync(folder)) JSON.parse(readFileSync(join(folder, name), 'utf8'));
