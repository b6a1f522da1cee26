import { isDeepStrictEqual } from 'node:util';
import { describe, expect, it } from 'vitest';
import { corpusCases, hasCorpus } from '../../../../tooling/corpus';
import { cutAt, run } from '../../test/parse';
import type { JsonSchema } from '../schema';

interface Case {
  id: string;
  input: string;
  schema?: JsonSchema;
  expected?: unknown;
  fails?: boolean;
}

/** The result, which must be the same whole and one character at a time. */
function resultOf({ id, input, schema }: Case) {
  const { result } = run([input], { schema });
  expect(run(input.split(''), { schema }).result, id).toEqual(result);
  return result;
}

const withoutNulls = (value: unknown) =>
  JSON.parse(JSON.stringify([value]), (_, member) => member ?? undefined);

describe.skipIf(!hasCorpus)('the corpus', () => {
  it('of valid JSON parses whole and cut at every byte', () => {
    const cases = corpusCases<Case>('valid-json.json');
    expect(cases).toHaveLength(95);
    for (const { id, input } of cases) {
      const bytes = new TextEncoder().encode(input);
      const value = JSON.parse(input);
      const halves = [...bytes.keys()].map((at) => [bytes.slice(0, at), bytes.slice(at)]);
      for (const chunks of [[input], cutAt(bytes, [1]), ...halves]) {
        const { result, shown } = run(chunks);
        expect(result, id).toEqual({ value, repairs: [], issues: [], truncated: false });
        expect(shown, id).toEqual(value);
      }
    }
  });

  it('of malformed text is repaired', () => {
    const right = corpusCases<Case>('repair.json').filter((each) =>
      isDeepStrictEqual(resultOf(each)?.value, each.expected),
    );
    expect(right.length).toBeGreaterThanOrEqual(242);
  });

  it('of texts with a schema is aligned, and fails where it must', () => {
    const right = corpusCases<Case>('aligned.json').filter((each) => {
      const result = resultOf(each);
      const failed = !result || result.issues.length > 0;
      if (each.fails) expect(failed, each.id).toBe(true);
      if (each.fails || failed) return each.fails;
      return isDeepStrictEqual(withoutNulls(result.value), withoutNulls(each.expected));
    });
    // Of the five others, three expect a string with its quotes, and two a guess between answers.
    expect(right.length).toBeGreaterThanOrEqual(179);
  });
});
