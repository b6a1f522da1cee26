import { convertToModelMessages, streamText, tool, validateUIMessages } from 'ai';
import { z } from 'zod';
import { Ask } from '../../shared/controls.ts';
import { Day, Packing } from '../../shared/schemas.ts';
import { modelFor, sampleFor } from '../model.ts';
import { replies } from '../samples/chat.ts';

export const ChatInput = z.object({ ask: Ask, messages: z.array(z.unknown()) });

const shown = async () => 'Shown to the user.';
const tools = {
  showDay: tool({ description: 'Shows a plan for one day.', inputSchema: Day, execute: shown }),
  showPacking: tool({ description: 'Shows what to pack.', inputSchema: Packing, execute: shown }),
};

/** The AI SDK's own chat route, with nothing of ours. */
export async function chat({ ask, messages }: z.infer<typeof ChatInput>, abortSignal: AbortSignal) {
  const history = await validateUIMessages({ messages });
  return streamText({
    model: modelFor(sampleFor(replies, ask), ask),
    system: 'You plan days out. Answer in one sentence, then show a day and what to pack.',
    messages: await convertToModelMessages(history, { ignoreIncompleteToolCalls: true }),
    tools,
    abortSignal,
  }).toUIMessageStreamResponse();
}
