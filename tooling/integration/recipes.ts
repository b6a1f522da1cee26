// The integration steps run the code of this page, so that what is tested is what users copy.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../project';

export const RECIPES = 'docs/integrations.md';

export interface RecipeFile {
  /** The heading that it stands under. */
  section: string;
  /** From the comment on its first line. */
  name: string;
  code: string;
}

export function recipeFiles(): RecipeFile[] {
  const sections = readFileSync(join(root, RECIPES), 'utf8').split(/^## /m);
  return sections.flatMap((text) => {
    const section = text.slice(0, text.indexOf('\n'));
    return [...text.matchAll(/^```.*\n([^]*?)^```$/gm)].map(({ 1: code = '' }) => {
      const name = /^(?:\/\/|#) (\S+)\n/.exec(code)?.[1];
      if (!name) throw new Error(`${RECIPES}: a block under "${section}" does not name its file.`);
      return { section, name, code };
    });
  });
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [name, code] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), code);
  }
}

/** Writes the shared files, and those under the heading `section`, into `folder`. */
export function copyRecipe(folder: string, section: string): void {
  const files = recipeFiles();
  const under = (heading: string) => files.filter((file) => file.section === heading);
  if (under(section).length === 0) throw new Error(`${RECIPES} has no code under "${section}".`);
  for (const { name, code } of [...under('Shared'), ...under(section)]) {
    writeFiles(folder, { [name]: code });
  }
}

/** Follows a recipe's "Replace `this` with `that`." in the shared `plan.tsx`. */
export function adaptPlan(folder: string, section: string): void {
  const text = readFileSync(join(root, RECIPES), 'utf8').split(`\n## ${section}\n`)[1] ?? '';
  const [, from, to] = /^\s*Replace `(.+?)` with `(.+?)`/.exec(text) ?? [];
  const plan = readFileSync(join(folder, 'plan.tsx'), 'utf8');
  if (!from || !to || !plan.includes(from)) throw new Error(`"${section}" replaces nothing.`);
  writeFiles(folder, { 'plan.tsx': plan.replaceAll(from, to) });
}
