import { fileURLToPath } from 'node:url';
import base from '../tsconfig.base.json' with { type: 'json' };

/** Each import name and its source file. `paths` in tsconfig.base.json is the only list. */
export const sources: [name: string, file: string][] = Object.entries(
  base.compilerOptions.paths,
).map(([name, [file]]) => [name, fileURLToPath(new URL(`../${file}`, import.meta.url))]);

/** Vite aliases that run `fieldstream/*` from source, with no build first. */
export const sourceAliases = sources.map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: file,
}));
