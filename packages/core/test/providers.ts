import { lines, sse } from './wire';

/** What a scripted model does. Each provider's body is written from it. */
export interface Script {
  reasoning?: string[];
  text?: string[];
  calls?: { name: string; pieces: string[] }[];
  ending?: 'stop' | 'length' | 'filter' | 'error';
}

const BUSY = 'Overloaded';
const named = (events: { type: string }[]) =>
  events.map((event) => `event: ${event.type}\n${sse(event)}`).join('');
const wholeArgs = (pieces: string[]) => JSON.parse(pieces.join('') || '{}');

export function chatChunks({ reasoning = [], text = [], calls = [], ending = 'stop' }: Script) {
  const chunk = (delta: object, finish_reason: string | null = null) => ({
    id: 'chatcmpl-1',
    object: 'chat.completion.chunk',
    choices: [{ index: 0, delta, finish_reason }],
  });
  return [
    chunk({ role: 'assistant', content: '' }),
    ...reasoning.map((reasoning_content) => chunk({ reasoning_content })),
    ...text.map((content) => chunk({ content })),
    ...calls.flatMap(({ name, pieces }, index) => [
      chunk({ tool_calls: [{ index, id: `c${index}`, type: 'function', function: { name } }] }),
      ...pieces.map((piece) => chunk({ tool_calls: [{ index, function: { arguments: piece } }] })),
    ]),
    ending === 'error'
      ? { error: { message: BUSY } }
      : chunk({}, ending === 'filter' ? 'content_filter' : ending),
  ];
}

export function responsesEvents({
  reasoning = [],
  text = [],
  calls = [],
  ending = 'stop',
}: Script) {
  const event = (type: string, rest: object) => ({ type: `response.${type}`, ...rest });
  const item = (output_index: number, item: object, type: string, pieces: string[]) => [
    event('output_item.added', { output_index, item }),
    ...pieces.map((delta) => event(`${type}.delta`, { output_index, delta })),
  ];
  const incomplete = (reason: string) =>
    event('incomplete', { response: { incomplete_details: { reason } } });
  return [
    event('created', { response: { output: [] } }),
    ...item(0, { type: 'reasoning' }, 'reasoning_summary_text', reasoning),
    ...item(1, { type: 'message' }, 'output_text', text),
    ...calls.flatMap(({ name, pieces }, index) =>
      item(2 + index, { type: 'function_call', name }, 'function_call_arguments', pieces),
    ),
    {
      stop: event('completed', { response: {} }),
      length: incomplete('max_output_tokens'),
      filter: incomplete('content_filter'),
      error: event('failed', { response: { error: { message: BUSY } } }),
    }[ending],
  ];
}

export function anthropicEvents({
  reasoning = [],
  text = [],
  calls = [],
  ending = 'stop',
}: Script) {
  const block = (index: number, content_block: object, deltas: object[]) => [
    { type: 'content_block_start', index, content_block },
    ...deltas.map((delta) => ({ type: 'content_block_delta', index, delta })),
    { type: 'content_block_stop', index },
  ];
  const deltas = (type: string, key: string, pieces: string[]) =>
    pieces.map((piece) => ({ type, [key]: piece }));
  const stop_reason = { stop: 'end_turn', length: 'max_tokens', filter: 'refusal', error: '' }[
    ending
  ];
  return [
    { type: 'message_start', message: { role: 'assistant', content: [], usage: {} } },
    ...block(
      0,
      { type: 'thinking', thinking: '' },
      deltas('thinking_delta', 'thinking', reasoning),
    ),
    { type: 'ping' },
    ...block(1, { type: 'text', text: '' }, deltas('text_delta', 'text', text)),
    ...calls.flatMap(({ name, pieces }, index) =>
      block(
        2 + index,
        { type: 'tool_use', id: `c${index}`, name, input: {} },
        deltas('input_json_delta', 'partial_json', pieces),
      ),
    ),
    ...(stop_reason
      ? [{ type: 'message_delta', delta: { stop_reason }, usage: {} }, { type: 'message_stop' }]
      : [{ type: 'error', error: { type: 'overloaded_error', message: BUSY } }]),
  ];
}

export function geminiChunks({ reasoning = [], text = [], calls = [], ending = 'stop' }: Script) {
  const chunk = (part: object) => ({ candidates: [{ content: { parts: [part], role: 'model' } }] });
  const finishReason = { stop: 'STOP', length: 'MAX_TOKENS', filter: 'SAFETY', error: '' }[ending];
  return [
    ...reasoning.map((text) => chunk({ text, thought: true })),
    ...text.map((text) => chunk({ text })),
    ...calls.map(({ name, pieces }) => chunk({ functionCall: { name, args: wholeArgs(pieces) } })),
    finishReason ? { candidates: [{ finishReason }] } : { error: { code: 503, message: BUSY } },
  ];
}

function ollamaLines({ reasoning = [], text = [], calls = [], ending = 'stop' }: Script) {
  const line = (message: object, rest: object = { done: false }) => ({
    model: 'scripted:1b',
    created_at: '2026-01-01T00:00:00Z',
    message: { role: 'assistant', content: '', ...message },
    ...rest,
  });
  return [
    ...reasoning.map((thinking) => line({ thinking })),
    ...text.map((content) => line({ content })),
    ...calls.map(({ name, pieces }) =>
      line({ tool_calls: [{ function: { name, arguments: wholeArgs(pieces) } }] }),
    ),
    ending === 'error'
      ? { error: BUSY }
      : line({}, { done: true, done_reason: ending.replace('filter', 'content_filter') }),
  ];
}

/** Each provider's body for a script. */
export const BODIES = {
  'OpenAI Chat': (script: Script) => sse(...chatChunks(script), '[DONE]'),
  'OpenAI Responses': (script: Script) => named(responsesEvents(script)),
  Anthropic: (script: Script) => named(anthropicEvents(script)),
  Gemini: (script: Script) =>
    geminiChunks(script)
      .map((chunk) => ('error' in chunk ? `${JSON.stringify(chunk, null, 2)}\n` : sse(chunk)))
      .join('')
      .replaceAll('\n', '\r\n'),
  'Gemini as one array': (script: Script) =>
    `[${geminiChunks(script)
      .map((chunk) => JSON.stringify(chunk, null, 2))
      .join('\n,\r\n')}\n]`,
  Ollama: (script: Script) => lines(...ollamaLines(script)),
};
