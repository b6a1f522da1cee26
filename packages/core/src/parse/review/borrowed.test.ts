import { expect, it } from 'vitest';
import { parse } from '..';
import { expectRow, like, NONE, type Row } from '../../../test/cases';

const raw = String.raw;

it.each<Row>([
  ['{"a": "He said ""stop"" twice", "b": 1}', { a: 'He said "stop" twice', b: 1 }],
  ['{"a": "x == "" or y == "" here"}', { a: 'x == "" or y == "" here' }],
  ['"{""a"": ""x"", ""b"": 1}"', { a: 'x', b: 1 }],
  ["{u'a': u'it''s', 'b': **\"x\"**}", { a: "it's", b: 'x' }],
  [raw`{'a': 'caf\xe9 \U0001F600 \u{1F600}'}`, { a: 'café 😀 😀' }],
  ['{"a":\n - mix, then bake\n - 2 eggs\n"b": 1}', { a: ['mix, then bake', '2 eggs'], b: 1 }],
  ['[\n1. "a",\n2. "b"\n]', ['a', 'b']],
  ['["a", <!-- b --> "c", ... 40 more]', ['a', 'c']],
  ['["a", "b", etc.]', ['a', 'b']],
  ['["a" (best), "b"]', NONE, like([''])],
  ['["red", green", "blue"]', ['red', 'green', 'blue']],
  ['{"a": "x" "y z" "w", "b": 1}', NONE, like({ a: '', b: 0 })],
  [`{"a": "('x', 'y')"}`, { a: ['x', 'y'] }, like({ a: [''] })],
])('reads what is borrowed from CSV, Python and Markdown: %j', expectRow);

it.each([raw`Find $\nu$.`, raw`$a \to b$`, raw`Open D:\new folder\readme.md`])(
  'keeps the backslashes of %s',
  (a) => expectRow(`{"a": "${a}"}`, { a }, like({ a: '' })),
);

it.each(['Costs $5\nto $9', '$$\nu = 1\n$$', '$x$\nthen $y$', 'echo $A\ncd $(pwd)'])(
  'keeps the line break between the dollars of %j',
  (a) => expectRow(JSON.stringify({ a }), { a }, like({ a: '' })),
);

it('names ASCII when the bytes are outside it', () => {
  const { issues } = parse(new TextEncoder().encode('["é"]'), { charset: 'us-ascii' });
  expect(issues).toMatchObject([{ path: '', message: expect.stringContaining('not ASCII') }]);
});
