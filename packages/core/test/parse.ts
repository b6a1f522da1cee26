import fc from 'fast-check';
import { applyPatches, createParser, StreamError, type Json, type ParseOptions } from '../src';

/** Parses `chunks`. `shown` is what the patches build, and `error` the StreamError, if any. */
export function run(chunks: Iterable<string | Uint8Array>, options?: ParseOptions) {
  const parser = createParser(options);
  try {
    const streamed = [...chunks].flatMap((chunk) => parser.push(chunk));
    const { patches: last, ...result } = parser.end();
    const patches = [...streamed, ...last];
    return { result, patches, shown: applyPatches(undefined, patches), live: parser.takeRepairs() };
  } catch (error) {
    if (!(error instanceof StreamError) || error.code === 'bad-patch') throw error;
    return { error, result: undefined, patches: [] };
  }
}

/** The value after each character. */
export function frames(text: string, options?: ParseOptions): Json[] {
  const parser = createParser(options);
  let value: Json | undefined;
  return text.split('').map((char) => (value = applyPatches(value, parser.push(char))));
}

export function cutAt<T extends string | Uint8Array>(text: T, sizes: number[]): T[] {
  const chunks: T[] = [];
  for (let at = 0, i = 0; at < text.length; i++) {
    chunks.push(text.slice(at, (at += sizes[i % sizes.length]!)) as T);
  }
  return chunks;
}

export const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });

/** Strings made of what the repairs look for. */
const awkward = fc.string({
  unit: fc.constantFrom(...'"\'`\\/*#{}[]():,. \n\ta1é😀“”<>', '```', '\ud800', '\u00a0'),
});

export const documents = fc.letrec<{ value: Json }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(awkward, fc.jsonValue({ maxDepth: 0, stringUnit: 'binary' }) as fc.Arbitrary<Json>),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(fc.oneof(awkward, fc.constantFrom('a', 'b', 'type', 'value')), tie('value'), {
      maxKeys: 4,
      noNullPrototype: true,
    }),
  ),
})).value;

export const texts = fc
  .tuple(documents, fc.constantFrom(undefined, 1, '\t'))
  .map(([value, indent]) => JSON.stringify(value, null, indent));
