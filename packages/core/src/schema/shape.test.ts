import { expect, it } from 'vitest';
import { narrow, Shape, type JsonSchema } from '.';

const [string, number] = [{ type: 'string' }, { type: 'number' }];
const kinds = (schema: JsonSchema) => Shape.of(schema).branches.map(({ kind }) => kind);

it.each<[JsonSchema, string[]]>([
  [{ type: 'STRING', nullable: true }, ['string', 'null']],
  [{ type: ['integer', 'null'] }, ['integer', 'null']],
  [{ enum: ['a', null] }, ['enum', 'null']],
  [{ const: null }, ['null']],
  [{ items: string }, ['array']],
  [{ anyOf: [{ oneOf: [string, number] }, { $ref: '#' }] }, ['string', 'number']],
  [{ allOf: [{ $ref: '#/$defs/n' }], $defs: { n: number } }, ['number']],
  [{ type: 'object', anyOf: [{ $ref: '#' }, { required: ['a'] }] }, ['object', 'object', 'object']],
  [{ $ref: '#' }, ['any']],
  [{ $ref: 'https://example.com/schema' }, ['any']],
])('reads the alternatives of %j', (schema, expected) => expect(kinds(schema)).toEqual(expected));

it('crosses the unions of an intersection', () => {
  const one = (key: string) => ({ properties: { [key]: string } });
  const schema = { allOf: [{ anyOf: [one('a'), one('b')] }, { anyOf: [one('c'), one('d')] }] };
  const keys = Shape.of(schema).branches.map((branch) => branch.keys.join(''));
  expect(keys).toEqual(['ac', 'ad', 'bc', 'bd']);
});

it('gives a cycle for a recursive schema', () => {
  const root = Shape.of({ properties: { next: { anyOf: [{ $ref: '#' }, { type: 'null' }] } } });
  expect(root.child('next')!.only).toBe(root);
  expect(root.child('next')!.child('next')).toBe(root.child('next'));
});

it('sees annotations through a reference and beside null', () => {
  const { schema, type, grows } = Shape.of({
    anyOf: [{ $ref: '#/$defs/link' }, { type: 'null' }],
    title: 'Home page',
    $defs: { link: { ...string, format: 'uri', title: 'Link' } },
  });
  expect([schema.title, schema.format, type, grows]).toEqual(['Home page', 'uri', 'string', false]);
});

it('narrows a union by its tag', () => {
  const tagged = (kind: string) => ({ properties: { kind: { const: kind }, [kind]: string } });
  const shape = Shape.of({ oneOf: [tagged('cat'), tagged('dog')] });
  expect(narrow(shape, {})).toBeUndefined();
  expect(narrow(shape, { kind: 'dog' })!.keys).toEqual(['kind', 'dog']);
});
