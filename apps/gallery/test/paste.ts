import { buildSync } from 'esbuild';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const gallery = fileURLToPath(new URL('..', import.meta.url));
const tsconfig = { extends: '../../../tsconfig.base.json', compilerOptions: { types: [] } };

function typeErrors(folder: string): string[] {
  const { fileNames, options } = ts.parseJsonConfigFileContent(tsconfig, ts.sys, folder);
  const program = ts.createProgram(fileNames, options);
  return fileNames
    .map((name) => program.getSourceFile(name))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
}

const main = (names: string[]) => `
  import { StrictMode } from 'react';
  import { createRoot } from 'react-dom/client';
  ${names.map((name, index) => `import App${index} from './${name}';`).join('\n')}
  ${names
    .map(
      (name, index) =>
        `createRoot(document.getElementById('${name}')).render(<StrictMode><App${index} /></StrictMode>);`,
    )
    .join('\n')}`;

/**
 * Type-checks snippets as files of their own, and bundles a site that runs each in a `section` with
 * its name as the id. The site's files are by their URL paths.
 */
export function paste(snippets: Record<string, string>) {
  // Inside the gallery, whose packages are those that the snippets import.
  const folder = mkdtempSync(join(gallery, '.snippets-'));
  try {
    const names = Object.keys(snippets);
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(tsconfig));
    for (const name of names) writeFileSync(join(folder, `${name}.tsx`), snippets[name]!);
    const errors = typeErrors(folder);

    writeFileSync(join(folder, 'main.jsx'), main(names));
    const { outputFiles } = buildSync({
      entryPoints: [join(folder, 'main.jsx')],
      outdir: folder,
      write: false,
      bundle: true,
      splitting: true,
      format: 'esm',
      external: ['*.woff2', '*.woff', '*.ttf'],
      logLevel: 'error',
    });
    const site = new Map(
      outputFiles.map((file) => [file.path.slice(folder.length).replace('\\', '/'), file.text]),
    );
    const sections = names.map((name) => `<section id="${name}"></section>`).join('');
    site.set(
      '/index.html',
      `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${sections}<script type="module" src="main.js"></script>`,
    );
    return { errors, site };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
