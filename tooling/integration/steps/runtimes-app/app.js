import { createStreamHandler, produceStream } from 'fieldstream/server';

/** Counts up to its input, and tells at /runs how each run has fared. */
export function createApp(waitUntil) {
  const runs = [];
  const handler = createStreamHandler({
    waitUntil,
    owner: (request) => request.headers.get('user'),
    start: (count) =>
      produceStream({ numbers: [] }, async ({ numbers }, { signal }) => {
        const run = runs.push('running') - 1;
        signal.addEventListener('abort', () => void (runs[run] = 'stopped'));
        while (numbers.length < count && !signal.aborted) {
          numbers.push(numbers.length);
          await new Promise((resolve) => setTimeout(resolve, 20));
        }
        if (!signal.aborted) runs[run] = 'finished';
      }),
  });
  return (request) => (request.url.endsWith('/runs') ? Response.json(runs) : handler(request));
}
