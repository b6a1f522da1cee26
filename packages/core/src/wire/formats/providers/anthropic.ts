import { childOf, isObject, type Json } from '../../../json';
import { provider, type Reply } from '../answer/reply';
import { idOf, listOf, textOf, type Format } from '../format';

/** The event that opens a stream, and those that open one whose start a route has left out. */
const OPENERS: Record<string, string> = {
  message_start: 'message',
  content_block_start: 'content_block',
  content_block_delta: 'delta',
};

/** The body of a request that did not stream. */
const isWhole = (body: Json) =>
  textOf(body, 'type') === 'message' &&
  textOf(body, 'role') === 'assistant' &&
  Array.isArray(childOf(body, 'content')) &&
  !!textOf(body, 'stop_reason');

function matches(event: Json): boolean {
  if (isWhole(event)) return true;
  const type = textOf(event, 'type');
  return Object.hasOwn(OPENERS, type) && isObject(childOf(event, OPENERS[type]!));
}

/** Anthropic's Messages. */
export const anthropic: Format = provider(matches, (reply) => async (event) => {
  const [id, delta] = [idOf(event, 'index'), childOf(event, 'delta')];
  switch (textOf(event, 'type')) {
    case 'content_block_start':
      return startBlock(id, childOf(event, 'content_block'), reply);
    case 'content_block_delta':
      reply.reasoning(textOf(delta, 'thinking'));
      await reply.text(textOf(delta, 'text'));
      return reply.input(id, textOf(delta, 'partial_json'));
    case 'message_delta':
      return stop(delta, reply);
    case 'message_stop':
      return 'end';
    case 'message':
      for (const [index, block] of listOf(event, 'content').entries()) {
        await startBlock(`${index}`, block, reply);
      }
      stop(event, reply);
      return 'end';
  }
});

function stop(message: Json | undefined, reply: Reply): void {
  reply.refusal(textOf(childOf(message, 'stop_details'), 'explanation'));
  reply.stop(textOf(message, 'stop_reason'));
}

async function startBlock(id: string, block: Json | undefined, reply: Reply): Promise<void> {
  const [type, name] = [textOf(block, 'type'), textOf(block, 'name')];
  if (type === 'text') await reply.text(textOf(block, 'text'));
  else if (type === 'tool_use') reply.call(id, name);
  else if (type.endsWith('_tool_use')) reply.providerCall(id, name);
  else if (type.endsWith('_tool_result')) reply.providerResult();

  // It is `{}` where deltas follow.
  const input = childOf(block, 'input');
  if (isObject(input) && Object.keys(input).length) await reply.input(id, input);
}
