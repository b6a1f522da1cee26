import { build } from 'esbuild';
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { entries, root } from '../project';

/** Bundles `contents` against dist/ as an app's production build would. */
async function bundle(contents: string) {
  const { metafile, outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    tsconfigRaw: {},
    alias: Object.fromEntries(entries.map(({ name, code }) => [name, code])),
    external: ['react', 'react/*'],
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    outdir: 'out',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  const { outputs, inputs } = metafile;
  const upFront = new Set(Object.keys(outputs).filter((file) => file.endsWith('stdin.js')));
  for (const file of upFront) {
    for (const { path, kind, external } of outputs[file]!.imports) {
      if (kind === 'import-statement' && !external) upFront.add(path);
    }
  }
  const text = (file: string) => outputFiles.find(({ path }) => path === join(root, file))!.text;
  const kilobytes = (files: string[]) =>
    files.reduce((sum, file) => sum + gzipSync(text(file), { level: 9 }).length, 0) / 1000;
  return {
    code: [...upFront].map(text).join(''),
    size: kilobytes([...upFront]),
    onDemand: kilobytes(Object.keys(outputs).filter((file) => !upFront.has(file))),
    inputs: Object.keys(inputs).filter((file) => file.startsWith('dist/')),
  };
}

/** The name of a repair: only the parser has it. */
const PARSER = 'trailing-comma';

const budgets = [
  { names: 'usePatchStream, Field', limit: 14, parser: false },
  { names: 'useStreamingObject, Field', limit: 22, parser: true },
];

export async function checkSize(): Promise<void> {
  const faults: string[] = [];
  for (const { names, limit, parser } of budgets) {
    const { code, size, onDemand } = await bundle(`export { ${names} } from 'fieldstream/react'`);
    console.log(`${names}: ${size} KB of ${limit}, and ${onDemand} KB that loads on demand`);
    if (size > limit) faults.push(`${names} is over its budget`);
    if (code.includes(PARSER) !== parser) faults.push(`${names}: parser expected: ${parser}`);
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
      /#region packages\/(server|generate)\//.test(readFileSync(join(root, file), 'utf8')),
    );
    assert.equal(server, name === 'fieldstream/server', `server code in ${name}`);
  }
}
