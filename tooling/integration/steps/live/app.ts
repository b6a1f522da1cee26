import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { serve } from '@hono/node-server';
import { buildSync } from 'esbuild';
import type { PatchStream } from 'fieldstream';
import { generate, generateFields, revise, type GenerateOptions } from 'fieldstream/generate';
import { createStreamHandler } from 'fieldstream/server';
import { Hono } from 'hono';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { LiveServer } from '../../../live/server';
import { Person } from './schema';

const prompt = 'Describe this person as JSON: Ana is a baker who loves the sea.';

/** A small model follows no instruction without an example of it. */
const withExample: GenerateOptions['prompt'] = [
  { role: 'user', content: 'Describe this person as JSON: Tom is a pilot who plays chess.' },
  { role: 'assistant', content: '{"name": "Tom", "job": "pilot", "about": "Plays chess."}' },
  { role: 'user', content: 'Describe this person as JSON: Mei is a nurse who grows roses.' },
  { role: 'assistant', content: '{"name": "Mei", "job": "nurse", "about": "Grows roses."}' },
  { role: 'user', content: prompt },
];

/** The schema leaves the old job out, since a model this small would only repeat it. */
const newJob = {
  schema: Person.extend({ job: Person.shape.job.exclude(['baker']) }),
  at: '/job',
  prompt: 'Ana flies planes now.',
};

/** Serves the page, and a resumable route for each way of asking the live model. */
export async function startApp(live: LiveServer) {
  let modelCalls = 0;
  const model = createOpenAICompatible({
    name: 'llamacpp',
    baseURL: live.baseURL,
    supportsStructuredOutputs: true,
    includeUsage: true,
    fetch(url, init) {
      modelCalls++;
      return fetch(url, init);
    },
  })(live.model);
  const base = { model, schema: Person, prompt, temperature: 0, maxOutputTokens: 400, retry: 0 };

  /** llama.cpp's own grammar keeps `about` going for exactly `words` words. */
  const lasting = (words: number) => ({
    ...base,
    mode: 'prompt' as const,
    maxOutputTokens: 1500,
    providerOptions: {
      llamacpp: {
        grammar: `root ::= "{\\"name\\": \\"Ana\\", \\"job\\": \\"baker\\", \\"about\\": \\"" ([a-z]{1,3} " "){${words}} "\\"}"`,
      },
    },
  });

  const routes: Record<string, (signal: AbortSignal) => PatchStream> = {
    schema: (signal) => generate({ ...base, signal }),
    tool: (signal) => generate({ ...base, signal, mode: 'tool', prompt: withExample }),
    json: (signal) => generate({ ...base, signal, mode: 'json', prompt: withExample }),
    prompt: (signal) => generate({ ...base, signal, mode: 'prompt', prompt: withExample }),
    fields: (signal) => generateFields({ ...base, signal, fields: { name: {}, about: {} } }),
    limit: (signal) => generate({ ...base, signal, maxOutputTokens: 12 }),
    long: (signal) => generate({ ...lasting(45), signal }),
    endless: (signal) => generate({ ...lasting(600), signal }),
  };

  const handler = createStreamHandler({
    start(input, { request, signal }) {
      const { revise: value } = input as { revise?: unknown };
      if (value) return revise({ ...base, ...newJob, signal, value });
      return routes[new URL(request.url).pathname.slice('/api/'.length)]!(signal);
    },
  });
  const [script] = buildSync({
    entryPoints: [fileURLToPath(new URL('page.tsx', import.meta.url))],
    bundle: true,
    write: false,
  }).outputFiles;

  const app = new Hono()
    .all('/api/*', ({ req }) => handler(req.raw))
    .get('/page.js', (c) => c.body(script!.text, 200, { 'content-type': 'text/javascript' }))
    .get('*', (c) => c.html('<!doctype html><main></main><script src="/page.js"></script>'));
  const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    modelCalls: () => modelCalls,
    close: () => server.close(),
  };
}
