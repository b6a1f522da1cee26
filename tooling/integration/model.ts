import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

/** The scripted answer. The model waits between these parts, so that a test can look at the page. */
const PARTS = [
  '{\n"title": "Porto on',
  ' foot",\n"km": 12',
  // BAML needs the line break: it reads `12.5,"days"` as one unfinished value until the end.
  '.5,\n"days": ["Walk the old town", "Cross the',
  ' river"]\n}',
];

export interface ScriptedModel {
  /** Points OpenAI's clients at this model. */
  env: Record<string, string>;
  /** Lets it write the next part. */
  proceed(): void;
}

/** Serves OpenAI's chat completions on loopback. Given a tool, it answers with a call of it. */
export async function withModel(work: (model: ScriptedModel) => Promise<void>): Promise<void> {
  const gate = new EventTarget();
  let allowed = 1;

  async function answer(response: ServerResponse, tool: string | undefined): Promise<void> {
    const send = (delta: object, finish: string | null = null) => {
      const choices = [{ index: 0, delta, finish_reason: finish }];
      const chunk = {
        id: '1',
        object: 'chat.completion.chunk',
        created: 0,
        model: 'scripted',
        choices,
      };
      response.write(`data: ${JSON.stringify(chunk)}\n\n`);
    };
    const call = (fields: object) => ({ tool_calls: [{ index: 0, ...fields }] });
    const opening = call({ id: 'call', type: 'function', function: { name: tool, arguments: '' } });

    response.writeHead(200, { 'content-type': 'text/event-stream' });
    send({ role: 'assistant', ...(tool ? opening : { content: '' }) });
    for (const [index, part] of PARTS.entries()) {
      while (index >= allowed) await once(gate, 'proceed');
      for (const token of part.match(/.{1,3}/gs)!) {
        // BAML parses at intervals, and skips the tokens that come between two of them.
        await sleep(60);
        send(tool ? call({ function: { arguments: token } }) : { content: token });
      }
    }
    send({}, tool ? 'tool_calls' : 'stop');
    response.end('data: [DONE]\n\n');
  }

  const server = createServer(async (request, response) => {
    const { tools } = (await json(request)) as { tools?: { function: { name: string } }[] };
    await answer(response, tools?.[0]?.function.name);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`;
  try {
    await work({
      env: { OPENAI_BASE_URL: url, OPENAI_API_BASE: url, OPENAI_API_KEY: 'scripted' },
      proceed() {
        allowed++;
        gate.dispatchEvent(new Event('proceed'));
      },
    });
  } finally {
    server.close().closeAllConnections();
  }
}
