import { readFileSync } from 'node:fs';

const INDEX = new URL('./src/styles.css', import.meta.url);
const IMPORT = /^@import '(.+)' layer\((.+)\);$/gm;

/** The kit's stylesheet as one file: `src/styles.css`, with each import written out in its layer. */
export function bundleStyles() {
  return readFileSync(INDEX, 'utf8').replace(IMPORT, (_, file, layer) => {
    const rules = readFileSync(new URL(file, INDEX), 'utf8');
    return `@layer ${layer} {\n${rules.replace(/^(?=.)/gm, '  ')}}\n`;
  });
}
