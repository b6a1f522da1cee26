import { describe, expect, it } from 'vitest';
import { parse } from '..';
import { expectRow, like, NONE, type Row } from '../../../test/cases';
import { frames } from '../../../test/parse';

const [DRAFT, REAL] = ['{"fit": true, "why": "guess"}', '{"fit": false, "why": "too small"}'];
const rows = (value: Row[1], ...texts: string[]) => texts.map((text): Row => [text, value]);

describe('the answer', () => {
  it.each(
    rows(
      JSON.parse(REAL),
      `[THINK]Could be ${DRAFT}[/THINK]${REAL}`,
      `Could be ${DRAFT}\n[/THINK]\n${REAL}`,
      `${DRAFT}\n</think>\n\n\`\`\`json\n${REAL}\n\`\`\``,
      `It starts {"fit": "may\n</think>\n${REAL}`,
      `<think>It starts {"fit": [</think>${REAL}`,
      `<|start|>assistant<|channel|>analysis<|message|>\n${DRAFT}\n<|end|><|start|>assistant<|channel|>final <|constrain|>json<|message|>${REAL}<|return|>`,
      `analysisWe might say ${DRAFT}.assistantfinal${REAL}`,
      `<|channel>thought\n\`\`\`json\n${DRAFT}\n\`\`\`<channel|>${REAL}<turn|>`,
      `${REAL}<|end|>`,
      `The tool returned ${DRAFT}, which I doubt.\n\n${REAL}`,
      `> ${DRAFT}\n\n${REAL}`,
      `Example:\n\`\`\`json\n${DRAFT}\n\`\`\`\nAnswer:\n\`\`\`json\n${REAL}\n\`\`\``,
      `\`\`\`json\n${DRAFT}\n\`\`\`\nSorry, I misread the size. Here is the fixed version:\n\`\`\`json\n${REAL}\n\`\`\``,
      `${DRAFT}\nActually, no: ${REAL}`,
      `${DRAFT}\n抱歉，更正如下：\n${REAL}`,
      `${REAL}\n\nA larger one would give ${DRAFT} instead.`,
      `${REAL}\n\nIf it were actually larger, I would return ${DRAFT}.`,
      `${REAL}\n\nFor example, a match looks like this:\n${DRAFT}`,
      `Format: {"fit": <boolean>, "why": <string>}\n${REAL}`,
      `${REAL}\n${REAL}`,
      `${REAL}\n\n- "fit": false, since it is small\n- "why": the reason :]`,
      `It returns\n\`\`\`json\n${DRAFT}\n\`\`\`\nMy assessment:\n${REAL}`,
      `${REAL}\nIf you want the final one:\n${DRAFT}`,
      `${REAL}\nOnce it is let out, it becomes:\n\`\`\`json\n${DRAFT}\n\`\`\``,
      `${REAL}\nSorry if that stings. A larger one gets ${DRAFT}.`,
      `${REAL}\n\`\`\`python\nsave(${DRAFT})\n\`\`\``,
      `${DRAFT}\nWait, if I measure again it will fail:\n${REAL}`,
      `${DRAFT}\nI misread the label. It is ${REAL}`,
      `${DRAFT}\nИзвините:\n${REAL}`,
      `Wrong:\n${DRAFT}\nRight:\n${REAL}`,
      `<example>${DRAFT}</example>\n${REAL}`,
      `<unused94>thought\n${DRAFT}<unused95>${REAL}`,
      `<|START_THINKING|>${DRAFT}<|END_THINKING|>${REAL}`,
      `I cannot measure it, so going by your input:\n${REAL}`,
      `{}${REAL}`,
      `{\n${REAL}`,
      `{"fit": fa${REAL}`,
      `\`\`\`json\n{"fit": true, "wh\n\`\`\`json\n${REAL}\n\`\`\``,
      `I look for \`{\` and "[" in each line [see above.\n${REAL}`,
      `Sizes in [10, 20) are fine :-[ so\n${REAL}`,
      `The log has [WARN] and {unclosed in it.\n${REAL}`,
      `[Note: sizes are in cm]\n${REAL}`,
      `- [x] size\n- [ ] colour\n\n${REAL}`,
      `"Fit" means size only.\n${REAL}`,
      `${REAL}\nLists open with "[", by the way.`,
    ),
  )('is found in %j', expectRow);

  it.each(
    rows(
      NONE,
      `${DRAFT}\n${REAL}`,
      `Either ${DRAFT} or ${REAL} is possible.`,
      `First:\n\`\`\`json\n${DRAFT}\n\`\`\`\nSecond:\n\`\`\`json\n${REAL}\n\`\`\``,
      `Draft: ${DRAFT}\nFinal: {"fit": false, "wh`,
      `\`\`\`json\n${DRAFT}\n\`\`\`\nOn reflection:\n\`\`\`json\n{"fi`,
      `It should look like ${DRAFT}. Here goes:\n\`\`\`json\n`,
      `It should look like ${DRAFT}, so: {`,
      `The format would be ${DRAFT}, but I have no sizes.`,
      `Maybe ${DRAFT}</think>I cannot say.`,
      `<|channel|>analysis<|message|>${DRAFT}`,
      `<seed:think>So ${DRAFT} and`,
      `${DRAFT}\nNo, that is wrong.`,
      `${DRAFT}\nNow let me check whether the`,
      `I can't tell. A reply would look like:\n${DRAFT}`,
      `[THINK]${DRAFT}[/THINK]{"fit": fal`,
    ).flatMap((row): Row[] => [row, [row[0], NONE, like({ fit: true, why: '' })]]),
  )('is not guessed in %j', expectRow);

  it('streams, and its reasoning does not', () => {
    const seen = frames(`[THINK]${DRAFT}[/THINK]${REAL.slice(0, -4)}`).map((each) =>
      JSON.stringify(each),
    );
    expect([seen.join().includes('guess'), seen.at(-1)]).toEqual([
      false,
      '{"fit":false,"why":"too sma"}',
    ]);
  });

  it('names both places where two disagree', () => {
    expect(parse(`${DRAFT}\n\n${REAL}`).issues[0]!.message).toMatch(/line 1 and line 3/);
  });
});

