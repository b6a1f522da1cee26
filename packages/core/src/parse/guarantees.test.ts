import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { createParser, parse } from '.';
import { cutAt, documents, frames, run, sizes, texts } from '../../test/parse';
import { isContainer } from '../json';
import { hint } from '../schema';

const seeded = { seed: 7, numRuns: 500 };

describe('valid JSON', () => {
  it('gives what JSON.parse gives, and only grows, however its bytes are cut', () => {
    fc.assert(
      fc.property(texts, sizes, fc.boolean(), (text, sizes, strict) => {
        const bytes = new TextEncoder().encode(text);
        const { result, shown, patches } = run(cutAt(bytes, sizes), { strict });
        const value = JSON.parse(text);
        expect(result).toEqual({ value, repairs: [], issues: [], truncated: false });
        expect(shown).toEqual(value);
        expect(patches.filter(({ op }) => !['add', 'append', 'done'].includes(op))).toEqual([]);
        expect(patches.at(-1)).toEqual({ op: 'done', path: '' });
      }),
      seeded,
    );
  });

  it('is found in a fence and between prose', () => {
    const around = fc.constantFrom(
      ['Sure [1], {name}:\n```json\n', '\n```\nMore?'],
      ['\n', '\nOK'],
    );
    fc.assert(
      fc.property(texts, sizes, around, (text, sizes, [before, after]) => {
        expect(run(cutAt(before + text + after, sizes)).shown).toEqual(JSON.parse(text));
      }),
      seeded,
    );
  });

  it('may have long gaps, keys and numbers', () => {
    const [gap, digits] = [' \n'.repeat(400), '1'.repeat(300)];
    const tokens = ['{', `"${digits}"`, ':', '[', digits, ',', '"a"', ',', 'true', ']', '}'];
    for (const text of [tokens.join(gap), tokens.join(' '.repeat(900)), digits + gap]) {
      expect(run(text).result).toMatchObject({ value: JSON.parse(text), repairs: [] });
    }
  });

  it('lets a later key win', () => {
    const { result, shown } = run('{"a":{"b":1},"c":2,"a":"x"}');
    expect([JSON.stringify(shown), result!.repairs]).toEqual(['{"a":"x","c":2}', []]);
  });

  it('loses a __proto__ key, and no other', () => {
    const { result, shown } = run('{"__proto__":{"x":1},"constructor":{"prototype":2},"a/~":3}');
    expect(shown).toEqual({ constructor: { prototype: 2 }, 'a/~': 3 });
    expect(Object.getPrototypeOf(result!.value)).toBe(Object.prototype);
    expect(result!.repairs).toEqual([{ kind: 'unsafe-key', path: '', lossy: true }]);
  });
});

describe('damaged text', () => {
  const pieces = [...'"\'`\\{}[](),:\n “', '```', '"""', '//', '/*', '*/', '...', '</think>'];
  const words = ['a', 'type', 'value', '1', ',000', 'True', 'None', '"a":', '"b":', '', '', ''];
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...pieces, ...words));
  const damaged = fc
    .tuple(texts, fc.array(edit, { minLength: 1, maxLength: 5 }))
    .map(([text, edits]) =>
      edits.reduce((text, [place, removed, added]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + added + text.slice(at + removed);
      }, text),
    );
  const Tree: z.ZodType = z.lazy(() =>
    z.union([
      z.object({ type: z.literal('a'), a: Tree, b: z.array(z.number()) }),
      z.object({ a: z.string().meta(hint({ whole: true })), b: Tree.nullable() }),
      z.array(Tree),
      z.enum(['a', 'b']),
      z.number(),
    ]),
  );
  const Flat = z.object({ a: z.string().optional(), b: z.array(z.string()) });
  const schemas = fc.constantFrom(undefined, Tree, Flat, z.array(Flat), z.string());

  it('throws only a StreamError, ignores the cuts, and is rebuilt by its patches', () => {
    fc.assert(
      fc.property(damaged, sizes, schemas, (text, sizes, schema) => {
        const [whole, cut] = [run([text], { schema }), run(cutAt(text, sizes), { schema })];
        expect([cut.result, cut.error?.code]).toEqual([whole.result, whole.error?.code]);
        if (!whole.result || whole.result.truncated) return;
        expect([whole.shown, cut.shown]).toEqual([whole.result.value, whole.result.value]);
        expect(whole.live).toEqual(expect.arrayContaining(whole.result.repairs));
      }),
      { ...seeded, numRuns: seeded.numRuns * 4 },
    );
  });

  it('never passes for valid JSON, and fails under strict at one place', () => {
    fc.assert(
      fc.property(damaged, sizes, (text, sizes) => {
        let valid = true;
        try {
          JSON.parse(text);
        } catch {
          valid = false;
        }
        const { result } = run([text]);
        expect(!!result && !result.truncated && !result.repairs.length).toBe(valid);
        const [whole, cut] = [[text], cutAt(text, sizes)].map((c) => run(c, { strict: true }));
        expect(cut!.error?.message).toBe(whole!.error?.message);
        if (result?.repairs.length) expect(whole!.error?.code).toBe('syntax');
      }),
      { ...seeded, numRuns: seeded.numRuns * 2 },
    );
  });
});

