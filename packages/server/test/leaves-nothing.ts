// Must exit by itself, with one stream stored and another stalled and followed.
import { createStreamHandler, produceStream } from 'fieldstream/server';

const handler = createStreamHandler<boolean>({
  start: (stalls) => produceStream({}, () => stalls && new Promise(() => {})),
});
const post = (body: string) => handler(new Request('http://localhost/', { method: 'POST', body }));

void (await post('true')).text();
console.log(await (await post('false')).text());
