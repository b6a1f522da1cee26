import OpenAI from 'openai';
import { expect, onTestFinished } from 'vitest';
import { listen, modelFor } from './loopback';
import { faultsOf } from './rules';

export interface Line {
  custom_id: string;
  method: string;
  url: string;
  body: any;
}

/** What the model writes for a line, or the line of the result itself. Undefined gives no line. */
export type Outcome = string | { response?: object; error?: object } | undefined;

export interface BatchScript {
  outcome(line: Line, batch: number): Outcome;
  /** The final status. `in_progress` never ends. */
  status?: string;
  /** How many polls get a 503 first. */
  outages?: number;
  /** How many batches fail first, because the account's queue is full. */
  queueFull?: number;
}

function bodyOf({ url, body }: Line, text: string): object {
  if (url === '/v1/responses') {
    const item = body.tools
      ? { type: 'function_call', arguments: text }
      : { type: 'message', content: [{ type: 'output_text', text }] };
    const usage = { input_tokens: 20, output_tokens: 10 };
    return { output: [{ type: 'reasoning' }, item], error: null, usage };
  }
  const message = body.tools
    ? { content: null, tool_calls: [{ type: 'function', function: { arguments: text } }] }
    : { content: text };
  const usage = { prompt_tokens: 20, completion_tokens: 10 };
  return { choices: [{ message, finish_reason: 'stop' }], usage };
}

/** OpenAI's Files and Batch APIs on loopback. A request that breaks their rules fails the test. */
export async function batchApi({
  outcome,
  status = 'completed',
  outages = 0,
  queueFull = 0,
}: BatchScript) {
  const files: string[] = [];
  const batches: { lines: Line[]; polls: number; cancelled: boolean }[] = [];
  const faults: string[] = [];
  const need = (holds: unknown, rule: string) => void (holds || faults.push(rule));
  const store = (text: string) => (text ? `file-${files.push(text) - 1}` : null);
  const fileAt = (id: string) => files[Number(id.slice('file-'.length))]!;
  onTestFinished(() => expect(faults).toEqual([]));

  function create({ input_file_id, endpoint, completion_window }: any) {
    const lines: Line[] = fileAt(input_file_id)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    need(completion_window === '24h', 'the window must be 24h');
    need(new Set(lines.map((line) => line.custom_id)).size === lines.length, 'ids must be unique');
    for (const { method, url, body } of lines) {
      need(method === 'POST' && url === endpoint, 'a line must post to the endpoint');
      need(!body.stream && !body.stream_options, 'a line cannot stream');
      const streamed = { ...body, stream: true, stream_options: { include_usage: true } };
      faults.push(...faultsOf(url === '/v1/responses' ? 'responses' : 'chat', streamed));
    }
    return {
      id: batches.push({ lines, polls: 0, cancelled: false }) - 1 + '',
      status: 'validating',
    };
  }

  function poll(id: number) {
    const batch = batches[id]!;
    if (id < queueFull) {
      return {
        id: `${id}`,
        status: 'failed',
        errors: { data: [{ code: 'token_limit_exceeded' }] },
      };
    }
    if (++batch.polls < 2 || status === 'in_progress')
      return { id: `${id}`, status: 'in_progress' };
    const [output, errors] = [[], []] as [string[], string[]];
    for (const line of batch.lines.toReversed()) {
      const given = outcome(line, id);
      const result: any =
        typeof given === 'string'
          ? { response: { status_code: 200, body: bodyOf(line, given) } }
          : given;
      const file = result?.response?.status_code === 200 ? output : errors;
      const { custom_id } = line;
      if (result)
        file.push(`${JSON.stringify({ custom_id, response: null, error: null, ...result })}\n`);
    }
    return {
      id: `${id}`,
      status,
      output_file_id: store(output.join('')),
      error_file_id: store(errors.join('')),
    };
  }

  const origin = await listen(async ({ url, headers }, body, response) => {
    const [, , kind, id, action] = url!.split('/');
    const json = (value: object, code = 200) =>
      response.writeHead(code, { 'content-type': 'application/json' }).end(JSON.stringify(value));
    if (kind === 'files' && id) return response.end(fileAt(id));
    if (kind === 'files') {
      const form = await new Response(body, {
        headers: { 'content-type': headers['content-type']! },
      }).formData();
      need(form.get('purpose') === 'batch', 'the purpose must be batch');
      return json({ id: store(await (form.get('file') as File).text()) });
    }
    need(kind === 'batches', `unknown path ${url}`);
    if (!id) return json(create(JSON.parse(body)));
    if (action === 'cancel') return json({ cancelled: (batches[Number(id)]!.cancelled = true) });
    return outages-- > 0 ? json({ error: { message: 'Down.' } }, 503) : json(poll(Number(id)));
  });
  const settings = { baseURL: `${origin}/v1`, apiKey: 'test' };
  return {
    batches,
    client: new OpenAI({ ...settings, maxRetries: 0 }),
    models: { chat: modelFor('chat', settings), responses: modelFor('responses', settings) },
  };
}
