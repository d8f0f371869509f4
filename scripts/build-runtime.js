// Bundles figshift/runtime and its calendars for browsers, as ES modules and for script tags.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const common = { bundle: true, platform: 'browser', target: 'es2022', logLevel: 'warning' };

// The library's licence asks for its notice in every copy.
const notice = `/*! Includes world-calendars, after Keith Wood's calendars.\n\n${readFileSync('node_modules/world-calendars/LICENSE')}*/`;

async function script(contents, outfile, banner) {
  const stdin = { contents, resolveDir: 'src/runtime' };
  const { outputFiles } = await build({ ...common, stdin, minify: true, write: false });
  // These are inlined in pages of any encoding, and esbuild escapes nothing in regular expressions.
  const escape = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(outfile, `${banner}\n${outputFiles[0].text.replace(/[\x80-\uffff]/g, escape)}`);
}

mkdirSync('dist', { recursive: true });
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
    "import { withTransforms } from './index.ts'; import { install } from './install.ts'; Object.assign((globalThis.figshift ??= {}), { withTransforms, install });",
    'dist/runtime.min.js',
    '/*! figshift runtime */',
  ),
  script(
    "import calendars from './calendars.ts'; (globalThis.figshift ??= {}).calendars = calendars;",
    'dist/runtime-calendars.min.js',
    notice,
  ),
]);
