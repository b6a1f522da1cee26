import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { corpusCases, corpusDir, hasCorpus } from '../../../tooling/corpus';
import { collect } from '../test/collect';
import { provider } from '../test/loopback';
import type { Api } from '../test/rules';
import { generate } from './generate';
import { sdkMajor } from './request/sdk';

interface Recording {
  file: string;
  provider: string;
  channel: 'text' | 'tool';
  toolName?: string;
  ending: 'complete' | 'length' | 'refusal' | 'error';
  value: unknown;
  unfencedValue?: unknown;
  usage?: { inputTokens: number; outputTokens: number };
  thoughtsTokens?: number;
}

/** The packages that can read each provider's body. Ollama's native format has none. */
const READERS: Record<string, Api[]> = {
  'openai-chat': ['chat', 'compatible'],
  'openai-responses': ['responses'],
  anthropic: ['anthropic'],
  gemini: ['gemini'],
};
const CODES = { complete: undefined, length: 'truncated', refusal: 'refusal', error: 'model' };

const cases = corpusCases<Recording>('recordings/index.json').flatMap((recording) =>
  (READERS[recording.provider] ?? []).map((api) => ({ ...recording, api })),
);

const read = (file: string) => readFileSync(resolve(corpusDir, 'recordings', file));

/** The JSON Schema that `value` is an example of. */
function schemaOf(value: any): any {
  if (Array.isArray(value)) return { type: 'array', items: value.length ? schemaOf(value[0]) : {} };
  if (value === null) return { type: 'null' };
  if (typeof value !== 'object') return { type: typeof value };
  const properties = Object.entries(value).map(([key, member]) => [key, schemaOf(member)]);
  return { type: 'object', properties: Object.fromEntries(properties) };
}

describe.skipIf(!hasCorpus)('recorded provider bodies', () => {
  it('covers every provider', () => {
    expect(new Set(cases.map(({ api }) => api)).size).toBe(5);
  });

  const ranAtProvider = ({ toolName }: Recording) => !!toolName?.endsWith('code_execution');

  it.each(cases.filter(ranAtProvider))('takes no answer from $toolName', async ({ api, file }) => {
    const { model } = await provider(api, { raw: read(file) });
    const { values } = await collect(generate({ model, prompt: 'Answer.', retry: 0 }));
    expect(JSON.stringify(values)).not.toContain('file_text');
  });

  // Google's package for ai 5 does not know arguments that arrive in parts.
  const isReadable = ({ file }: Recording) => sdkMajor() > 5 || !file.includes('partialargs');
  const answers = cases.filter((recording) => !ranAtProvider(recording) && isReadable(recording));
  it.each(answers)('$file through $api', async ({ api, file, channel, ending, ...recording }) => {
    const expected = recording.value ?? recording.unfencedValue;
    const { model } = await provider(api, { raw: read(file) });
    const guided = {
      schema: expected ? schemaOf(expected) : { type: 'object' },
      mode: channel === 'tool' ? 'tool' : 'schema',
    } as const;

    for (const options of [{}, guided]) {
      const run = generate({ model, prompt: 'Answer.', retry: 0, ...options });
      const { value, error, patches } = await collect(run);
      // One recording is cut off in a second tool call, after the whole of the first.
      expect(error?.code).toBe(expected ? undefined : CODES[ending]);
      expect(patches.some(({ op, path }) => op === 'done' && !path)).toBe(!!expected);
      if (expected) expect([value, await run.result]).toEqual([expected, expected]);
      if (!expected || !recording.usage) continue;
      const { inputTokens, outputTokens } = recording.usage;
      expect(await run.usage).toMatchObject({
        inputTokens,
        outputTokens: outputTokens + (recording.thoughtsTokens ?? 0),
      });
    }
  });
});
