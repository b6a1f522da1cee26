// A server process for the Redis tests. It counts aloud until it is stopped.
import { serve } from '@hono/node-server';
import { createStreamHandler, produceStream } from 'fieldstream/server';
import { redisLog } from 'fieldstream/server/redis';
import { setTimeout } from 'node:timers/promises';
import { createClient } from 'redis';

const redis = await createClient({ url: process.argv[2] })
  .on('error', () => {})
  .connect();

const handler = createStreamHandler<{ name: string }>({
  log: redisLog(redis),
  leaseMs: 3000,
  start: ({ name }) =>
    produceStream({ numbers: [] as number[] }, async ({ numbers }, { signal }) => {
      console.log(`started ${name}`);
      while (!signal.aborted) await setTimeout(10, numbers.push(numbers.length));
      console.log(`aborted ${name}`);
    }),
});

serve({ fetch: handler, hostname: '127.0.0.1', port: 0 }, ({ port }) =>
  console.log(`port ${port};`),
);
