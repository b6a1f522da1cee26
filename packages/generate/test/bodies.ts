// Scripted answers, framed as each provider frames its stream.
import type { Api } from './rules';

const data = (value: unknown) => `data: ${JSON.stringify(value)}\n\n`;
const named = (type: string, value = {}) => `event: ${type}\n${data({ type, ...value })}`;

export const USAGE = { inputTokens: 20, outputTokens: 10, totalTokens: 30 };

/** `open` starts the answer and `close` ends it. `tool` is the name of the call, if it is one. */
type Framing = (tool?: string) => {
  open: string;
  piece(text: string): string;
  close: string | ((text: string) => string);
};

const chat: Framing = (name) => {
  const chunk = (delta: object, finish_reason?: string) =>
    data({ id: 'chat-1', choices: [{ index: 0, delta, finish_reason }] });
  const call = (more: object) => ({ tool_calls: [{ index: 0, ...more }] });
  return {
    open: chunk(
      name
        ? call({ id: 'call-1', type: 'function', function: { name, arguments: '' } })
        : { role: 'assistant' },
    ),
    piece: (text) => chunk(name ? call({ function: { arguments: text } }) : { content: text }),
    close:
      chunk({}, name ? 'tool_calls' : 'stop') +
      data({ choices: [], usage: { prompt_tokens: 20, completion_tokens: 10 } }) +
      'data: [DONE]\n\n',
  };
};

const responses: Framing = (name) => {
  const item = name
    ? { type: 'function_call', id: 'item-1', call_id: 'call-1', name, arguments: '' }
    : { type: 'message', id: 'item-1' };
  const delta = name ? 'response.function_call_arguments.delta' : 'response.output_text.delta';
  return {
    open:
      named('response.created', { response: { id: 'response-1', created_at: 1, model: 'm' } }) +
      named('response.output_item.added', { output_index: 0, item }),
    piece: (text) => named(delta, { item_id: 'item-1', output_index: 0, delta: text }),
    close: (text) =>
      named('response.output_item.done', {
        output_index: 0,
        item: { ...item, arguments: text, status: 'completed' },
      }) +
      named('response.completed', { response: { usage: { input_tokens: 20, output_tokens: 10 } } }),
  };
};

const anthropic: Framing = (name) => ({
  open:
    named('message_start', { message: { id: 'message-1', usage: { input_tokens: 20 } } }) +
    named('content_block_start', {
      index: 0,
      content_block: name
        ? { type: 'tool_use', id: 'call-1', name, input: {} }
        : { type: 'text', text: '' },
    }),
  piece: (text) =>
    named('content_block_delta', {
      index: 0,
      delta: name ? { type: 'input_json_delta', partial_json: text } : { type: 'text_delta', text },
    }),
  close:
    named('content_block_stop', { index: 0 }) +
    named('message_delta', {
      delta: { stop_reason: name ? 'tool_use' : 'end_turn' },
      usage: { output_tokens: 10 },
    }) +
    named('message_stop'),
});

const gemini: Framing = (name) => ({
  open: '',
  piece(text) {
    const part = name ? { functionCall: { name, args: JSON.parse(text) } } : { text };
    return data({ candidates: [{ content: { role: 'model', parts: [part] } }] });
  },
  close: data({
    candidates: [{ content: { role: 'model', parts: [] }, finishReason: 'STOP' }],
    usageMetadata: { promptTokenCount: 20, candidatesTokenCount: 10 },
  }),
});

/** The tool that a request offers for the answer, if it offers one. */
function answerToolOf({ tools = [] }: any): string | undefined {
  const offers = tools.flatMap((tool: any) => tool.functionDeclarations ?? tool.function ?? tool);
  return offers.find(({ name }: any) => name === 'respond' || name === 'json')?.name;
}

/** The answer to a request: as a tool call if it asks for that, and otherwise as text. */
export const frame = (api: Api, request: any, text: string, finished = true): string =>
  frameAs(api, answerToolOf(request), text, finished);

/** A call of `tool`, or text if there is none. */
export function frameAs(api: Api, tool: string | undefined, text: string, finished = true): string {
  const { open, piece, close } = { chat, compatible: chat, responses, anthropic, gemini }[api](
    tool,
  );
  // Gemini sends a call's arguments in one piece.
  const pieces = api === 'gemini' && tool ? [text] : (text.match(/[^]{1,4}/gu) ?? []);
  const end = typeof close === 'string' ? close : close(text);
  return open + pieces.map(piece).join('') + (finished ? end : '');
}
