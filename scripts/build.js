// Bundles the package into dist/. Chunks are split so that a command loads only what it uses.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';

const workers = globSync('{bin,properties,src}/**/*-worker.ts');
const entryPoints = Object.entries({
  cli: 'bin/cli.ts',
  index: 'src/index.ts',
  properties: 'properties/index.ts',
  ...Object.fromEntries(workers.map((path) => [/([^/]+)\.ts$/.exec(path)[1], path])),
}).map(([out, path]) => ({ out, in: `./${path}` }));

rmSync('dist/chunks', { recursive: true, force: true });
await build({
  entryPoints,
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
});
await import('./build-runtime.js');
