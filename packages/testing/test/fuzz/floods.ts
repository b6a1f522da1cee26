import { lines, sse } from '../../../core/test/wire';
import { named, START } from './bodies';

/** A start, and what follows it without end. Each would fill the heap if nothing stopped it. */
type Flood = [start: string, more: (count: number) => string];

const fill = (text: string) => text.repeat(Math.ceil(65_536 / text.length));
const add = (path: string, value: unknown) => ({ op: 'add', path, value });
const OURS = START + sse([add('', { text: '', list: [1, ''] })]);
const AG_UI = sse({ type: 'RUN_STARTED', runId: 'r' }, { type: 'STATE_SNAPSHOT', snapshot: [1] });
const doubling = (path: string) => Array(40).fill({ op: 'copy', from: path, path: `${path}/-` });
const TINY_APPENDS = sse(
  Array.from({ length: 1500 }, (_, n) => ({
    op: 'append',
    path: n % 2 ? '/text' : '/list/1',
    value: 'x',
  })),
);
const chat = (delta: object) => sse({ choices: [{ delta }] });

export const FLOODS: Record<string, Flood> = {
  'a line': [`${START}data: [`, () => fill('é世')],
  'an event of empty lines': [START, () => fill('data:\n')],
  'an event of empty objects': [`${START}data: [`, (n) => (n < 200 ? fill('{},') : '0]\n\n')],
  'comments before the start': ['', () => fill(`: ${'x'.repeat(999)}\n\n`)],
  copies: [OURS, () => sse(doubling('/list'))],
  appends: [OURS, () => sse([{ op: 'append', path: '/text', value: fill('x') }])],
  'tiny appends': [OURS, () => TINY_APPENDS],
  objects: [OURS, (n) => sse([add(`/${n}`, { text: fill('x') })])],
  meta: [OURS, (n) => named('meta', { [n]: fill('x') })],
  repairs: [OURS, (n) => named('repair', [{ kind: 'any', path: `/${n}${fill('x')}` }])],
  reasoning: [OURS, () => named('activity', { reasoning: fill('x') })],
  issues: [OURS, (n) => sse([{ op: 'done', path: `/${n}`, issue: fill('x') }])],
  marks: [OURS, (n) => sse([{ op: 'done', path: `/${n}${'/a'.repeat(400)}` }])],
  "another server's line": [`${AG_UI}data: {"type":"`, () => fill('x')],
  "another server's copies": [AG_UI, () => sse({ type: 'STATE_DELTA', delta: doubling('') })],
  'a bare value': [`${lines(add('/a', 1))}{"op":"`, () => fill('x')],
  'bare brackets': ['[{"op":', () => fill('[')],
  'bare copies': [lines(add('/list', [1])), () => lines(...doubling('/list'))],
  'a path of missing parents': ['', () => lines(add(fill('/a'), 1))],
};

/** The same, for a reader that expects a model's text. */
export const TEXT_FLOODS: Record<string, Flood> = {
  'a line': ['data: {"choices":"', () => fill('x')],
  'a first snapshot': ['{"partial":{"a":"', () => fill('x')],
  'comments before the first event': ['', () => fill(`: ${'x'.repeat(999)}\n\n`)],
  'the same snapshot': ['', () => lines({ a: fill('x') })],
  "a provider's reasoning": ['', () => chat({ reasoning: fill('x') })],
};
