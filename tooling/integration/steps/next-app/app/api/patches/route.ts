import { generate } from 'fieldstream/generate';
import { createStreamHandler } from 'fieldstream/server';
import { after } from 'next/server';
import { model } from '../../model';
import { Trip } from '../../schema';

const handler = createStreamHandler({
  start: (input, { signal }) => generate({ model, schema: Trip, prompt: String(input), signal }),
  waitUntil: after,
});

export { handler as DELETE, handler as GET, handler as POST };
