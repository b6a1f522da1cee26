// Large downloads are kept in the user's cache folder, with a Python environment of their own.
import { existsSync, mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { run } from '../project';

export const cache: string = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
  'fieldstream',
);

export function inCache(command: string, ...args: string[]): void {
  mkdirSync(cache, { recursive: true });
  run(cache, command, ...args);
}

export function python(...args: string[]): void {
  const executable = join(cache, 'python/bin/python');
  if (!existsSync(executable)) inCache('python3', '-m', 'venv', 'python');
  inCache(executable, ...args);
}

export function downloadFromPyPI(...args: string[]): void {
  python('-m', 'pip', 'download', '-q', '--no-deps', ...args);
}
