import { StreamError } from '../../error';
import { isContainer, isObject, type Json } from '../../json';
import type { Schema } from '../../schema/schema';
import { EventLimit } from '../limit';
import { itemsNameKey, namesAnyKey, namesKey } from './expected';
import { reported, textOf } from './format';
import { mendingEventParser } from './messages';
import type { ReadOptions } from './options';

const FIELD = /^(?:(?:data|event|id|retry)(?::|$)|:|$)/;
/** The names that servers give to events with text. Others, such as `ping`, are no part of it. */
const TEXT_EVENT = /^(?:message|data|text|token|delta|chunk|content|output|answer|stream)$/i;
const PIECE_KEY = /^(?:text|content|delta|token|chunk|response)$/;
/** What servers put beside a piece. */
const ENVELOPE_KEY = /^(?:type|event|id|index|role|model|status|done|finished|\w+(?:_id|Id))$/;
const OPENS_ANSWER = /^\s*(?:\{|\[\s*(?:[{"]|$)|```(?:json|$)|<think)/;
/** The `type` of a piece that is no part of the answer. */
const ASIDE = /reason|think|thought|tool|status|progress|source|usage/i;
const END_EVENT = /^(?:done|end|close|complete|finish)$/i;

/** True if the first line that is not a comment, a name or an id is `data:`. */
export async function hasEvents(text: AsyncIterable<string>): Promise<boolean> {
  let line = '';
  for await (const chunk of text) {
    for (const [index, piece] of chunk.split('\n').entries()) {
      if (index && !FIELD.test(line.trimStart())) return false;
      // Its start is all that counts.
      line = ((index ? '' : line) + piece).trimStart().slice(0, 8);
      if (line.startsWith('data:')) return true;
    }
  }
  return false;
}

/** The piece of text in `{"text":"…"}` and its like. */
function pieceIn(json: Json | undefined): string | undefined {
  const members = isObject(json) ? Object.entries(json) : [];
  const piece = members.find(([key]) => PIECE_KEY.test(key))?.[1];
  return typeof piece === 'string' ? piece : undefined;
}

const isEnvelopeKey = (key: string) => PIECE_KEY.test(key) || ENVELOPE_KEY.test(key);
const isValueKey = (key: string, schema: Schema | undefined) =>
  namesKey(schema, key) || itemsNameKey(schema, key);

/** True if the schema shows that an object is the server's, as it does of `{"status":"begun"}`. */
function isEnvelope(json: Json | undefined, schema: Schema | undefined): boolean {
  const keys = isObject(json) ? Object.keys(json) : [];
  const isServers = (key: string) => isEnvelopeKey(key) && !isValueKey(key, schema);
  return keys.length > 0 && keys.every(isServers) && namesAnyKey(schema);
}

/** True if this event's data is no value, but holds the first piece of a text that has one. */
export function wrapsText(json: Json | undefined, schema: Schema | undefined): boolean {
  const piece = pieceIn(json);
  if (piece === undefined) return false;
  if (!OPENS_ANSWER.test(piece)) return isEnvelope(json, schema);
  const keys = Object.keys(json!);
  const isValue = keys.every((key) => isValueKey(key, schema));
  return !isValue && (keys.length <= 2 || keys.every(isEnvelopeKey));
}

/** How the text is put in the events: as it is, as JSON strings, in objects, or value by value. */
type Wrapping = 'raw' | 'strings' | 'objects' | 'values';

function wrappingOf(data: string, json: Json | undefined, schema?: Schema): Wrapping | undefined {
  if (!data.trim() || (pieceIn(json) === '' && Object.keys(json!).length === 1)) return undefined;
  if (typeof json === 'string') return 'strings';
  if (wrapsText(json, schema)) return 'objects';
  if (isEnvelope(json, schema)) return undefined;
  return isContainer(json) ? 'values' : 'raw';
}

/** The text that a server has wrapped in `data:` events, piece by piece. */
export async function* textOfEvents(
  body: AsyncIterable<string>,
  { schema, limits }: ReadOptions,
): AsyncGenerator<string, void> {
  const limit = new EventLimit(limits?.event);
  const parse = mendingEventParser(limits?.event, lineMender());
  let wrapping: Wrapping | undefined;

  async function* events() {
    for await (const chunk of body) yield* parse(chunk);
    yield* parse();
  }

  for await (const { event = 'message', data } of events()) {
    if (event === 'error') throw reported(limit.parse(data) ?? data);
    if (event === 'start' && /"v"\s*:/.test(data)) {
      throw new StreamError('no-json', 'The body is a stream of patches. Use usePatchStream.');
    }
    if (data === '[DONE]' || END_EVENT.test(event)) return;
    if (!TEXT_EVENT.test(event)) continue;
    // Most pieces of raw text are not JSON, and a failed parse is slow.
    const json = wrapping !== 'raw' || data.startsWith('{"error"') ? limit.parse(data) : undefined;
    wrapping ??= wrappingOf(data, json, schema);
    if (wrapping !== 'values' && isObject(json) && Object.keys(json).join() === 'error') {
      throw reported(json);
    }
    const type = wrapping === 'objects' ? textOf(json, 'type') : '';
    if (type === 'error') throw reported(json!);
    if (ASIDE.test(type)) continue;
    // Among strings or objects, anything else is the server's own note, or a piece that was cut.
    if (wrapping === 'strings') yield typeof json === 'string' ? json : '';
    else if (wrapping === 'objects') yield pieceIn(json) ?? '';
    else if (wrapping) yield wrapping === 'values' && isContainer(json) ? `${data}\n` : data;
  }
}

/** Keeps the spaces and line breaks that are lost when text is put after `data:` as it is. */
function lineMender(): (line: string) => string {
  let spaced: boolean | undefined;
  let inData = false;
  return (line) => {
    const isData = line.startsWith('data:');
    // `: 5` after a line of data is the text going on, and not a comment.
    const goesOn = !FIELD.test(line) || (inData && !isData && /^:\s*["[{\d]/.test(line));
    inData = isData || goesOn;
    if (goesOn) return `data: ${line}`;
    if (!isData) return line;
    // A server that writes no space after the colon means the ones that it does write.
    if (line.length > 'data:'.length) spaced ??= line.startsWith('data: ');
    return spaced ? line : `data: ${line.slice('data:'.length)}`;
  };
}
