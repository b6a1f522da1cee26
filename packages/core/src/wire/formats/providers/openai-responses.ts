import { childOf, type Json } from '../../../json';
import { provider } from '../answer/reply';
import { idOf, listOf, reported, textOf, type Format, type Step } from '../format';

/** The body of a request that did not stream. */
const isWhole = (body: Json) =>
  textOf(body, 'object') === 'response' && Array.isArray(childOf(body, 'output'));

const isEvent = (event: Json) =>
  /^response\.\w/.test(textOf(event, 'type')) &&
  ['response', 'sequence_number', 'output_index', 'delta'].some(
    (key) => childOf(event, key) !== undefined,
  );

const matches = (message: Json) => isEvent(message) || isWhole(message);

/** OpenAI's Responses. Its output is a list of items, which are written one after another. */
export const openAiResponses: Format = provider(matches, (reply) => {
  /** A message in which the model says what it is about to do is not the answer. */
  let isCommentary = false;
  /** The item that the last delta belonged to. Some gateways send an item only when it is done. */
  let streamed: string | undefined;

  function begin(id: string, item: Json | undefined): void {
    const type = textOf(item, 'type');
    isCommentary = textOf(item, 'phase') === 'commentary';
    if (type === 'message') reply.startMessage();
    else if (type === 'function_call') reply.call(id, textOf(item, 'name'));
    else if (type.endsWith('_call')) reply.providerCall(id, textOf(item, 'name') || type);
  }

  async function readWhole(id: string, item: Json | undefined): Promise<void> {
    begin(id, item);
    await reply.input(id, textOf(item, 'arguments'));
    if (textOf(item, 'type') !== 'message' || isCommentary) return;
    for (const part of listOf(item, 'content')) {
      reply.refusal(textOf(part, 'refusal'));
      await reply.text(textOf(part, 'text'));
    }
  }

  async function end(type: string, response: Json = {}): Promise<Step> {
    if (type === 'failed') throw reported(response, 'model');
    if (streamed === undefined) {
      for (const [at, item] of listOf(response, 'output').entries()) await readWhole(`${at}`, item);
    }
    const reason = textOf(childOf(response, 'incomplete_details'), 'reason');
    reply.stop(type === 'completed' ? 'stop' : reason === 'content_filter' ? reason : 'length');
    return 'end';
  }

  return async (event) => {
    if (isWhole(event)) return end(textOf(event, 'status') || 'completed', event);
    const type = textOf(event, 'type').replace(/^response\./, '');
    const [id, delta] = [idOf(event, 'output_index'), textOf(event, 'delta')];
    const item = childOf(event, 'item');
    if (/^(output_text|refusal|\w+_call_arguments)\.delta$/.test(type)) streamed = id;
    switch (type) {
      case 'output_item.added':
        return begin(id, item);
      case 'output_item.done':
        if (textOf(item, 'type') !== 'function_call' && textOf(item, 'type') !== 'message') {
          if (textOf(item, 'type').endsWith('_call')) reply.providerResult();
        } else if (streamed === undefined || Number(streamed) < Number(id)) {
          streamed = id;
          await readWhole(id, item);
        }
        return;
      case 'output_text.delta':
        return isCommentary ? reply.reasoning(delta) : reply.text(delta);
      case 'function_call_arguments.delta':
      case 'mcp_call_arguments.delta':
        return reply.input(id, delta);
      case 'reasoning_text.delta':
      case 'reasoning_summary_text.delta':
        return reply.reasoning(delta);
      case 'refusal.delta':
        return reply.refusal(delta);
      case 'completed':
      case 'incomplete':
      case 'failed':
        return end(type, childOf(event, 'response'));
    }
  };
});
