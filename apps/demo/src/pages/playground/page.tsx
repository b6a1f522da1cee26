import { createParser, type JsonSchema, type SourceContext } from 'fieldstream';
import { useStreamingObject } from 'fieldstream/react';
import { useMemo, useState } from 'react';
import { Code } from '../../shell/code';
import { Segments } from '../../shell/segments';
import { EXAMPLES, SCHEMA } from './examples';
import { Preview } from './preview';
import { States } from './states';

type Input = { text: string; finished: boolean; schema?: JsonSchema };

/** Gives the text so far, and then waits like a model that has more to say. */
async function* source({ text, finished }: Input, { signal }: SourceContext) {
  yield text;
  if (!finished) await new Promise((resolve) => signal.addEventListener('abort', resolve));
}

export default function Playground() {
  const [text, setText] = useState(EXAMPLES['Broken syntax']);
  const [schemaText, setSchemaText] = useState(SCHEMA);
  const [position, setPosition] = useState(Infinity);

  const { schema, problem } = useMemo(() => readSchema(schemaText), [schemaText]);
  // Close to a tokenizer's cuts: a short word with its space, or a little punctuation.
  const tokens = useMemo(
    () => text.match(/ ?\p{L}{1,6}|\d{1,3}|\s+|[^\p{L}\d\s]{1,2}/gu) ?? [],
    [text],
  );
  const count = Math.min(position, tokens.length);
  const read = tokens.slice(0, count);
  const finished = count === tokens.length;

  const { object, fields, repairs, status, error } = useStreamingObject({
    source,
    schema,
    input: { text: read.join(''), finished, schema },
    throttle: queueMicrotask.bind(window),
  });

  const names = Object.keys(EXAMPLES) as (keyof typeof EXAMPLES)[];
  return (
    <>
      <Segments
        label="Example"
        options={names}
        value={names.find((name) => EXAMPLES[name] === text)!}
        onChange={(name) => (setText(EXAMPLES[name]), setPosition(Infinity))}
      />
      <div className="halves">
        <label>
          Model text
          <textarea
            className="mono"
            rows={12}
            spellCheck={false}
            value={text}
            onChange={(e) => setText(e.target.value)}
          />
        </label>
        <label>
          JSON Schema (optional)
          <textarea
            className="mono"
            rows={12}
            spellCheck={false}
            value={schemaText}
            onChange={(e) => setSchemaText(e.target.value)}
          />
          {problem && <span role="alert">{problem}</span>}
        </label>
      </div>

      <div className="scrubber">
        <label>
          Token {count} of {tokens.length}
          <input
            type="range"
            max={tokens.length}
            value={count}
            onChange={(e) => setPosition(+e.target.value)}
          />
        </label>
        <p className="mono tape">
          <span>
            {read.slice(-40, -1).join('')}
            <mark>{read.at(-1)}</mark>
          </span>
        </p>
        <p role="status">{error ? `${error.code}: ${error.message}` : status}</p>
      </div>

      <div className="halves">
        <section className="box">
          <h2>Value</h2>
          <Code label="Value" code={JSON.stringify(object, null, 2) ?? 'undefined'} />
        </section>
        <section className="box">
          <h2>Field states</h2>
          <States field={fields} schema={schema} />
        </section>
        <section className="box">
          <h2>Patches, newest first</h2>
          <Code label="Patches" code={patchLog(read, finished, schema)} />
        </section>
        <section className="box">
          <h2>Repairs</h2>
          <ul className="rows" aria-label="Repairs">
            {repairs.map(({ kind, path }, i) => (
              <li key={i}>
                {kind} <code>{path || '(root)'}</code>
              </li>
            ))}
          </ul>
        </section>
      </div>
      <Preview schema={schema} />
    </>
  );
}

function readSchema(text: string): { schema?: JsonSchema; problem?: string } {
  try {
    const schema = text.trim() ? JSON.parse(text) : undefined;
    const fits = schema === undefined || schema?.constructor === Object;
    return fits ? { schema } : { problem: 'A schema must be an object. Parsing without one.' };
  } catch (error) {
    return { problem: `${(error as Error).message}. Parsing without a schema.` };
  }
}

function patchLog(tokens: string[], finished: boolean, schema?: JsonSchema): string {
  const patches = [];
  try {
    const parser = createParser({ schema });
    for (const token of tokens) patches.push(...parser.push(token));
    if (finished) patches.push(...parser.end().patches);
  } catch {
    // The hook shows the same error.
  }
  return patches
    .slice(-200)
    .reverse()
    .map((patch) => JSON.stringify(patch))
    .join('\n');
}
