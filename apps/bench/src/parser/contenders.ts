import { parsePartialJson } from 'ai';
import { createParser, createStreamStore, parseStream, type Schema } from 'fieldstream';
import { parse as jsonriver } from 'jsonriver';
import { parse as partialJson } from 'partial-json';
import { z } from 'zod';
import { Catalogue } from '../schema';

export interface Contender {
  name: string;
  /** Re-reads the whole text for each token, which is too slow to run at 1 MB. */
  quadratic?: boolean;
  /** Reads the tokens one by one, with a value or patches after each, and gives the final value. */
  run(tokens: string[]): unknown;
}

const TOKENS_PER_COMMIT = 16;

async function* arriving(tokens: string[]) {
  for (const token of tokens) yield token;
}

const pushing = (schema?: Schema) => (tokens: string[]) => {
  const parser = createParser({ schema });
  for (const token of tokens) parser.push(token);
  return parser.end().value;
};

async function throughStore(tokens: string[]) {
  let commit: (() => void) | undefined;
  const store = createStreamStore({ throttle: (waiting) => (commit = waiting) });
  async function* events() {
    const parser = createParser();
    for (const [index, token] of tokens.entries()) {
      yield { type: 'patch' as const, patches: parser.push(token) };
      if ((index + 1) % TOKENS_PER_COMMIT === 0) commit?.();
    }
    yield { type: 'patch' as const, patches: parser.end().patches };
  }
  await store.consume(events());
  return store.getState().result;
}

const reparsing = (parse: (text: string) => unknown) => async (tokens: string[]) => {
  let [text, value]: [string, unknown] = ['', undefined];
  for (const token of tokens) value = await parse((text += token));
  return value;
};

export const contenders: Contender[] = [
  { name: 'createParser', run: pushing() },
  { name: 'createParser, Zod schema', run: pushing(Catalogue) },
  { name: 'createParser, JSON Schema', run: pushing({ ...z.toJSONSchema(Catalogue) } as Schema) },
  { name: 'createParser and store', run: throughStore },
  {
    name: 'parseStream and store, one commit',
    async run(tokens) {
      const store = createStreamStore();
      await store.consume(parseStream(arriving(tokens)));
      return store.getState().result;
    },
  },
  {
    name: 'jsonriver',
    async run(tokens) {
      let last: unknown;
      for await (last of jsonriver(arriving(tokens)));
      return last;
    },
  },
  { name: 'partial-json', quadratic: true, run: reparsing(partialJson) },
  {
    name: 'AI SDK parsePartialJson',
    quadratic: true,
    run: reparsing(async (text) => (await parsePartialJson(text)).value),
  },
];
