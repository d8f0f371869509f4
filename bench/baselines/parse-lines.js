// The least that any tool must do with JSON Lines: read, parse, print and write each line.
import { readFileSync, writeFileSync } from 'node:fs';

const [input, output] = process.argv.slice(2);
const lines = readFileSync(input, 'utf8').trimEnd().split('\n');
writeFileSync(output, lines.map((line) => `${JSON.stringify(JSON.parse(line))}\n`).join(''));
