import { expect, it } from 'vitest';
import { createAnswerParser, parse } from '..';
import { expectRow, like, NONE, type Row } from '../../../test/cases';

const Order = like({ buyer: { name: '', 'city?': '' }, 'total?': 0 });

it.each<Row>([
  ['{"a": [{"x": 1}, "x": 2}], "b": 0}', { a: [{ x: 1 }, { x: 2 }], b: 0 }],
  ['{"a": ["x": 1}, {"x": 2}]}', { a: [{ x: 1 }, { x: 2 }] }],
  ['{"a": {"x": 1}, {"x": 2}], "b": 0}', { a: [{ x: 1 }, { x: 2 }], b: 0 }],
  ['{"a": "p", "q"], "b": 0}', { a: ['p', 'q'], b: 0 }],
  ['{"a": "x": 1, "y": 2}, "b": 0}', { a: { x: 1, y: 2 }, b: 0 }],
  ['\n  "a": 1,\n  "b": {"c": 2}\n}', { a: 1, b: { c: 2 } }],
  ['```json\n"a": [1, 2], "b": "x"}\n```', { a: [1, 2], b: 'x' }],
  ['Here it is:\n"a": [1, 2],\n"b": "x"\n}', { a: [1, 2], b: 'x' }],
  ['a": 1, "b": 2}', { a: 1, b: 2 }],
  ['{"x": 1}, {"x": 2}]', [{ x: 1 }, { x: 2 }]],
  ['"p", "q"]', ['p', 'q']],
  ['[{"x": 1}], {"x": 2}]', [{ x: 1 }, { x: 2 }]],
  ['{"a": [1, 2]], "b": 0}', { a: [1, 2], b: 0 }],
  ['{"a": [1, 2], 3], "b": 0}', { a: [1, 2, 3], b: 0 }, like({ a: [0], b: 0 })],
  ['{"a": [{"x": 1}]}, {"x": 2}]}', { a: [{ x: 1 }, { x: 2 }] }],
  ['{"a": {"x": 1}}, "b": {"y": 2}}', { a: { x: 1 }, b: { y: 2 } }],
  ['{"a": 1}\n"b": 2}', { a: 1, b: 2 }],
  ['{{"a": {{"b": 1}}, "c": 2}}', { a: { b: 1 }, c: 2 }],
  ['{"a": [{"x": 1]}, "b": 2}', { a: [{ x: 1 }], b: 2 }],
  ['{"a": [1, 2)}', { a: [1, 2] }],
  ['{"a": [{"x": 1}}]', { a: [{ x: 1 }] }],
  ['{"a": {"p", "q"}, "b": ["x": 1]}', { a: ['p', 'q'], b: { x: 1 } }],
  [
    '{"m": [[1, 2], [3, 4, [5, 6]], "n": 1}',
    {
      m: [
        [1, 2],
        [3, 4],
        [5, 6],
      ],
      n: 1,
    },
  ],
  ['{"a": [{"x": 1}, {"x": 2}, "b": 0}', { a: [{ x: 1 }, { x: 2 }], b: 0 }],
  ['{\n  "a": {\n    "x": 1,\n  "b": 2\n}', { a: { x: 1 }, b: 2 }],
  ['{"buyer": {"name": "Al", "total": 5}', { buyer: { name: 'Al' }, total: 5 }, Order],
  [
    '{"buyer": {"name": "Al"}, "city": "Ulm"}, "total": 5}',
    { buyer: { name: 'Al', city: 'Ulm' }, total: 5 },
    Order,
  ],
  ['```json\n{"a": {"b": 1}\n```', { a: { b: 1 } }],
])('finds the reading that uses all of %j', expectRow);

it.each<Row>([
  ['{"buyer": {"name": "Al"}', NONE, Order],
  ['{"a": {"x": 1}, "y": 2}, "b": 3}', NONE],
  ['{"a": 1}, "b": 2', NONE],
  ['{"a": [1, 2]}, "b"', NONE],
  ['```json\n[{"a": 1}, {"a": 2}\n```', NONE],
  ['```json\n{"a": [1, 2\n```', NONE],
  ['```json\n{"a": 1, "b": "hal\n```', NONE],
  ['```json\n{"a": 1\n```\nThe rest follows in my next message.', NONE],
  ['{"a": : {"b": 1} ]] "c" 2 : :}', NONE],
])('does not pass %j as whole', expectRow);

it('says where a text can be mended in two ways', () => {
  const { issues } = parse('{"a": {"x": 1},\n"y": 2}, "b": 3}');
  expect(issues).toEqual([
    { path: '', message: expect.stringMatching(/line 2.*more than one way/) },
  ]);
});

it.each<[string, unknown]>([
  ['{"a": [1, 2', { a: [1, 2] }],
  ['{"a": {"b": "x"}', { a: { b: 'x' } }],
  ['{"a": "x}', { a: 'x' }],
  ['{"a": "x', { a: 'x' }],
  ['"x', 'x'],
  ['{"a": 1,', NONE],
  ['{"a": 1, "b', NONE],
])('mends the end of %j only if the model is known to have finished', (text, value) => {
  const [finished, cut] = [true, false].map((known) => {
    const parser = createAnswerParser({});
    parser.push(text);
    return parser.end(known);
  });
  expect(finished!.truncated ? NONE : finished!.value).toEqual(value);
  expect(cut!.truncated).toBe(true);
});

it.each([
  '{"name": "A", "more": {"p": 1, "q": 2}, "r": 1, "s": 2, "t": 3, "u": 4 "age": 3}',
  '{"name": "A", "more": {"p": 1}}, "t": 3, "u": 4, "v": 5, "w": 6, "age": 3}',
])('mends a slip among keys that the model added: %j', (text) =>
  expectRow(text, { name: 'A', age: 3 }, like({ name: '', 'age?': 0 })),
);

it('mends each of two fenced values by itself', () => {
  const block = '```json\n{\n"a": [\n"x"\n]\n],\n"b": [\n"y"\n]\n}\n```';
  const { value, repairs } = parse(`${block}\nOnce more:\n${block}`);
  expect(value).toEqual({ a: ['x'], b: ['y'] });
  expect(repairs.map(({ kind }) => kind)).not.toContain('inner-quote');
});
