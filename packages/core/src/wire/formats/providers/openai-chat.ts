import { childOf, isObject, type Json } from '../../../json';
import { provider, type Reply } from '../answer/reply';
import { idOf, listOf, reported, textOf, type Format } from '../format';

const DELTA_KEY = /^(role|content|refusal|tool_calls|function_call|reasoning(_content)?)$/;

function matches(message: Json): boolean {
  if (!Array.isArray(childOf(message, 'choices'))) return false;
  if (/^(chat\.completion|text_completion)/.test(textOf(message, 'object'))) return true;
  // Azure opens with its verdict on the prompt.
  if (childOf(message, 'prompt_filter_results')) return true;
  const delta = childOf(listOf(message, 'choices')[0], 'delta');
  return isObject(delta) && Object.keys(delta).some((key) => DELTA_KEY.test(key));
}

/** OpenAI's Chat Completions, and the many servers that speak it. */
export const openAiChat: Format = provider(matches, (reply) => {
  let callId = '';
  /** Some servers give every call the index 0, or none. Then only its id tells a new one. */
  const ids = new Map<string, string>();

  async function readCall(call: Json): Promise<void> {
    const target = childOf(call, 'function') ?? call;
    const [index, name] = [idOf(call, 'index'), textOf(target, 'name')];
    const id = textOf(call, 'id');
    if (name && (id || !ids.has(index))) {
      if (ids.size > 1000) ids.clear();
      ids.set(index, `${index} ${id}`);
    }
    callId = ids.get(index) ?? callId;
    if (name) reply.call(callId, name);
    await reply.input(callId, childOf(target, 'arguments') ?? '');
  }

  return async (chunk) => {
    // With `n` above 1, the choices take turns.
    const choice = listOf(chunk, 'choices').find((it) => !childOf(it, 'index'));
    const delta = childOf(choice, 'delta') ?? childOf(choice, 'message');
    reply.reasoning(textOf(delta, 'reasoning_content') || textOf(delta, 'reasoning'));
    reply.refusal(textOf(delta, 'refusal'));
    await reply.text(delta ? textOf(delta, 'content') : textOf(choice, 'text'));
    for (const part of listOf(delta, 'content')) await readPart(part, reply);
    for (const call of listOf(delta, 'tool_calls')) await readCall(call);
    const legacyCall = childOf(delta, 'function_call');
    if (legacyCall) await readCall(legacyCall);
    if (childOf(choice, 'error')) throw reported(choice!, 'model');
    reply.stop(textOf(choice, 'finish_reason'));
  };
});

/** Mistral's reasoning models send `content` as a list of parts. */
async function readPart(part: Json, reply: Reply): Promise<void> {
  for (const thought of listOf(part, 'thinking')) reply.reasoning(textOf(thought, 'text'));
  if (textOf(part, 'type') === 'text') await reply.text(textOf(part, 'text'));
}
