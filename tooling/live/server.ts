import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../integration/serve';
import { installServer } from './llama';
import { installModel } from './model';

export interface LiveServer {
  /** Of its OpenAI-compatible API. */
  baseURL: string;
  model: string;
  /** How many answers it is writing now. */
  busySlots(): Promise<number>;
  close(): Promise<void>;
}

const SLOTS = 8;
const TOKENS_A_SLOT = 2048;

/** Starts llama.cpp's server on loopback, and installs it and the model first if need be. */
export async function startLiveServer(): Promise<LiveServer> {
  const [executable, file, port] = [installServer(), await installModel(), await freePort()];
  const flags = `--host 127.0.0.1 --port ${port} --offline --log-verbosity 1
    --parallel ${SLOTS} --ctx-size ${SLOTS * TOKENS_A_SLOT} --poll 0`.split(/\s+/);
  const child = spawn(executable, ['--model', file, ...flags], { stdio: 'inherit' });
  const exited = once(child, 'exit');
  const kill = () => child.kill();
  process.once('exit', kill);

  const origin = `http://127.0.0.1:${port}`;
  const healthy = () =>
    fetch(`${origin}/health`).then(
      ({ ok }) => ok,
      () => false,
    );
  while (!(await healthy())) {
    if (child.exitCode !== null || child.signalCode) throw new Error('llama-server did not start.');
    await sleep(200);
  }

  return {
    baseURL: `${origin}/v1`,
    model: basename(file, '.gguf'),
    async busySlots() {
      const slots: { is_processing: boolean }[] = await (await fetch(`${origin}/slots`)).json();
      return slots.filter((slot) => slot.is_processing).length;
    },
    async close() {
      kill();
      await exited;
    },
  };
}
