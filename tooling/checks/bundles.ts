import { build } from 'esbuild';
import assert from 'node:assert';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import manifest from '../../package.json' with { type: 'json' };
import { entries, root } from '../project';

/** Bundles `contents` against dist/ as an app's production build would, split at each `import()`. */
async function bundle(contents: string) {
  const folder = mkdtempSync(join(tmpdir(), 'fieldstream-size-'));
  const app = join(folder, 'app.js');
  writeFileSync(app, contents);
  const { metafile, outputFiles } = await build({
    entryPoints: [app],
    absWorkingDir: root,
    outdir: 'out',
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'error',
    tsconfigRaw: {},
    alias: Object.fromEntries(entries.map(({ name, code }) => [name, code])),
    external: Object.keys(manifest.peerDependencies),
  }).finally(() => rmSync(folder, { recursive: true }));

  const { outputs } = metafile;
  const upFront = new Set(['out/app.js']);
  for (const file of upFront) {
    for (const { path, kind, external } of outputs[file]!.imports) {
      if (kind === 'import-statement' && !external) upFront.add(path);
    }
  }
  const textOf = (file: string) => outputFiles.find(({ path }) => path === join(root, file))!.text;
  const kilobytes = (files: string[]) =>
    gzipSync(files.map(textOf).join(''), { level: 9 }).length / 1000;
  return {
    code: [...upFront].map(textOf).join(''),
    size: kilobytes([...upFront]),
    onDemand: kilobytes(Object.keys(outputs).filter((file) => !upFront.has(file))),
    inputs: Object.values(outputs)
      .flatMap(({ inputs }) => Object.keys(inputs))
      .filter((file) => file.startsWith('dist/'))
      .map((file) => join(root, file)),
  };
}

/** Text that only one part of the library has. */
const MARKS = { parser: 'trailing-comma', connection: 'content-type' };

/** `useFields` has no limit in kilobytes, only parts that it must go without. */
const budgets = [
  { names: 'usePatchStream, Field', limit: 17, parser: false, connection: true },
  { names: 'useStreamingObject, Field', limit: 30, parser: true, connection: true },
  { names: 'useFields, Field', limit: Infinity, parser: false, connection: false },
];

export async function checkSize(): Promise<void> {
  const faults: string[] = [];
  for (const { names, limit, ...expected } of budgets) {
    const { code, size, onDemand } = await bundle(`export { ${names} } from 'fieldstream/react'`);
    console.log(`${names}: ${size} KB up front, and ${onDemand} KB that loads on demand`);
    if (size > limit) faults.push(`${names} is over ${limit} KB`);
    for (const part of ['parser', 'connection'] as const) {
      if (code.includes(MARKS[part]) === expected[part]) continue;
      faults.push(`${names} ${expected[part] ? 'lacks' : 'carries'} the ${part}`);
    }
  }
  assert.deepStrictEqual(faults, []);
}

export async function checkEntries(): Promise<void> {
  for (const { name, code } of entries) {
    const directive = /^["']use client["']/.test(readFileSync(code, 'utf8'));
    assert.equal(directive, /\/(react|ui)/.test(name), `"use client" in ${name}`);
    if (name.includes('/generate') || name.endsWith('/redis')) continue;

    // The build marks each module with its source. The server entry shows that this can be seen.
    const { inputs } = await bundle(`export * from '${name}'`);
    const server = inputs.some((file) =>
      /#region packages\/(server|generate)\//.test(readFileSync(file, 'utf8')),
    );
    assert.equal(server, name === 'fieldstream/server', `server code in ${name}`);
  }
}
