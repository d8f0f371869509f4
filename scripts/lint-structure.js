// ESLint rules on the tree as a whole. Type imports count, which the usual plugins pass over.
import { readFileSync } from 'node:fs';
import { posix, relative, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import ts from 'typescript';

const EXPORT = /^export (?:async |abstract )?(?:function\*?|const|class|interface|type) (\w+)/gm;

const sources = new Map(
  globSync('{bin,properties,src}/**/*.ts').map((file) => [file, readFileSync(file, 'utf8')]),
);

/** Each relative import, as an edge between the two files or folders that are siblings. */
function edgesOf(file, text) {
  const imports = ts.preProcessFile(text).importedFiles;
  return imports
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => {
      const target = posix.join(posix.dirname(file), fileName).replace(/\.js$/, '.ts');
      const [here, there] = [file.split('/'), target.split('/')];
      const depth = here.findIndex((name, at) => name !== there[at]) + 1;
      return { from: here.slice(0, depth).join('/'), to: there.slice(0, depth).join('/'), pos };
    });
}

const importsOf = new Map();
const exportersOf = new Map();
for (const [file, text] of sources) {
  for (const { from, to } of edgesOf(file, text)) {
    importsOf.set(from, (importsOf.get(from) ?? new Set()).add(to));
  }
  for (const [, name] of text.matchAll(EXPORT)) {
    exportersOf.set(name, (exportersOf.get(name) ?? new Set()).add(file));
  }
}

/** The shortest chain of imports, if there is one. */
function chainBetween(start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [node, chain] of chains) {
    for (const next of importsOf.get(node) ?? []) {
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return chains.get(end);
}

/** `check` gives an offset and a message for each problem of a file. */
const rule = (check) => ({
  create: (context) => ({
    Program() {
      const file = relative('.', context.filename).replaceAll(sep, '/');
      for (const [offset, message] of check(file, context.sourceCode.text)) {
        context.report({ loc: context.sourceCode.getLocFromIndex(offset), message });
      }
    },
  }),
});

export default {
  rules: {
    'no-circle': rule((file, text) =>
      edgesOf(file, text).flatMap(({ from, to, pos }) => {
        const back = chainBetween(to, from);
        return back ? [[pos, `Imports run in a circle: ${[from, ...back].join(' → ')}`]] : [];
      }),
    ),
    'one-meaning': rule((file, text) =>
      [...text.matchAll(EXPORT)].flatMap(({ 1: name, index }) => {
        const others = [...(exportersOf.get(name) ?? [])].filter((other) => other !== file);
        return others.length > 0 ? [[index, `${others[0]} exports ${name} too`]] : [];
      }),
    ),
  },
};
