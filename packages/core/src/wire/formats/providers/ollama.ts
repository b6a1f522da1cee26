import { childOf, isObject, type Json } from '../../../json';
import { provider } from '../answer/reply';
import { listOf, textOf, type Format } from '../format';

const matches = (line: Json): boolean =>
  !!textOf(line, 'model') &&
  typeof childOf(line, 'done') === 'boolean' &&
  (textOf(childOf(line, 'message'), 'role') === 'assistant' ||
    (childOf(line, 'created_at') !== undefined &&
      (isObject(childOf(line, 'message')) || typeof childOf(line, 'response') === 'string')));

/** Ollama's `/api/chat`, and `/api/generate`, whose lines have no `message`. */
export const ollama: Format = provider(matches, (reply) => {
  let calls = 0;
  return async (line) => {
    const message = childOf(line, 'message');
    reply.reasoning(textOf(message ?? line, 'thinking'));
    await reply.text(textOf(message, 'content') || textOf(line, 'response'));
    for (const call of listOf(message, 'tool_calls')) {
      const target = childOf(call, 'function');
      reply.call(`${++calls}`, textOf(target, 'name'));
      await reply.input(`${calls}`, childOf(target, 'arguments'));
    }
    if (childOf(line, 'done') !== true) return;
    reply.stop(textOf(line, 'done_reason'));
    return 'end';
  };
});
