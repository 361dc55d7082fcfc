import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';

// The usual plugins pass over type-only imports and Svelte files, and those tangle a reader just as much.
const IMPORT = /(?:\bfrom|\bimport\(?)\s*'(\.[^'?]*)'/g;

const fileNamed = (specifier, importer) =>
  ['.ts', '']
    .map((ending) => resolve(dirname(importer), specifier + ending))
    .find((file) => existsSync(file) && statSync(file).isFile());

const known = new Map();

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const specifiers = [...readFileSync(file, 'utf8').matchAll(IMPORT)].map(([, specifier]) => specifier);
    known.set(file, { mtimeMs, files: specifiers.flatMap((specifier) => fileNamed(specifier, file) ?? []) });
  }
  return known.get(file).files;
}

/** The shortest chain of imports from `start` to `goal`, unless it lies through files that were tried. */
function chainBetween(start, goal, tried) {
  const chains = [[start]];
  for (const chain of chains) {
    const last = chain.at(-1);
    if (last === goal) return chain;
    if (!tried.has(last)) chains.push(...importsOf(last).map((next) => [...chain, next]));
    tried.add(last);
  }
  return undefined;
}

export default {
  meta: { type: 'problem', schema: [] },
  create({ filename, cwd, report }) {
    const tried = new Set();
    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration'({ source }) {
        const target = /^\.[^?]*$/.test(source?.value ?? '') && fileNamed(source.value, filename);
        // A component may nest itself, as a tree does.
        const chain = target && target !== filename && chainBetween(target, filename, tried);
        if (chain)
          report({
            node: source,
            message: `This import leads in a circle: ${chain.map((file) => relative(cwd, file)).join(' > ')}.`,
          });
      },
    };
  },
};
