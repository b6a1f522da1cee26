import { join } from 'node:path';
import { withServer } from './integration/serve';
import { root, run } from './project';

const folder = join(root, 'apps/demo');
const vite = join(folder, 'node_modules/vite/bin/vite.js');

/** Builds the demo, and serves it with `env` as its settings for as long as `work` takes. */
export function withDemo(env: Record<string, string>, work: (url: string) => Promise<void>) {
  run(folder, process.execPath, vite, 'build', '--logLevel', 'error');
  const flags = ['--host', '127.0.0.1', '--logLevel', 'error'];
  return withServer(
    { folder, env, start: (port) => [process.execPath, vite, 'preview', '--port', port, ...flags] },
    work,
  );
}
