// Bundles figshift/runtime and its calendars for browsers, as ES modules and for script tags.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';

const common = { bundle: true, platform: 'browser', target: 'es2022', logLevel: 'warning' };

// The library's licence asks for its notice in every copy.
const notice = `/*! Includes world-calendars, after Keith Wood's calendars.\n\n${readFileSync('node_modules/world-calendars/LICENSE')}*/`;

const script = (contents, outfile, more) =>
  build({
    ...common,
    stdin: { contents, resolveDir: 'src/runtime' },
    minify: true,
    outfile,
    ...more,
  });

await Promise.all([
  build({
    ...common,
    entryPoints: {
      runtime: 'src/runtime/index.ts',
      'runtime-calendars': 'src/runtime/calendars.ts',
    },
    format: 'esm',
    packages: 'external',
    minify: true,
    sourcemap: true,
    outdir: 'dist',
  }),
  script(
    "import { withTransforms } from './index.ts'; (globalThis.figshift ??= {}).withTransforms = withTransforms;",
    'dist/runtime.min.js',
    { banner: { js: '/*! figshift runtime */' } },
  ),
  script(
    "import calendars from './calendars.ts'; (globalThis.figshift ??= {}).calendars = calendars;",
    'dist/runtime-calendars.min.js',
    { banner: { js: notice } },
  ),
]);
