import { describe, it } from 'vitest';
import { expectRow, like, NONE, type Row } from '../../../test/cases';

const r = String.raw;

/** `text` with no escapes, as the last member, before another, and in a list. */
const unescaped = (text: string): Row[] => [
  [`{"text": "${text}"}`, { text }],
  [`{\n  "text": "${text}",\n  "page": 4\n}`, { text, page: 4 }],
  [`{"lines":["${text}","end"]}`, { lines: [text, 'end'] }],
];

describe('backslashes', () => {
  it.each(
    [
      r`Solve \(x^2 = \frac{9}{4}\) for \(x \neq 0\)`,
      r`$\theta \to \pi$ as $\nabla f \rightarrow 0$`,
      r`\begin{pmatrix} a \\ b \end{pmatrix}`,
      r`\underline{u} \times \vec{v}`,
      r`C:\Users\tara\notes\budget.xlsx`,
      r`C:\users\new user\files`,
      r`Copy it to D:\Shared Files\reports\new.txt and retry`,
      r`\\fileserver\team\plans`,
      r`..\src\test\run.cmd`,
      r`%APPDATA%\Tools\bin`,
      r`E:\Photos${'\\'}`,
      r`^\d{2}\.\d{2}\s*\n$`,
      r`\b[A-Z]\w+\b`,
      r`Match \bword\b with \s around it`,
    ].flatMap(unescaped),
  )('stay as written in %s', expectRow);

  it.each<Row>([
    [r`{"a": "Use \alpha.\nThen stop."}`, { a: 'Use \\alpha.\nThen stop.' }],
    [r`{"a": "See C:\Logs\app.log\nIt is long."}`, { a: 'See C:\\Logs\\app.log\nIt is long.' }],
    [r`{"a": "import re\nre.split('\s+', line)\n"}`, { a: "import re\nre.split('\\s+', line)\n" }],
    [r`{"a": "\\frac{1}{2} \cdot \u00e9"}`, { a: '\\frac{1}{2} \\cdot é' }],
    [r`{"a": "C:\Apps", "b": "C:\temp\notes"}`, { a: 'C:\\Apps', b: 'C:\\temp\\notes' }],
    [r`{"a": "\frac{1}{2} \times 4"}`, { a: '\\frac{1}{2} \\times 4' }, like({ a: '' })],
    [r`{"a": "C:\temp\new"}`, { a: 'C:\\temp\\new' }, like({ a: '' })],
    [r`{"a": "Plan C:\nrest\ttab"}`, { a: 'Plan C:\nrest\ttab' }],
    [r`{"file\_id": "a\_b\_c", "n": 1}`, { file_id: 'a_b_c', n: 1 }],
    [r`{"note": "the max\_len flag\nis set"}`, { note: 'the max_len flag\nis set' }],
    [r`{\n  "a": 1,\n  "b": [\n    "x"\n  ]\n}`, { a: 1, b: ['x'] }],
    [r`{"a": true\n, "b":\t"x"\r\n}\n`, { a: true, b: 'x' }],
    [r`{\n  \"a\": \"x\",\n  \"b\": 2\n}`, { a: 'x', b: 2 }],
  ])('are told from escapes in %s', expectRow);
});

describe('quotes', () => {
  it.each(
    [
      'const user = { name: "Ida", roles: ["admin", "editor"] };',
      'switch (k) {\n  case "a": return "x";\n  default: return "";\n}',
      'echo "$HOME" && grep -e "a b" file',
      'fmt.Printf("%s, %d", "n", 2)',
      'x = d["k"]\ny = {"k": 1}\nprint(x)',
      `${'log("a", b["c"]);\n'.repeat(40)}end()`,
      'Save "this":\n```json\n{"mode": "on"}\n```\nthen "a", "b", "c", "d" and "e" work',
      '<img src="a.png" alt="">',
      'Send {"ok": true, "id": "7"} back',
      '"Stay," he said. "Please."',
      'She asked, "Why?", and he said, "No idea"',
      'Words like "just", "simply", "easy" put readers off',
      'The label reads "Warning": keep dry',
      'Boards of 2" x 4", planed',
      'He is 6\' 1", she is not',
      'Er rief „Halt", doch niemand hörte',
      'Il a dit "non", puis: "peut-être"',
      '这本书叫"围城"，很好看',
      '彼は"はい"と言った',
      'Она сказала "да", и ушла',
    ].flatMap(unescaped),
  )('stay inside %j', expectRow);

  it.each<Row>([
    [
      '{“name”：“李雷”，“tags”：[“甲”，“乙”]，“age”：9}',
      { name: '李雷', tags: ['甲', '乙'], age: 9 },
    ],
    ['{"a": "他说“好””, "b": "行"}', { a: '他说“好”', b: '行' }],
    ['{“a”: “the “best” one”, “b”: 1}', { a: 'the “best” one', b: 1 }],
    ['{„ort“: „Köln“, „zahl“: 2}', { ort: 'Köln', zahl: 2 }],
    ['｛"a"：［1，2］，"b"："（注）"｝', { a: [1, 2], b: '（注）' }],
    ['{"a": ["x"、"y"]}', { a: ['x', 'y'] }],
    ["{'a': 'it's Ann's', 'b': 'the dogs' bowls'}", { a: "it's Ann's", b: "the dogs' bowls" }],
    ['{"a": "x\', "b": \'y"}', { a: 'x', b: 'y' }],
    ['{"a": "x," "b": 1}', { a: 'x', b: 1 }],
    ['{"a:" "x", "b": 1}', { a: 'x', b: 1 }],
    ['{"a": "x"", "b": 1}', { a: 'x', b: 1 }],
    ['{"a": ""x", "b": 1}', { a: 'x', b: 1 }],
    ['{"a": "a long line "b": 1, "c": 2}', { a: 'a long line', b: 1, c: 2 }],
    ['{"a": Ring first, then knock", "b": 1}', { a: 'Ring first, then knock', b: 1 }],
    ['{"a": 1, "b: {"c": true}}', { a: 1, b: { c: true } }],
    ['{"a: 12, "b": 3}', { a: 12, b: 3 }],
    ['[{"a": "x}, {"a": "y"}]', [{ a: 'x' }, { a: 'y' }]],
    ['{"a": ["x", "y], "b": 2}', { a: ['x', 'y'], b: 2 }],
    ['{\n  "a": "x",\n  "b": "y\n}', { a: 'x', b: 'y' }],
    ['{\r\n  "a": "x\r\n  "b": "y"\r\n}', { a: 'x', b: 'y' }],
    ['call:go{to:<|"|>the "old" mill, east<|"|>,n:2}', { to: 'the "old" mill, east', n: 2 }],
    ['{"code": "run({mode: "fast"}', NONE],
    ['{"code": "if (a) { b = "c" }\nmore(', NONE],
  ])('are mended in %j', expectRow);
});
