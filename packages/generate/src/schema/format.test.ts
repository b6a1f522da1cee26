import { hint } from '@fieldstream/core';
import { countTokens } from 'gpt-tokenizer';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { corpusDir } from '../../../../tooling/corpus';
import { outputFormat } from './format';

const lines = (...text: string[]) => text.join('\n');

it('prints descriptions and rules as comments, and marks optional properties', () => {
  const schema = z.object({
    title: z.string().describe('Short.\nNo emoji.'),
    serves: z.int().min(1).optional(),
    'cook time': z.number().nullable(),
    steps: z.array(z.object({ text: z.string(), timed: z.boolean() })).max(5),
    contact: z.email(),
  });
  expect(outputFormat(schema)).toBe(
    lines(
      '{',
      '  // Short.',
      '  // No emoji.',
      '  title: string',
      '  // minimum 1',
      '  serves?: int',
      '  "cook time": number | null',
      '  // maxItems 5',
      '  steps: {',
      '    text: string',
      '    timed: boolean',
      '  }[]',
      '  // format email',
      '  contact: string',
      '}',
    ),
  );
});

it('prints aliases in place of real names, and what enum values mean', () => {
  const hints = { alias: 'urgency', enumAliases: { P1: ['now', 'urgent'] } };
  const level = z.enum(['P1', 'P2']).meta(hint({ ...hints, enumDescriptions: { P1: 'Today' } }));
  expect(outputFormat(z.object({ lvl: level }))).toBe(
    lines('{', '  // "now": Today', '  urgency: "now" | "P2"', '}'),
  );
});

it.each([
  [z.literal(3), '3'],
  [z.array(z.enum(['a', 'b'])), '("a" | "b")[]'],
  [z.array(z.union([z.string(), z.number()])), '(string | number)[]'],
  [z.tuple([z.string(), z.int()], z.boolean()), '[string, int, ...boolean[]]'],
  [z.record(z.string(), z.number()), '{ [key: string]: number }'],
  [z.partialRecord(z.enum(['s', 'm']), z.int()), '{ [key: "s" | "m"]: int }'],
  [z.object({ a: z.string() }).and(z.object({ b: z.int() })), '{\n  a: string\n  b: int\n}'],
  [z.string().transform(Number), 'string'],
  [z.date(), '// format date-time\nstring'],
  [z.unknown(), 'any'],
  [z3.object({ a: z3.string() }), '{\n  a: string\n}'],
  [{ type: 'string', nullable: true }, 'string | null'],
  [{ type: ['integer', 'null'] }, 'int | null'],
])('prints each kind of type (%#)', (schema, expected) => {
  expect(outputFormat(schema)).toBe(expected);
});

it('names a recursive type once', () => {
  const Part = z.object({
    name: z.string(),
    get parts() {
      return z.array(Part);
    },
  });
  expect(outputFormat(Part)).toMatch(/type Root = \{\n {2}name: string\n {2}parts: Root\[\]\n\}$/);
});

it('stays small where each definition uses the next one twice', () => {
  const pair = (next: object) => ({ type: 'object', properties: { a: next, b: next } });
  const levels = Array.from({ length: 40 }, (_, i) => [
    `L${i}`,
    pair(i < 39 ? { $ref: `#/$defs/L${i + 1}` } : { type: 'string' }),
  ]);
  const format = outputFormat({ $ref: '#/$defs/L0', $defs: Object.fromEntries(levels) });
  expect(format.length).toBeLessThan(2000);
});

it('reads a union of MCP tool inputs whose definitions share a name', () => {
  const tool = (name: string, target: object) => ({
    type: 'object',
    description: `Calls ${name}.`,
    required: ['tool', 'input'],
    properties: {
      tool: { const: name },
      input: {
        $schema: 'http://json-schema.org/draft-07/schema#',
        type: 'object',
        properties: { target: { $ref: '#/$defs/Target' } },
        $defs: { Target: target },
      },
    },
  });
  const schema = { anyOf: [tool('open', { type: 'string' }), tool('seek', { type: 'integer' })] };
  const option = (name: string, type: string) =>
    `{\n  // Calls ${name}.\n  tool: "${name}"\n  input: {\n    target?: ${type}\n  }\n}`;
  expect(outputFormat(schema)).toBe(`${option('open', 'string')} | ${option('seek', 'int')}`);
});

it('names a reference that points to nothing', () => {
  expect(() => outputFormat({ $ref: '#/$defs/Gone' })).toThrow(/"#\/\$defs\/Gone" points to/);
});

it('keeps every line of a description inside its comment', () => {
  const format = outputFormat(z.string().describe('a\r\nb\rc'));
  expect(format).toBe('// a\n// b\n// c\nstring');
});

// BAML's article on type-definition prompting, which lies beside the corpus.
const article = resolve(corpusDir, '../background/014_type-definition-prompting-baml.txt');

it.skipIf(!existsSync(article))('takes 60% fewer tokens than the order JSON Schema', () => {
  const printed = /^\{"\$defs".*/m.exec(readFileSync(article, 'utf8'))![0];
  const schema = JSON.parse(printed);
  const format = outputFormat(schema);
  const [ours, asPrinted, minified] = [format, printed, JSON.stringify(schema)].map((text) =>
    countTokens(text),
  );
  console.info(`outputFormat: ${ours} tokens. JSON Schema: ${asPrinted}, minified ${minified}.`);
  expect(ours).toBeLessThanOrEqual(0.4 * minified!);

  // Nothing is saved by leaving something out.
  for (const { properties = {}, enum: values = [] } of [schema, ...Object.values(schema.$defs)]) {
    const descriptions = Object.values<any>(properties).map(({ description = '' }) => description);
    for (const word of [...Object.keys(properties), ...values, ...descriptions]) {
      expect(format).toContain(word);
    }
  }
});
