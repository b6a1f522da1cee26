import { createStreamHandler, memoryLog, type StreamLog } from 'fieldstream/server';
import { redisLog } from 'fieldstream/server/redis';
import { Hono, type Context } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { csrf } from 'hono/csrf';
import { HTTPException } from 'hono/http-exception';
import { createClient } from 'redis';
import { z } from 'zod';
import { Ask } from '../shared/controls.ts';
import { liveModel } from './live.ts';
import { answer } from './routes/answer.ts';
import { article } from './routes/article.ts';
import { auto, AutoInput } from './routes/auto.ts';
import { chat, ChatInput } from './routes/chat.ts';
import { preview, PreviewInput } from './routes/preview.ts';
import { product } from './routes/product.ts';
import { listRecordings, replay } from './routes/replay.ts';
import { table } from './routes/table.ts';
import { TripInput, tripPatches, tripText } from './routes/trip.ts';

async function openLog(url: string | undefined): Promise<StreamLog> {
  if (!url) return memoryLog();
  const client = createClient({ url }).on('error', (error) => console.error(`Redis: ${error}`));
  return redisLog(await client.connect());
}

const taking =
  <Input>(
    input: z.ZodType<Input>,
    route: (input: Input, signal: AbortSignal) => Response | Promise<Response>,
  ) =>
  async ({ req }: Context) =>
    route(input.parse(await req.json()), req.raw.signal);

export async function createApi() {
  const log = await openLog(process.env.REDIS_URL);
  const resumable = (route: typeof product) => {
    const handler = createStreamHandler({
      log,
      start: (input, { signal }) => route(Ask.parse(input), signal),
    });
    return ({ req }: Context) => handler(req.raw);
  };

  return (
    new Hono()
      .basePath('/api')
      // With a key set, another site must not be able to spend it through the user's browser.
      .use(csrf(), bodyLimit({ maxSize: 200_000 }))
      .get('/about', (c) => c.json({ model: liveModel?.modelId }))
      .get('/recordings', (c) => c.json(listRecordings()))
      .post('/trip', taking(TripInput, tripPatches))
      .post('/trip/text', taking(Ask, tripText))
      .post('/auto', taking(AutoInput, auto))
      .post('/chat', taking(ChatInput, chat))
      .post('/answer', taking(Ask, answer))
      .post('/table', taking(Ask, table))
      .post('/replay', taking(Ask, replay))
      .all('/article', resumable(article))
      .all('/product', resumable(product))
      .post('/preview', async (c) => c.json(await preview(PreviewInput.parse(await c.req.json()))))
      .onError((error, c) => {
        if (error instanceof HTTPException) return error.getResponse();
        if (error instanceof z.ZodError) return c.text(z.prettifyError(error), 400);
        if (error instanceof SyntaxError || error instanceof TypeError)
          return c.text(error.message, 400);
        console.error(error);
        return c.text('The demo server failed. See its terminal.', 500);
      })
  );
}
