import { sleep } from '@fieldstream/core';
import { APICallError } from 'ai';
import { onTestFinished, vi } from 'vitest';
import { sdkMajor, type CallOptions, type Finish, type Model, type Part } from '../src/request/sdk';
import { textOf } from '../src/request/plan';

export interface Asked {
  options: CallOptions;
  /** All text of the prompt. */
  prompt: string;
  /** The dotted path, if the call is for a named field. */
  field?: string;
  start: number;
  end?: number;
}

type Ending = Finish['finishReason']['unified'];
/** An Error rejects the call. */
export type Script =
  | string
  | Error
  | { text: string; ending?: Ending; reasoning?: string; calls?: [tool: string, input: string][] };

export interface Pace {
  msPerToken?: number;
  tokenize?(text: string): string[];
  usage?(asked: Asked, tokens: string[]): [input: number, output: number];
  name?: string;
  /** The major of `ai` that the model is made for. The default is the installed one. */
  major?: number;
}

export function finishPart(
  ending: Ending,
  input: number,
  output: number,
  major = sdkMajor(),
): Finish {
  const finish =
    major === 5
      ? { finishReason: ending, usage: { inputTokens: input, outputTokens: output } }
      : {
          finishReason: { unified: ending, raw: ending },
          usage: { inputTokens: { total: input }, outputTokens: { total: output } },
        };
  return { type: 'finish', ...finish } as Finish;
}

/** A model that writes what `script` says: in turn from a list, or as a function decides. */
export function scripted(script: Script[] | ((asked: Asked) => Script), pace: Pace = {}) {
  const { msPerToken = 0, name = 'scripted', major = sdkMajor(), usage = () => [20, 10] } = pace;
  const { tokenize = (text) => text.match(/[^]{1,3}/gu) ?? [] } = pace;
  const calls: Asked[] = [];

  async function* write(asked: Asked, reply: Exclude<Script, Error>): AsyncGenerator<Part> {
    const full: Exclude<typeof reply, string> = typeof reply === 'string' ? { text: reply } : reply;
    const {
      text,
      reasoning = '',
      calls: used = [],
      ending = used.length ? 'tool-calls' : 'stop',
    } = full;
    for (const delta of tokenize(reasoning)) yield { type: 'reasoning-delta', id: 'r', delta };
    const tokens = tokenize(text);
    for (const delta of tokens) {
      if (msPerToken) await sleep(msPerToken, asked.options.abortSignal);
      yield { type: 'text-delta', id: 't', delta };
    }
    for (const [toolName, input] of used) {
      yield { type: 'tool-call', toolCallId: crypto.randomUUID(), toolName, input };
    }
    asked.end = performance.now();
    const [input, output] = usage(asked, tokens);
    yield finishPart(ending, input, output, major);
  }

  const model: Model = {
    specificationVersion: `v${major - 3}` as Model['specificationVersion'],
    provider: name,
    modelId: `${name}-1`,
    supportedUrls: {},
    doGenerate: () => Promise.reject(new Error('This model only streams.')),
    async doStream(options) {
      const prompt = textOf(options.prompt);
      const field = /Write only the field "(.*)"\./.exec(prompt)?.[1];
      const asked = { options, prompt, field, start: performance.now() };
      const turn = calls.push(asked) - 1;
      const reply = Array.isArray(script) ? (script[turn] ?? script.at(-1)!) : script(asked);
      if (reply instanceof Error) throw reply;
      const parts = write(asked, reply);
      const stream = new ReadableStream<Part>({
        async pull(output) {
          const { done, value } = await parts.next();
          if (done) output.close();
          else output.enqueue(value);
        },
      });
      return { stream };
    },
  };
  return { model, calls };
}

/** Answers a call of `generateFields` with its share of `whole`. */
export const shareOf =
  (whole: object) =>
  ({ field }: Pick<Asked, 'field'>): string => {
    if (!field) return JSON.stringify(whole);
    const keys = field.split('.');
    return JSON.stringify({ [keys.at(-1)!]: keys.reduce((value: any, key) => value[key], whole) });
  };

export const httpError = (statusCode: number, responseHeaders: Record<string, string> = {}) =>
  new APICallError({
    message: 'Failed.',
    url: '',
    requestBodyValues: {},
    statusCode,
    responseHeaders,
  });

/** Replaces the clock until the test ends. */
export function fakeClock(): void {
  vi.useFakeTimers({
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance', 'Date'],
  });
  onTestFinished(() => void vi.useRealTimers());
}

/** Runs the fake clock, timer by timer, until `work` settles. */
export async function settle<T>(work: Promise<T>): Promise<T> {
  let settled = false;
  const note = () => (settled = true);
  work.then(note, note);
  // The schema checker loads on demand, which takes real time.
  await import('../../core/src/schema/run');
  while (!settled) {
    await new Promise(setImmediate);
    await vi.dynamicImportSettled();
    if (!settled) await vi.advanceTimersToNextTimerAsync();
  }
  return work;
}
