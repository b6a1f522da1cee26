import { expect, it } from 'vitest';
import { expectRow, like, NONE, outcomeOf, type Row } from '../../../test/cases';

const rex = { name: 'Rex', legs: 4 };
const Pet = like(rex);
const OPEN_CALL = '{"name": "add_pet", "arguments": {"name": "Rex", "legs": 4}';

it.each<Row>([
  [OPEN_CALL, NONE, Pet],
  [`<tool_call>\n${OPEN_CALL}\n</tool_call>`, rex, Pet],
  [`\`\`\`json\n${OPEN_CALL}\n\`\`\``, rex, Pet],
  ['{"name": "add_pet", "arguments": "name": "Rex", "legs": 4}}', rex, Pet],
  ['<answer>{"names": ["Rex", "Tom"</answer>', NONE, like({ names: [''] })],
  ['{"name": "Rex", "input": ["a", "b", "legs": 4}', rex, Pet],
])('tells a damaged envelope from the answer in it: %j', expectRow);

it.each<Row>([
  ['{"html": "<td>12"</td>', NONE],
  ['<answer>{"html": "<td>12"</td>', NONE],
  ['<answer id="1">{"html": "<td>12</td>"</answer>', { html: '<td>12</td>' }],
])('ends a value only at the tag that opened before it: %j', expectRow);

/** Each text with one bracket left out or doubled. */
const slipsOf = (text: string) =>
  [...text.matchAll(/[{}[\]]/g)].flatMap(({ 0: bracket, index }) =>
    ['', bracket + bracket].map((slip) => text.slice(0, index) + slip + text.slice(index + 1)),
  );

it.each([rex, { id: 'a1', type: 'dog', walks: [{ km: 2 }, { km: 3 }] }, { title: 'Rex', age: 3 }])(
  'never takes a label of the envelope for a member of %j, whichever bracket slips',
  (answer) => {
    const texts = [
      { name: 'add_pet', arguments: answer },
      { arguments: answer, name: 'add_pet' },
      { type: 'tool_use', id: 'call_1', name: 'add_pet', input: answer },
      { type: 'function', function: { name: 'add_pet', parameters: answer } },
      { title: 'Pet', type: 'object', properties: answer },
    ]
      .flatMap((envelope) => [JSON.stringify(envelope), JSON.stringify(envelope, null, 2)])
      .flatMap(slipsOf)
      .flatMap((text) => [text, `<tool_call>\n${text}\n</tool_call>`]);
    const accepted = texts
      .map((text) => outcomeOf(text, like(answer)))
      .filter((value) => value !== NONE);
    for (const value of accepted) expect(value).toEqual(answer);
    expect(accepted.length).toBeGreaterThan(texts.length * 0.7);
  },
);
