import assert from 'node:assert';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { recipeFiles, RECIPES } from '../integration/recipes';
import { codeBlocks, root, run } from '../project';

/** Pages whose files import each other. The integration steps build and check them in real apps. */
const WHOLE_APPS = [RECIPES, 'docs/quick-start.md'];

/** Type-checks every TypeScript block as a module of its own, and follows every local link. */
export function checkDocs(): void {
  const pages = readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`)
    .concat('README.md');

  // Inside tooling/, whose dev dependencies are the packages that the examples import.
  const folder = join(root, 'tooling/.docs');
  mkdirSync(folder, { recursive: true });
  try {
    for (const page of pages.filter((page) => !WHOLE_APPS.includes(page))) {
      for (const { code, extension, line } of codeBlocks(page)) {
        writeFileSync(join(folder, `${basename(page)}-line-${line}.${extension}`), code);
      }
    }
    const compilerOptions = { types: ['node'], moduleDetection: 'force' };
    const config = { extends: '../../tsconfig.base.json', compilerOptions };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    run(folder, join(root, 'node_modules/.bin/tsc'));
  } finally {
    rmSync(folder, { recursive: true });
  }

  const broken = pages.flatMap((page) => {
    const prose = readFileSync(join(root, page), 'utf8').replace(/(`+)[^]*?\1/g, '');
    return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(
        ([, file, anchor]) => !leadsSomewhere(file ? join(dirname(page), file) : page, anchor),
      )
      .map(([link]) => `${page}: ${link}`);
  });
  assert.deepStrictEqual(broken, []);
  assert.deepStrictEqual(untestedRecipes(), [], `No integration step runs these in ${RECIPES}`);
}

function untestedRecipes(): string[] {
  const folder = join(root, 'tooling/integration/steps');
  const steps = readdirSync(folder)
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join('');
  return recipeFiles()
    .map(({ section }) => section)
    .filter(
      (section) => section !== 'Shared' && !steps.includes(`copyRecipe(folder, '${section}')`),
    );
}

function leadsSomewhere(file: string, anchor: string | undefined): boolean {
  if (!existsSync(join(root, file))) return false;
  if (!anchor) return true;
  const headings = readFileSync(join(root, file), 'utf8').match(/(?<=^#+ ).*/gm) ?? [];
  const slug = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replace(/ /g, '-');
  return headings.map(slug).includes(anchor);
}
