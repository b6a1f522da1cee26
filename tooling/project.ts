import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import manifest from '../package.json' with { type: 'json' };

export const root = fileURLToPath(new URL('..', import.meta.url));

/** The published JavaScript entries. */
export const entries = Object.entries(manifest.exports).flatMap(([subpath, target]) =>
  typeof target === 'string'
    ? []
    : {
        name: `fieldstream${subpath.slice(1)}`,
        code: join(root, target.default),
        types: join(root, target.types),
      },
);

/** Runs a command to its end, and throws if it fails. */
export function run(cwd: string, command: string, ...args: string[]): void {
  // pnpm's settings would leak into the npm of a user that we are playing.
  const ours =
    /^npm_(config_(user_agent|.*pnpm.*|.*deps.*|recursive|frozen.*|_jsr.*|npm_globalconfig)|exec)/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !ours.test(key)));
  execFileSync(command, args, {
    cwd,
    stdio: 'inherit',
    env: { ...env, NEXT_TELEMETRY_DISABLED: '1' },
  });
}

/** Gives `work` an empty folder outside the checkout, and removes it afterwards. */
export async function inTempFolder(work: (folder: string) => unknown): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'fieldstream-'));
  try {
    await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Packs the package into `folder`, and returns the tarball's path. */
export function pack(folder: string): string {
  run(root, 'npm', 'pack', '--loglevel=error', '--pack-destination', folder);
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

/** The TypeScript blocks of a Markdown file, with the line that each starts on. */
export function codeBlocks(file: string): { code: string; extension: string; line: number }[] {
  const text = readFileSync(join(root, file), 'utf8');
  return [...text.matchAll(/^(`{3,})(\w*).*\n([^]*?)^\1$/gm)]
    .filter(([, , tag]) => tag === 'ts' || tag === 'tsx')
    .map(({ 2: extension, 3: code, index }) => ({
      code: code!,
      extension: extension!,
      line: text.slice(0, index).split('\n').length,
    }));
}

/** Runs the steps named on the command line, or all of them. */
export async function runSteps(steps: Record<string, () => unknown>): Promise<void> {
  const named = process.argv.slice(2).filter((arg) => !arg.startsWith('--'));
  for (const name of named.length ? named : Object.keys(steps)) {
    const step = steps[name];
    if (!step) throw new Error(`Choose among: ${Object.keys(steps).join(', ')}.`);
    await step();
    console.log(`ok: ${name}`);
  }
}
