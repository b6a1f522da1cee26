import { StreamError } from '@fieldstream/core';
import type OpenAI from 'openai';
import type { BatchResult } from '../batch/batcher';

type ChatCompletion = OpenAI.ChatCompletion;
type Response = OpenAI.Responses.Response;
type Answer = Omit<Extract<BatchResult, { text: string }>, 'id'>;

interface Line {
  custom_id: string;
  response?: { status_code: number; body: ChatCompletion | Response } | null;
  error?: { code: string; message: string } | null;
}

const ENDINGS: Record<string, Answer['ending']> = {
  length: 'length',
  max_output_tokens: 'length',
  content_filter: 'refusal',
};

function readChat({ choices: [choice], usage }: ChatCompletion): Answer {
  const { content, refusal, tool_calls } = choice!.message;
  const call = tool_calls?.find((call) => 'function' in call);
  return {
    text: refusal || (call?.function.arguments ?? content ?? ''),
    ending: refusal ? 'refusal' : ENDINGS[choice!.finish_reason],
    usage: usage && {
      inputTokens: usage.prompt_tokens,
      outputTokens: usage.completion_tokens,
      cachedInputTokens: usage.prompt_tokens_details?.cached_tokens,
    },
  };
}

function readResponse({ output, incomplete_details, usage }: Response): Answer {
  const call = output.find((item) => item.type === 'function_call');
  const content = output.flatMap((item) =>
    item.type === 'message' && item.phase !== 'commentary' ? item.content : [],
  );
  const refusal = content.find((part) => part.type === 'refusal')?.refusal;
  const text = content.map((part) => (part.type === 'output_text' ? part.text : '')).join('');
  return {
    text: refusal ?? call?.arguments ?? text,
    ending: refusal ? 'refusal' : ENDINGS[incomplete_details?.reason ?? ''],
    usage: usage && {
      inputTokens: usage.input_tokens,
      outputTokens: usage.output_tokens,
      cachedInputTokens: usage.input_tokens_details?.cached_tokens,
    },
  };
}

const expired = (cause?: unknown): StreamError =>
  new StreamError('expired', 'The batch expired before it reached this field.', { cause });

/** Why a batch that has ended gave no result for a request. */
export function batchError({ status, errors }: OpenAI.Batch): unknown {
  if (status === 'expired') return expired();
  // The account's queue is full, and has room again when other batches finish.
  const full = errors?.data?.find(({ code }) => code === 'token_limit_exceeded');
  if (full) return { ...full, status: 429 };
  const message = `The batch ended as ${status}, without a result for this field.`;
  return new StreamError('model', message, { cause: errors });
}

function readLine({ custom_id: id, response, error }: Line): BatchResult {
  if (!response) return { id, error: error?.code === 'batch_expired' ? expired(error) : error };
  const { status_code: status, body } = response;
  const failure = (body as { error?: object | null }).error;
  if (status >= 400 || failure) return { id, error: { ...failure, status } };
  return { id, ...('choices' in body ? readChat(body) : readResponse(body)) };
}

/** Reads an output or error file. A damaged line fails only its own request, which goes missing. */
export function readResults(jsonl: string): BatchResult[] {
  return jsonl.split('\n').flatMap((line) => {
    try {
      return [readLine(JSON.parse(line))];
    } catch {
      return [];
    }
  });
}
