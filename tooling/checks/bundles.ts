import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { rolldown } from 'rolldown';
import { entries, root } from '../project';

const dist = join(root, 'dist');

/** Bundles `contents` against dist/ with Vite's bundler, as an app's production build would. */
async function bundle(contents: string) {
  const files = new Map(entries.map(({ name, code }) => [name, code]));
  const build = await rolldown({
    input: 'app',
    cwd: root,
    tsconfig: false,
    // As in an app, code that is shared with a lazy chunk stays in the entry.
    preserveEntrySignatures: 'allow-extension',
    external: /^react($|\/)/,
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    logLevel: 'silent',
    plugins: [
      {
        name: 'app',
        resolveId: (id) => (id === 'app' ? id : files.get(id)),
        load: (id) => (id === 'app' ? contents : undefined),
      },
    ],
  });
  const { output } = await build.generate({ minify: true, comments: false });
  const chunks = output.filter((file) => file.type === 'chunk');
  const upFront = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of upFront) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) upFront.add(chunk);
  }
  const kilobytes = (some: typeof chunks) =>
    some.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0) / 1000;
  return {
    code: [...upFront].map(({ code }) => code).join(''),
    size: kilobytes([...upFront]),
    onDemand: kilobytes(chunks.filter((chunk) => !upFront.has(chunk))),
    inputs: chunks.flatMap(({ moduleIds }) => moduleIds).filter((id) => id.startsWith(dist)),
  };
}

/** The name of a repair: only the parser has it. */
const PARSER = 'trailing-comma';

const budgets = [
  { names: 'usePatchStream, Field', limit: 17, parser: false },
  { names: 'useStreamingObject, Field', limit: 30, parser: true },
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
      /#region packages\/(server|generate)\//.test(readFileSync(file, 'utf8')),
    );
    assert.equal(server, name === 'fieldstream/server', `server code in ${name}`);
  }
}
