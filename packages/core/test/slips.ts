// Makes one typical slip in a random document, and judges how the parser reads the result.
import { isDeepStrictEqual } from 'node:util';
import { isObject, type Json, type JsonObject, type JsonSchema } from '../src';
import { randomDocument, type Document, type Random } from './documents';
import { run } from './parse';

/** Without a `value`, no success is right. */
export interface Case {
  text: string | string[];
  schema?: JsonSchema;
  value?: Json;
}

interface Draft extends Document {
  random: Random;
  print(value: Json): string;
  text: string;
}

/** Undefined if the document has no place for it. A slip that gives a `schema` needs it. */
type Slip = (draft: Draft) => (Partial<Case> & { text: string }) | undefined;

const TOKEN = /"(?:[^"\\]|\\.)*"|[[\]{},:]/g;

/** Rewrites one of the tokens that `which` matches. */
const token =
  (which: RegExp, rewrite: (token: string, random: Random) => string): Slip =>
  ({ text, random }) => {
    const found = [...text.matchAll(TOKEN)].filter(([each]) => which.test(each));
    if (!found.length) return undefined;
    const { 0: old, index } = random.pick(found);
    return { text: text.slice(0, index) + rewrite(old, random) + text.slice(index + old.length) };
  };

/** Puts one of `texts`, with no escapes, in place of a string value. */
const rawString =
  (...texts: string[]): Slip =>
  ({ value, print, random }) => {
    const strings = [...JSON.stringify(value).matchAll(TOKEN)].filter(
      ({ 0: each, index, input }) => each[0] === '"' && input[index + each.length] !== ':',
    );
    if (!strings.length) return undefined;
    const { 0: old, index, input } = random.pick(strings);
    const around = (text: string) =>
      JSON.parse(input.slice(0, index) + JSON.stringify(text) + input.slice(index + old.length));
    const raw = random.pick(texts);
    return { text: print(around('@@')).replace('@@', () => raw), value: around(raw) };
  };

