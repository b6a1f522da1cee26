import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The first of `names` on PATH. */
export function which(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Chromium from FIELDSTREAM_CHROMIUM or PATH. Undefined leaves it to Playwright's own download. */
export function findChromium() {
  const chosen = process.env.FIELDSTREAM_CHROMIUM;
  if (chosen && !existsSync(chosen)) throw new Error(`FIELDSTREAM_CHROMIUM: no file at ${chosen}`);
  return chosen || which(...NAMES);
}

/** Options for Playwright's `launch`. */
export function launchOptions() {
  return {
    executablePath: findChromium(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
  };
}

const run = (command, ...args) => execFileSync(command, args, { stdio: 'inherit' });

/** Installs Debian's packages, and says whether it could: only root on Debian can. */
export function aptInstall(...packages) {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version') || which('snap')) return false;
  run('apt-get', 'update');
  run('apt-get', 'install', '-y', '--no-install-recommends', ...packages);
  return true;
}

export function ensureChromium() {
  if (findChromium() || aptInstall('chromium', 'fonts-liberation')) return;
  const require = createRequire(new URL('../playwright/', import.meta.url));
  run(process.execPath, require.resolve('@playwright/test/cli'), 'install', 'chromium');
}
