import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';

export const hasRedis = !spawnSync('redis-server', ['--version']).error;

if (!hasRedis) {
  const notice = 'redis-server is not on PATH.';
  if (process.env.CI) throw new Error(notice);
  console.warn(`${notice} Skipping the tests that need it.`);
}

const root = fileURLToPath(new URL('../../..', import.meta.url));

/** A child process, with all that it has printed. */
function launch(command: string, args: string[], cwd: string) {
  const child = spawn(command, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const run = { child, output: '', kill: () => kill(child), printed };
  child.stdout.on('data', (chunk) => (run.output += chunk));

  async function printed(pattern: RegExp): Promise<RegExpExecArray> {
    while (!pattern.test(run.output)) {
      if (child.stdout.closed) throw new Error(`${command} ended early: ${run.output}`);
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    return pattern.exec(run.output)!;
  }
  return run;
}

async function kill(child: ChildProcess): Promise<void> {
  if (child.kill('SIGKILL')) await once(child, 'exit');
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** A Redis of the test's own, on loopback, that writes nothing to disk. */
export async function startRedis(port?: number) {
  port ??= await freePort();
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', ''];
  const run = launch('redis-server', args, tmpdir());
  await run.printed(/Ready to accept/);
  return Object.assign(run, { port, url: `redis://127.0.0.1:${port}` });
}

/** Runs a script of this folder in a Node process of its own. */
export function startScript(name: string, ...args: string[]) {
  const file = fileURLToPath(new URL(name, import.meta.url));
  return launch(process.execPath, ['--import', 'tsx', file, ...args], root);
}
