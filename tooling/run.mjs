// The npm scripts. They need only Node and npm: pnpm comes through npx, and installs the rest.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ensureChromium } from './chromium.mjs';

const PNPM = 'pnpm@10.34.9';
const root = fileURLToPath(new URL('..', import.meta.url));

function pnpm(...args) {
  const { status } = spawnSync('npx', ['--yes', PNPM, ...args], {
    cwd: root,
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
  if (status !== 0) process.exit(status ?? 1);
}

const inside = (name, ...args) => pnpm('--filter', `@fieldstream/${name}`, ...args);

const tasks = {
  start: () => inside('demo', 'dev'),
  gallery: () => inside('gallery', 'dev'),
  bench(...args) {
    if (args.includes('browser') || args.includes('stress')) ensureChromium();
    inside('bench', 'bench', ...args);
  },
  test() {
    ensureChromium();
    pnpm('exec', 'vitest', 'run');
    inside('playwright', 'exec', 'playwright', 'test');
  },
  check() {
    ensureChromium();
    pnpm('exec', 'prettier', '--check', '.');
    pnpm('exec', 'eslint', '.');
    for (const project of ['build', 'source', 'types']) {
      pnpm('exec', 'tsc', '-p', `tooling/tsconfig/${project}.json`);
    }
    inside('tooling', 'check');
  },
  record() {
    ensureChromium();
    inside('tooling', 'record');
  },
  integration(...args) {
    ensureChromium();
    inside('tooling', 'integration', ...args);
  },
};

const [task, ...args] = process.argv.slice(2);
pnpm('install', '--frozen-lockfile', '--ignore-scripts');
// The demo, the benchmarks and the checks use the built package.
pnpm('run', 'prepare');
tasks[task](...args);
