import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Usage } from './server';
import type { Path } from './workload';

export interface Instance {
  process: ChildProcess;
  port: number;
  usage(): Promise<Usage>;
  /** How many it has accepted. */
  connections(): Promise<number>;
}

/** Starts a server process, which ends with this one. */
export async function startInstance(path: Path, redisSocket?: string): Promise<Instance> {
  const child = fork(
    new URL('server.ts', import.meta.url),
    redisSocket ? [path, redisSocket] : [path],
  );
  child.on('exit', (code) => code && process.exit(code));
  const reply = async <T>() => (await once(child, 'message'))[0] as T;
  const ask =
    <T>(question: string) =>
    () => {
      child.send(question);
      return reply<T>();
    };
  return {
    process: child,
    port: await reply(),
    usage: ask('usage'),
    connections: ask('connections'),
  };
}
