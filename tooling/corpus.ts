import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

// Not `new URL('..', import.meta.url)`, which Vite rewrites for tests in jsdom.
const root = resolve(fileURLToPath(import.meta.url), '../..');

/** Third-party test data. It is not part of this repository. */
export const corpusDir = resolve(root, process.env.FIELDSTREAM_CORPUS ?? '../shared/data');
export const hasCorpus = existsSync(corpusDir);

if (!hasCorpus) {
  const notice = `No test corpus at ${corpusDir}. Set FIELDSTREAM_CORPUS to its folder.`;
  if (process.env.CI) throw new Error(notice);
  console.warn(`${notice} Skipping the tests that need it.`);
}

/** The cases in a corpus file, or none without the corpus. Pair it with `skipIf(!hasCorpus)`. */
export function corpusCases<Case>(file: string): Case[] {
  return hasCorpus ? JSON.parse(readFileSync(resolve(corpusDir, file), 'utf8')) : [];
}
