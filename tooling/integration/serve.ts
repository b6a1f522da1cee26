import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

/** The command that starts a server on a port. */
export type Start = (port: string) => [command: string, ...args: string[]];

export async function freePort(): Promise<number> {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Runs a server in `folder` for as long as `work` takes. */
export async function withServer(
  { folder, start, env }: { folder: string; start: Start; env: Record<string, string> },
  work: (url: string) => Promise<void>,
): Promise<void> {
  const port = String(await freePort());
  const [command, ...args] = start(port);
  const server = spawn(command, args, {
    cwd: folder,
    stdio: 'inherit',
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', LANGSMITH_TRACING: 'false', ...env },
  });
  const exited = once(server, 'exit');
  try {
    const url = `http://127.0.0.1:${port}`;
    const answers = () => fetch(url).then(({ ok }) => ok, String);
    await expect.poll(answers, { timeout: 60_000 }).toBe(true);
    await work(url);
  } finally {
    // A gentler signal would wait for a stream that a failed test has left open.
    server.kill('SIGKILL');
    await exited;
  }
}
