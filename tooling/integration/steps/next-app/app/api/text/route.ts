import { Output, streamText } from 'ai';
import { model } from '../../model';
import { Trip } from '../../schema';

// The route that an app has for `useObject`, unchanged.
export async function POST(request: Request) {
  const prompt = String(await request.json());
  return streamText({
    model,
    prompt,
    output: Output.object({ schema: Trip }),
  }).toTextStreamResponse();
}
