import { it } from 'vitest';
import { expectRow, like, NONE, type Row } from '../../../test/cases';

const Pet = like({ name: '', legs: 0 });
const [REX, TOM] = ['{"name": "Rex", "legs": 4}', '{"name": "Tom", "legs": 3}'];
const [rex, tom] = [JSON.parse(REX), JSON.parse(TOM)];

it.each<Row>([
  ['{"title": "Book", "type": "object", "properties": {"title": {}}}', NONE, like({ title: '' })],
  ['{"name": "search", "arguments": {"q": "cats"}}', NONE, like({ name: '' })],
  [
    '{"name": "Rex", "kind": "dog", "args": []}',
    { name: 'Rex', kind: 'dog' },
    like({ name: '', kind: '' }),
  ],
  ['{"at": {"x": 1, "tags": ["a"]}}', NONE, like({ at: { x: 0 }, tags: [''] })],
  ['{"name": "Rex"}\n["a"]', NONE, like({ name: '', tags: [''] })],
  ['{"name": "Rex"},{"legs": 4}', rex, Pet],
  ['{"name": "Rex"},{"name": "Tom"},{"legs": 4}', NONE, Pet],
  ['{"name": "Rex", "legs": 4, "name": "Tom", "legs": 3}', NONE, Pet],
  ['{"legs": {"minimum": 0}}', NONE, like({ legs: 0 })],
  [`[${REX}, ${TOM}]`, NONE, Pet],
  ['{"tags": [...]}', NONE, like({ tags: [''] })],
  ['{name: string, city: ...}', NONE, like({ name: '', city: '' })],
  ['{"name": name}\n{"name": "Rex"}', { name: 'Rex' }, like({ name: '' })],
  ['{type: string}', { type: 'string' }],
  [`The page holds ${REX}, which I cannot check.`, NONE, Pet],
  ['I could not find any, as noted in [1][2].', NONE, like([0])],
  ['I could not find any, so I return []', [], like([0])],
  [`${REX}\n\nInput: Tom has three.\nOutput: ${TOM}`, rex, Pet],
  [`{"role": "assistant", "content": null, "tool_calls": [{"function": ${REX}}]}`, rex, Pet],
])('tells the answer from what only fits its schema: %j', expectRow);

it.each<Row>([
  ['[{"name": "Rex", "legs": 4, "name": "Tom", "legs": 3}]', [rex, tom], like([rex])],
  ['[{"name": "Rex", "legs": 4, "legs": 3}]', [{ ...rex, legs: 3 }], like([rex])],
  ['[1]\n[1, 2]', { rows: [[1], [1, 2]] }, like({ rows: [[0]] })],
  ['[1, 2]', NONE, like([[0]])],
  ['[[1, 2], [3, 4]]', NONE, like([0])],
  ['["a" or "b"]', NONE, like([''])],
  ['[1. "a", 2. "b"]', NONE, like([''])],
])('keeps the items of a list as they were meant: %j', expectRow);

it.each<[string, (string | number)[] | undefined, string | number]>([
  ['"a", "b"', ['a', 'b'], ''],
  ['- a\n- b', ['a', 'b'], ''],
  ['<item>a</item> <item>b</item>', ['a', 'b'], ''],
  ['1, 2, 3', [1, 2, 3], 0],
  ['1.5', [1.5], 0],
  ['101,102', NONE, 0],
  ['5 May, at noon', ['5 May, at noon'], ''],
  ['N/A', NONE, ''],
])('reads the list in the string %j', (text, list, item) =>
  expectRow(JSON.stringify({ list: text }), list && { list }, like({ list: [item] })),
);
