// Bundles the package into dist/. Chunks are split so that a command loads only what it uses.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';

const workers = globSync('{bin,properties,src}/**/*-worker.ts');
const entryPoints = Object.entries({
  cli: 'bin/cli.ts',
  index: 'src/index.ts',
  properties: 'properties/index.ts',
  ...Object.fromEntries(workers.map((path) => [/([^/]+)\.ts$/.exec(path)[1], path])),
}).map(([out, path]) => ({ out, in: `./${path}` }));

/** Every command starts with yargs, whose many files take longer to load than Node to start. */
const onlyYargsBundled = {
  name: 'only-yargs-bundled',
  setup({ onResolve, onLoad }) {
    // It measures only our own help, which is ASCII, and its Unicode tables are slow to set up.
    onResolve({ filter: /^string-width$/ }, ({ path }) => ({ path, namespace: 'ascii' }));
    onLoad({ filter: /^/, namespace: 'ascii' }, () => ({
      contents: 'export default (text) => text.length;',
    }));
    onResolve({ filter: /^[@a-z]/ }, ({ path, importer }) => {
      const isBundled = path === 'yargs' || relative('.', importer).includes('node_modules');
      return isBundled ? undefined : { external: true };
    });
  },
};

rmSync('dist/chunks', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints,
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  plugins: [onlyYargsBundled],
  metafile: true,
  logLevel: 'warning',
});
writeFileSync('dist/cli.js.LICENSES.txt', licencesOf(Object.keys(metafile.inputs)));
await import('./build-runtime.js');

/** The licence of each package that these files belong to. */
function licencesOf(files) {
  const folders = files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  const notices = [...new Set(folders)].map((cwd) => {
    const { name, version } = JSON.parse(readFileSync(`${cwd}/package.json`, 'utf8'));
    const [licence] = globSync('licen[cs]e*', { cwd, caseSensitiveMatch: false });
    return `${name} ${version}\n\n${readFileSync(`${cwd}/${licence}`, 'utf8').trim()}\n`;
  });
  return ['cli.js includes these packages.\n', ...notices].join('\n---\n\n');
}