describe('what is shown', () => {
  const seen = (text: string, schema?: z.ZodType) => [
    ...new Set(frames(text, { schema }).map((value) => JSON.stringify(value))),
  ];

  it('is never half a number or a keyword', () => {
    expect(seen('[-12.5e1,false]')).toEqual(['[]', '[-125]', '[-125,false]']);
    expect(seen('{"a":1,250.5}', z.object({ a: z.number() }))).toEqual(['{}', '{"a":1250.5}']);
  });

  it.each([
    ['an enum', z.enum(['ab', 'abc']), 'abc'],
    ['a URL', z.url().nullable(), 'https://a.example'],
    ['a pattern', z.string().regex(/a/), 'abc'],
    ['a whole string', z.string().meta(hint({ whole: true })), 'abc'],
    ['a whole object', z.object({ a: z.string() }).meta(hint({ whole: true })), { a: 'bc' }],
  ])('is never half of %s', (_, item, value) => {
    const text = JSON.stringify([value]);
    expect(seen(text, z.array(item))).toEqual(['[]', text]);
    expect(run([text.slice(0, -3)], { schema: z.array(item) }).shown).toEqual([]);
  });

  it('is never half an escape or half a surrogate pair', () => {
    const values = new Set(frames('"\\n😀\\ud83d\\ude00"'));
    expect([...values]).toEqual(['', '\n', '\n😀', '\n😀😀']);
  });

  it('is done as soon as the next character says so', () => {
    const parser = createParser();
    expect(parser.push('{"a":"x')).toEqual([
      { op: 'add', path: '', value: {} },
      { op: 'add', path: '/a', value: 'x' },
    ]);
    expect(parser.push('y",')).toEqual([
      { op: 'append', path: '/a', value: 'y' },
      { op: 'done', path: '/a' },
    ]);
    expect(parser.push('"n":12')).toEqual([]);
    expect(parser.push('3,')).toEqual([{ op: 'add', path: '/n', value: 123 }]);
    expect(parser.push('"b":0}').at(-1)).toEqual({ op: 'done', path: '' });
  });

  it('is never a citation or a placeholder from the prose', () => {
    const values = seen('As [1] and [2, 3] say of {name}:\n```\n{"a":1}\n```');
    expect(values).toEqual([undefined, '{}', '{"a":1}']);
  });
});

describe('cut-off text', () => {
  it('is never a success, and its root is never done', () => {
    fc.assert(
      fc.property(documents.filter(isContainer), fc.nat(), (value, place) => {
        const text = JSON.stringify(value);
        const { result, patches } = run([text.slice(0, 1 + (place % (text.length - 1)))]);
        expect(result!.truncated).toBe(true);
        expect(patches).not.toContainEqual({ op: 'done', path: '' });
      }),
      seeded,
    );
  });

  it('keeps a guess at a number or an enum out of the patches', () => {
    const schema = z.object({ s: z.string(), n: z.number(), e: z.enum(['on', 'once']) });
    for (const [end, guess] of [
      ['"n":48', { n: 48 }],
      ['"e":"on', { e: 'on' }],
      ['"e":"o', {}],
      ['"n":-', {}],
    ] as const) {
      const { result, shown } = run([`{"s":"x",${end}`], { schema });
      expect([result!.value, result!.issues, shown]).toEqual([
        { s: 'x', ...guess },
        [],
        { s: 'x' },
      ]);
    }
  });
});

describe('misuse', () => {
  it.each(['', ' \n', 'I cannot help with that [policy].', '<think>{"a":1}', '"No", I said.'])(
    'finds no value in %j',
    (text) => expect(run([text]).error?.code).toBe('no-json'),
  );

  it('names the remedy', () => {
    const parser = createParser();
    parser.push('1');
    parser.end();
    expect(() => parser.push('2')).toThrow('Create a new one');
    expect(() => parse(undefined as never)).toThrow('a string or a Uint8Array');
    expect(() => parse('1', { limits: { depth: NaN } })).toThrow(RangeError);
  });

  it('gives the line, column and excerpt under strict', () => {
    expect(run('{\n  "a": [1,]\n}', { strict: true }).error).toMatchObject({
      code: 'syntax',
      offset: 12,
      line: 2,
      column: 11,
      excerpt: '{\n  "a": [1,]',
    });
  });
});
