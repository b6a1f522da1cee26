import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { codeBlocks } from '../../../tooling/project';

/** Runs the block of docs/recipes.md that holds `text`, so that what is tested is what users copy. */
export async function importRecipe<Exports>(text: string): Promise<Exports> {
  const block = codeBlocks('docs/recipes.md').find(({ code }) => code.includes(text));
  if (!block) throw new Error(`No recipe holds ${text}.`);
  // Here, it finds this package's dependencies.
  const folder = mkdtempSync(fileURLToPath(new URL('.recipe-', import.meta.url)));
  try {
    const file = join(folder, 'recipe.ts');
    writeFileSync(file, block.code);
    return await import(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