/** `#` stands for the document, and `?` for another value of the same schema. */
const framed =
  (...frames: string[]): Slip =>
  ({ text, value, random }) => {
    const other = JSON.stringify(value, (_, member) =>
      typeof member === 'object'
        ? member
        : { string: 'x', number: 7, boolean: !member }[typeof member as string],
    );
    return { text: random.pick(frames).replace(/[#?]/g, (mark) => (mark === '#' ? text : other)) };
  };

const needsSchema =
  (slip: Slip): Slip =>
  (draft) => {
    const made = slip(draft);
    return made && { schema: draft.schema, ...made };
  };

const cutShort =
  (frame: string): Slip =>
  (draft) => {
    const { text, random } = draft;
    const commas = [...text.matchAll(TOKEN)].filter(([each]) => each === ',');
    if (!commas.length) return undefined;
    const start = text.slice(0, random.pick(commas).index + 1 + random.below(4));
    return { ...framed(frame)({ ...draft, text: start })!, value: undefined };
  };

const withMember = (
  { value, schema, print }: Draft,
  property: JsonSchema,
  written: Json,
  meant?: Json,
) =>
  isObject(value)
    ? {
        text: print({ ...value, extra: written }),
        schema: {
          ...schema,
          properties: { ...(schema.properties as JsonObject), extra: property },
        },
        value: meant === undefined ? undefined : { ...value, extra: meant },
      }
    : undefined;

const OTHER_BRACKET: Record<string, string> = { '{': '[', '[': '{', '}': ']', ']': '}' };
const DATE = { type: 'string', format: 'date' };

export const slips: Record<string, Slip> = {
  'a missing opener': token(/^[[{]/, () => ''),
  'a missing closer': token(/^[\]}]/, () => ''),
  'a doubled bracket': token(/^[[\]{}]/, (bracket) => bracket + bracket),
  'a bracket of the wrong kind': token(/^[[\]{}]/, (bracket) => OTHER_BRACKET[bracket]!),
  'swapped closers': ({ text }) =>
    /\}\s*\]|\]\s*\}/.test(text)
      ? { text: text.replace(/(\})(\s*)(\])|(\])(\s*)(\})/, '$3$2$1$6$5$4') }
      : undefined,
  'a missing quote': token(/^"/, (s, random) => random.pick([s.slice(1), s.slice(0, -1)])),
  'a doubled quote': token(/^"/, (s, random) => random.pick([`"${s}`, `${s}"`])),
  'a quote of the wrong kind': token(/^"/, (s, random) =>
    random.pick([`${s.slice(0, -1)}'`, `'${s.slice(1)}`, `${s.slice(0, -1)}”`, `“${s.slice(1)}`]),
  ),
  'curly quotes': ({ text }) => ({
    text: text.replace(TOKEN, (each) => each.replace(/^"(.*)"$/, '“$1”')),
  }),
  'full-width punctuation': token(/^[,:]/, (mark) => (mark === ',' ? '，' : '：')),
  'a missing comma': token(/^,/, () => ' '),
  'a written line break': token(/^[,:[{]/, (mark) => `${mark}\\n`),
  'escaped underscores': ({ text }) =>
    text.includes('_') ? { text: text.replaceAll('_', '\\_') } : undefined,
  'quotes in code': rawString(
    'console.log("done");',
    'if (mode === "a") { run(["x", "y"]); }',
    '<a href="/home" class="nav">Home</a>',
    'settings = {"theme": "dark", "size": 2}',
    'print(row["id"], row["name"])',
    'SELECT "name", "age" FROM "people"',
  ),
  'quotes in dialogue': rawString(
    '"Not now," she said, "maybe later."',
    'He wrote "soon", and then left',
    'Choose "red", "green" or "blue"',
    'A 27" screen',
    'Sie sagte „gut", dann ging sie',
    '他说"好的"，然后走了',
    'The film is called "Tide"',
  ),
  backslashes: rawString(
    '$\\alpha + \\beta \\neq \\theta$',
    'Take \\sqrt{2} \\times \\frac{a}{b}',
    'C:\\Users\\nora\\reports\\tax.pdf',
    'Open E:\\Program Files\\tools\\run.bat first',
    'D:\\Music\\',
    '^\\d{3}-\\w+\\b',
    '\\bcat\\s+\\.txt$',
  ),
  reasoning: framed(
    '[THINK]Perhaps ? would do.[/THINK]#',
    'It could be ?, but no.\n</think>\n\n#',
    'A list opens with [ and "so on.</think>#',
    '<|channel|>analysis<|message|>Try ?.<|end|><|start|>assistant<|channel|>final<|message|>#<|return|>',
    '<|channel>thought\n?\n<channel|>#',
  ),
  'brackets in prose': framed(
    'Scores lie in [0, 1). Here it is:\n#',
    'An object opens with "{", so:\n\n#',
    '#\nSee [1] and [the guide](https://example.com).',
    'I filled in {placeholders} [as asked]: #',
  ),
  'a false start': (draft) =>
    framed(
      '{}#',
      '{}\n#',
      '{"#',
      `${draft.text.replace(/[#?]/g, '').slice(0, draft.text.indexOf(':') + 4)}\nLet me start again.\n#`,
    )(draft),
  'an example or a draft': framed(
    'For example, ? would be valid. My answer:\n#',
    '?\nWait, that is wrong. Corrected:\n#',
    'You sent `?`, which gives:\n```json\n#\n```',
  ),
  'a cut after a draft': cutShort('Something like ? is wanted, so:\n#'),
  'a cut before a fence': cutShort('```json\n#\n```\nShall I go on.'),
  'JSON in a string': needsSchema(({ text }) => ({ text: JSON.stringify(text) })),
  'JSON in a member': (draft) => withMember(draft, draft.schema, draft.text, draft.value),
  'a tool call': needsSchema(({ text, random }) => ({
    text: `{"name": "save", "arguments": ${random.pick([text, JSON.stringify(text)])}}`,
  })),
  'an item wrapper': (draft) =>
    withMember(draft, { type: 'array', items: { type: 'integer' } }, { item: [4, 5] }, [4, 5]),
  'JSON Lines': ({ value, schema }) =>
    Array.isArray(value)
      ? {
          text: value.map((item) => JSON.stringify(item)).join('\n'),
          schema: { type: 'object', properties: { found: schema }, required: ['found'] },
          value: { found: value },
        }
      : undefined,
  'a spelled date': (draft) =>
    withMember(
      draft,
      DATE,
      draft.random.pick(['May 23rd, 2031', '23/05/2031', '23. Mai 2031', '2031年5月23日']),
      '2031-05-23',
    ),
  'an ambiguous date': (draft) => withMember(draft, DATE, '05/06/2031'),
};

/** A document with this slip in it: compact, spaced or indented, and half the time with its schema. */
export function randomCase(random: Random, slip: Slip): Case & { text: string } {
  for (;;) {
    const document = randomDocument(random);
    const layout = random.below(3);
    const print = (value: Json) =>
      layout === 0
        ? JSON.stringify(value, null, 2)
        : JSON.stringify(value).replace(TOKEN, (each) =>
            layout === 1 && /^[,:]/.test(each) ? `${each} ` : each,
          );
    const made = slip({ ...document, random, print, text: print(document.value) });
    const schema = random.below(2) === 0 ? document.schema : undefined;
    if (made) return { value: document.value, schema, ...made };
  }
}

/** `refused` is an issue, a cut-off or an error, and `wrong` a success with another value. */
export function judge({ text, schema, value }: Case): 'right' | 'refused' | 'wrong' {
  const { result } = run([text].flat(), { schema });
  if (!result || result.truncated || result.issues.length)
    return value === undefined ? 'right' : 'refused';
  return isDeepStrictEqual(result.value, value) ? 'right' : 'wrong';
}
