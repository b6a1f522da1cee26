import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { createUIMessageStream, createUIMessageStreamResponse } from 'ai';
import { parseStream, type Schema } from 'fieldstream';
import { toResponse } from 'fieldstream/server';
import { Hono } from 'hono';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'vite';
import { tokensOf } from '../documents';

export interface Script {
  value: unknown;
  tokensPerSecond: number;
  schema?: Schema;
  /** For a chat: the inputs of the tool calls that came before. */
  history?: unknown[];
}

/** Builds the page for production, and serves it and paced streams on loopback. */
export async function startServer() {
  const minify = !process.argv.includes('--profile');
  const outDir = '../../dist';
  await build({
    root: 'src/page',
    logLevel: 'error',
    build: { outDir, emptyOutDir: true, minify },
  });

  const scripts: (Script & { tokens: string[] })[] = [];
  let lastTokenAt = 0;

  /** On every tick of a 1 ms timer, the tokens that have come due. */
  async function* paced(index: string) {
    const { tokens, tokensPerSecond } = scripts[+index]!;
    const start = performance.now();
    for (let sent = 0; sent < tokens.length;) {
      await sleep(1);
      const due = Math.floor(((performance.now() - start) * tokensPerSecond) / 1000);
      lastTokenAt = Date.now();
      if (due > sent) yield tokens.slice(sent, (sent = due)).join('');
    }
  }

  const app = new Hono()
    .post('/:script/text', ({ req }) => {
      const text = paced(req.param('script'));
      const body = new ReadableStream({
        async pull(controller) {
          const { done, value } = await text.next();
          if (done) controller.close();
          else controller.enqueue(Buffer.from(value));
        },
      });
      const headers = {
        'content-type': 'text/plain; charset=utf-8',
        'x-content-type-options': 'nosniff',
      };
      return new Response(body, { headers });
    })
    .post('/:script/patches', ({ req }) => {
      const index = req.param('script');
      return toResponse(parseStream(paced(index), { schema: scripts[+index]!.schema }));
    })
    .post('/:script/chat', ({ req }) => {
      const index = req.param('script');
      const call = { toolCallId: 'next', toolName: 'card' };
      const stream = createUIMessageStream({
        async execute({ writer }) {
          writer.write({ type: 'tool-input-start', ...call });
          for await (const inputTextDelta of paced(index)) {
            writer.write({ type: 'tool-input-delta', toolCallId: call.toolCallId, inputTextDelta });
          }
          writer.write({ type: 'tool-input-available', ...call, input: scripts[+index]!.value });
        },
      });
      return createUIMessageStreamResponse({ stream });
    })
    .get('/:script/history', ({ req }) => Response.json(scripts[+req.param('script')]!.history))
    .use(serveStatic({ root: 'dist' }));

  const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    /** Returns the path that plays `script`. */
    add: (script: Script) => `/${scripts.push({ ...script, tokens: tokensOf(script.value) }) - 1}`,
    lastTokenAt: () => lastTokenAt,
    close: () => server.close(),
  };
}
