import { parse } from 'fieldstream';
import { jsonrepair } from 'jsonrepair';
import { existsSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { cache } from '../../../../tooling/live/cache';
import { install } from '../../../../tooling/new-user';
import { tasks } from './tasks';

/** Gives the value that it reads in a task's text, or throws. */
export type Reader = (text: string, task: string) => unknown;

const BAML = '@boundaryml/baml@0.226.2';

/** BAML's parser. It is a large native package, so only this benchmark installs it. */
function bamlReader(): Reader {
  const folder = join(cache, 'baml');
  if (!existsSync(join(folder, 'node_modules'))) {
    mkdirSync(folder, { recursive: true });
    install(folder, BAML);
  }
  const { BamlRuntime } = createRequire(`${folder}/`)('@boundaryml/baml');
  // A function must name a client, though parsing never calls it.
  const client = `client<llm> Unused {\n provider openai-generic\n options {\n base_url "http://127.0.0.1"\n model "none"\n }\n}`;
  const source = Object.entries(tasks).map(
    ([name, { baml }]) =>
      `${baml}\nfunction Read${name}() -> ${name} {\n client Unused\n prompt #"{{ ctx.output_format }}"#\n}`,
  );
  const files = { 'tasks.baml': [client, ...source].join('\n') };
  const runtime = BamlRuntime.fromFiles('baml_src', files, {});
  const context = runtime.createContextManager();
  return (text, task) =>
    runtime.parseLlmResponse(`Read${task}`, text, false, context, null, null, {});
}

function fieldstream(text: string, task: string): unknown {
  const { value, issues, truncated } = parse(text, { schema: tasks[task]!.schema });
  if (issues.length || truncated) throw new Error('The parser reported it as unusable.');
  return value;
}

export const createReaders = (): Record<string, Reader> => ({
  Fieldstream: fieldstream,
  BAML: bamlReader(),
  jsonrepair: (text) => JSON.parse(jsonrepair(text)),
  'JSON.parse': (text) => JSON.parse(text),
});
