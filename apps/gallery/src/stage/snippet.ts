import examples from '../examples.css?raw';
import type { Controls } from './controls';

/** What a page's snippet is made from. */
export interface Example {
  /** The story file. Its example is `schema`, `sample` and `function View`, before `page(`. */
  source: string;
  controls: Controls;
}

const IMPORTS = `import { usePatchStream } from 'fieldstream/react';
import { replayStream } from 'fieldstream/testing';
import 'fieldstream/ui/styles.css';
`;

const REPLAY = 'replayStream({ value: sample }, { schema: Answer })';

/** For an example that has an `activity` too, which only a recording can hold. */
const RECORDING = `replayStream({
  fieldstreamFixture: 1,
  events: [
    ...activity.map((step, i) => ({ at: i * 400, type: 'patch', patches: [], activity: step })),
    { at: 3000, type: 'patch', patches: [{ op: 'add', path: '', value: { value: sample } }] },
  ],
})`;

const appOn = (replay: string) => `const Answer = z.object({ value: schema });
// A scripted answer. For a real one, pass \`api\` in place of \`source\`.
const source = ${replay};

export default function App() {
  const stream = usePatchStream({ schema: Answer, source, input: {} });
`;

function literal(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  const members = Object.entries(value).map(([key, each]) => `${key}: ${literal(each)}`);
  return `{ ${members.join(', ')} }`;
}

function attribute(name: string, value: unknown, control: Controls[string]): string {
  if (value === true) return name;
  if (typeof value === 'string') {
    return /["&\n]/.test(value) ? `${name}={${JSON.stringify(value)}}` : `${name}="${value}"`;
  }
  // A function goes by its name in the menu, which is its name in the example.
  const [label] = Object.entries(control).find(([, each]) => each === value) ?? [];
  return `${name}={${typeof value === 'function' ? label : literal(value)}}`;
}

const WIDTH = 96;

/** `line` with `attributes` in place of its spread, each on a line of its own if they are long. */
function withAttributes(line: string, attributes: string[]): string {
  const [before, after] = line.split(' {...controls}') as [string, string];
  const indent = /^ */.exec(line)![0];
  if (before.trim() === '') return attributes.map((each) => indent + each).join('\n');
  const oneLine = [before, ...attributes].join(' ') + after;
  if (oneLine.length <= WIDTH) return oneLine;
  const parts = [...before.split(/ (?=\w+=)/), ...attributes];
  return `${parts.join(`\n${indent}  `)}\n${indent}${after.trim()}`;
}

/** The example as a whole app, with `props` written where it spreads the controls. */
export function snippetOf({ source, controls }: Example, props: Record<string, unknown>): string {
  const attributes = Object.entries(props).map(([name, value]) =>
    attribute(name, value, controls[name]!),
  );
  const app = appOn(source.includes('const activity =') ? RECORDING : REPLAY);
  const code = source
    .slice(0, source.search(/^const .* = page\(/m))
    .replace(/^import .* from '\.\.?\/.*\n/gm, '')
    .replace(/^function View\(([^]*?)\) \{\n/m, (_, takes: string) =>
      takes.includes('field') ? `${app}  const field = stream.fields.value;\n` : app,
    )
    .replace(/^.*\{\.\.\.controls\}.*$/m, (line) => withAttributes(line, attributes));
  return IMPORTS + withoutUnchosen(code, controls, props).trim();
}

/** Drops the line that declares or imports each function of a menu that is not chosen. */
function withoutUnchosen(code: string, controls: Controls, props: Record<string, unknown>): string {
  const unchosen = Object.entries(controls)
    .flatMap(([prop, menu]) => Object.entries(menu).filter(([, value]) => value !== props[prop]))
    .filter(([, value]) => typeof value === 'function')
    .flatMap(([name]) => [`const ${name} =`, `import { ${name} }`]);
  const isUsed = (line: string) => !unchosen.some((start) => line.startsWith(start));
  return code
    .split('\n')
    .filter(isUsed)
    .join('\n')
    .replace(/\n{3,}/g, '\n\n');
}

/** The rules of examples.css for the classes that `code` uses. */
export function stylesOf(code: string): string {
  const used = [...code.matchAll(/className="(.*?)"/g)].flatMap(([, names]) => names!.split(' '));
  return examples
    .replaceAll('.stage ', '')
    .split(/\n\n(?=\.)/)
    .filter((rule) => used.includes(/^\.([\w-]+)/.exec(rule)?.[1] ?? ''))
    .join('\n\n')
    .trim();
}
