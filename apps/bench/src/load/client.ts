import { applyPatches, readStream, type Json } from 'fieldstream';
import { once } from 'node:events';
import { request, type IncomingMessage, type RequestOptions } from 'node:http';
import { connect, type Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import type { Instance } from './instance';
import { dueAt, now, token, type Job } from './workload';

const TOKEN_LENGTH = token(0).length;

/**
 * Opens connections ahead of the requests, as a proxy's pool does. Node accepts one connection for
 * each turn of its event loop, so a busy process would leave new ones waiting in the kernel.
 */
export async function openConnections(server: Instance, count: number): Promise<Socket[]> {
  const sockets: Socket[] = [];
  while (sockets.length < count) {
    const socket = connect(server.port, '127.0.0.1');
    await once(socket, 'connect');
    sockets.push(socket);
  }
  while ((await server.connections()) < count) await setTimeout(10);
  return sockets;
}

/** Not fetch, whose cost would take the server's share of a small machine. */
export async function send(options: RequestOptions, job?: Job): Promise<IncomingMessage> {
  const sent = request({ host: '127.0.0.1', method: job ? 'POST' : 'GET', ...options });
  sent.setHeader('idempotency-key', crypto.randomUUID()).end(job && JSON.stringify(job));
  // A broken connection shows in the response.
  const [response] = (await once(
    sent.on('error', () => {}),
    'response',
  )) as [IncomingMessage];
  if (response.statusCode !== 200) throw new Error(`HTTP ${response.resume().statusCode}`);
  return response;
}

/** What one client has received, over however many connections. It notes each token's delay. */
export class Reception {
  text = '';
  events = 0;
  private value: Json | undefined;
  private readonly job: Job;
  private readonly delays: number[];

  constructor(job: Job, delays: number[]) {
    this.job = job;
    this.delays = delays;
  }

  async readPatches(response: IncomingMessage): Promise<void> {
    for await (const event of readStream(response)) {
      this.events++;
      if (event.type !== 'patch') continue;
      this.value = applyPatches(this.value, event.patches);
      this.show((this.value as { text?: string }).text ?? '');
    }
  }

  async readTokens(response: IncomingMessage): Promise<void> {
    let rest = '';
    for await (const chunk of response.setEncoding('utf8')) {
      const events = (rest + chunk).split('\n\n');
      rest = events.pop()!;
      this.show(
        this.text + events.map((event) => JSON.parse(event.slice('data:'.length))).join(''),
      );
    }
  }

  private show(text: string): void {
    const time = now();
    for (let index = this.text.length / TOKEN_LENGTH; index < text.length / TOKEN_LENGTH; index++) {
      this.delays.push(time - dueAt(this.job, index));
    }
    this.text = text;
  }
}
