// Reads every file under a folder as text. With "parse", also parses each as JSON.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder, parse] = process.argv.slice(2);
for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
  const text = entry.isFile() && readFileSync(join(entry.parentPath, entry.name), 'utf8');
  if (text && parse) JSON.parse(text);
}
