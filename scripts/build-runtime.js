// Bundles figshift/runtime and its calendars for browsers, as ES modules and for script tags.
// With Rolldown, whose output is a kilobyte smaller than esbuild's once it is gzipped.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';

// The library's licence asks for its notice in every copy.
const notice = `/*! Includes world-calendars, after Keith Wood's calendars.\n\n${readFileSync('node_modules/world-calendars/LICENSE')}*/`;

function bundle(entry, output, external) {
  return build({
    input: `src/runtime/${entry}.ts`,
    platform: 'browser',
    transform: { target: 'es2022' },
    external,
    output: { minify: true, ...output },
  });
}

function asModule(entry, file) {
  return bundle(entry, { file, format: 'esm', sourcemap: true }, ['world-calendars']);
}

/** These are inlined in pages of any encoding, so they are ASCII, and cannot end a CDATA section. */
async function asScript(entry, file, postBanner) {
  const { output } = await bundle(entry, { file, format: 'iife', strict: true, postBanner });
  const escape = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const code = output[0].code.replace(/[\x80-\uffff]/g, escape).replaceAll(']]>', ']] >');
  writeFileSync(file, `${code.trimEnd()}\n`);
}

await Promise.all([
  asModule('index', 'dist/runtime.js'),
  asModule('calendars', 'dist/runtime-calendars.js'),
  asScript('global', 'dist/runtime.min.js', '/*! figshift runtime */'),
  asScript('global-calendars', 'dist/runtime-calendars.min.js', notice),
]);
