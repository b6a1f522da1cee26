import { applyPatches, readStream, type Json } from 'fieldstream';
import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { connect, type Socket } from 'node:net';
import { dueAt, now, token, type Job } from './workload';

const TOKEN_LENGTH = token(0).length;

/**
 * Opens connections ahead of the requests, as a proxy's pool does. Node accepts one connection for
 * each turn of its event loop, so a busy process would leave new ones waiting in the kernel.
 */
export async function openConnections(port: number, count: number): Promise<Socket[]> {
  const sockets: Socket[] = [];
  while (sockets.length < count) {
    const socket = connect(port, '127.0.0.1');
    await once(socket, 'connect');
    sockets.push(socket);
  }
  return sockets;
}

/** Runs one stream and notes each token's delay. Gives the stream's id, or throws if it was not whole. */
export async function runStream(socket: Socket, job: Job, delays: number[]): Promise<string> {
  // Not fetch, whose cost would take the server's share of a small machine.
  const post = request({ method: 'POST', createConnection: () => socket }).end(JSON.stringify(job));
  const [response] = (await once(post, 'response')) as [IncomingMessage];
  if (response.statusCode !== 200) throw new Error(`HTTP ${response.resume().statusCode}`);

  let value: Json | undefined;
  let text = '';
  for await (const event of readStream(response)) {
    if (event.type !== 'patch') continue;
    let index = text.length / TOKEN_LENGTH;
    value = applyPatches(value, event.patches);
    text = (value as { text?: string }).text ?? '';
    const time = now();
    for (; index < text.length / TOKEN_LENGTH; index++) delays.push(time - dueAt(job, index));
  }
  const expected = Array.from({ length: job.tokens }, (_, index) => token(index)).join('');
  if (text !== expected) throw new Error('Tokens were lost, repeated or out of order.');
  return String(response.headers['fieldstream-id']);
}