describe('what is around the answer', () => {
  const Person = like({ name: '', 'tags?': [''] });
  const Found = like({ found: [{ n: 0 }] });
  const Report = like({ faults: [''], 'note?': '' });
  const ada = { name: 'Ada' };

  it.each<Row>([
    ['{"name": "save_person", "arguments": {"name": "Ada"}}', ada, Person],
    ['{"name": "save_person", "parameters": "{\\"name\\": \\"Ada\\"}"}', ada, Person],
    ['{"arguments": {"Name": "Ada"}, "name": "save"}', ada, Person],
    ['{"type": "tool_use", "id": "t1", "name": "save", "input": {"name": "Ada"}}', ada, Person],
    [
      '{"tool_calls": [{"id": "c", "type": "function", "function": {"name": "save", "arguments": "{\\"name\\":\\"Ada\\"}"}}]}',
      ada,
      Person,
    ],
    [
      '<tool_call>\n{"name": "save", "arguments": {"found": [{"n": 1}]}}\n</tool_call>',
      { found: [{ n: 1 }] },
      Found,
    ],
    ['[TOOL_CALLS][{"name": "save", "arguments": {"name": "Ada"}}]', ada, Person],
    ['{"name": "save", "arguments": {"tags": ["a"]}}', NONE, Person],
    ['{"role": "assistant", "function_call": {"name": "f", "args": {"name": "Ada"}}}', ada, Person],
    ['{"name": "Ada", "tags": "[\\"a\\"]</parameter>"}', { ...ada, tags: ['a'] }, Person],
    ['{"name": "Ada", "tags": ""}', NONE, Person],
    ['{"result": "{\\"name\\": \\"Ada\\"}"}', ada, Person],
    ['"{"name": "Ada"}"', ada, Person],
    [JSON.stringify(JSON.stringify(JSON.stringify(ada))), ada, Person],
    [JSON.stringify('```json\n{"name": "Ada"}\n```'), ada, Person],
    ['{"name": "Ada", "tags": "["a", "b"]"}', { ...ada, tags: ['a', 'b'] }, Person],
    ['{"name": "Ada", "tags": "[a, b]"}', { ...ada, tags: ['a', 'b'] }, Person],
    ['{"name": "Ada", "tags": "[]"}', { ...ada, tags: [] }, Person],
    [
      '{"name": "Ada", "tags": "[1] is the source"}',
      { ...ada, tags: ['[1] is the source'] },
      Person,
    ],
    ['{"name": "Ada", "tags": "[\\"a\\", \\"b"}', NONE, Person],
    ['{"name": "Ada", "tags": {"item": ["a", "b"]}}', { ...ada, tags: ['a', 'b'] }, Person],
    [
      '{"name": "Ada", "tags": [{"item": "a"}, {"item": "b"}]}',
      { ...ada, tags: ['a', 'b'] },
      Person,
    ],
    ['{"name": "Ada", "tags": {"item": "a", "item": "b"}}', NONE, Person],
    ['{"name": "Ada", "tags": {"item": "a", "item": "b", "item": "c"}}', NONE, Person],
    ['{"found": ["{\\"n\\": 1}", "{\\"n\\": 2}"]}', { found: [{ n: 1 }, { n: 2 }] }, Found],
    ['{"found": {"item": {"n": 1}}}', { found: [{ n: 1 }] }, Found],
    [
      '```jsonl\n{"n": 1}\n{"n": 2}\n{"n": 2}\n```',
      { found: [{ n: 1 }, { n: 2 }, { n: 2 }] },
      Found,
    ],
    ['{"n": 1},\n{"n": 2}', { found: [{ n: 1 }, { n: 2 }] }, Found],
    ['[1]\n[1, 2]\n[3]\n', [[1], [1, 2], [3]], like([[0]])],
    ['"a"\n"b"', ['a', 'b'], like([''])],
    ['1\n2', NONE],
    ['{"n": 1}\n{"n": 2}\n{"n', NONE, Found],
    ['{"n": 1}\n{"error": "stopped"}', NONE, Found],
    [
      '{"n": 1}\n{"n": 2}',
      { found: [{ n: 1 }, { n: 2 }] },
      like({ found: [{ n: 0 }], 'next?': '' }),
    ],
    ['{"found": [{"n": 1}]}\n{"found": [{"n": 2}]}', NONE, Found],
    ['{"message": "Rate limit reached"}', NONE, Report],
    ['{"message": "Rate limit reached"}', NONE, { ...Report, additionalProperties: true }],
    ['{"refusal": "No."}', NONE, like({ 'a?': '', 'b?': 0 })],
    ['[{"detail": "No."}]', NONE, like([{ 'a?': '' }])],
    ['{"error": {"name": "Timeout"}}', NONE, Person],
    ['{"errors": ["Timeout"]}', NONE, like([''])],
    ['{"message": "No."}', NONE, like([''])],
    ['{"note": "fine", "problems": ["a leak"]}', NONE, Report],
    ['{}', NONE, Report],
    ['{"note": "fine"}', { note: 'fine', faults: [] }, Report],
    [JSON.stringify(Report), NONE, Report],
    [JSON.stringify(Person), NONE, Person],
    [JSON.stringify(like({ 'title?': '', 'n?': 0 })), NONE, like({ 'title?': '', 'n?': 0 })],
  ])('comes off only if the answer is inside: %s', expectRow);
});
