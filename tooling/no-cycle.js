// An ESLint rule against import cycles. Unlike import-x's, it counts imports of types too: they tie
// two files together for a reader just as much.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const ENDINGS = ['.ts', '.tsx', '/index.ts', ''];

/** The files that `text` imports by a relative path. Between packages, directions are fixed. */
function importsIn(file, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    if (!fileName.startsWith('.')) return [];
    const candidates = ENDINGS.map((ending) => resolve(dirname(file), fileName) + ending);
    const target = candidates.find((path) => /\.(tsx?|m?js)$/.test(path) && existsSync(path));
    return target ? [{ target, pos }] : [];
  });
}

/** By a file's text as well as its name, since an editor keeps ESLint running. */
const known = new Map();

function importsOf(file) {
  const text = readFileSync(file, 'utf8');
  if (known.get(file)?.text !== text) known.set(file, { text, imports: importsIn(file, text) });
  return known.get(file).imports;
}

/** A chain of imports that leads from `file` to `goal`, if there is one. */
function chainTo(goal, file, seen) {
  if (file === goal) return [goal];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const { target } of importsOf(file)) {
    const rest = chainTo(goal, target, seen);
    if (rest) return [file, ...rest];
  }
}

export const noCycle = {
  meta: { type: 'problem', messages: { cycle: 'This import leads back here: {{chain}}.' } },
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      const seen = new Set();
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const files = chainTo(filename, target, seen);
        if (!files) continue;
        const chain = files.map((file) => relative(dirname(filename), file)).join(' → ');
        report({ loc: sourceCode.getLocFromIndex(pos), messageId: 'cycle', data: { chain } });
      }
    },
  }),
};
