import { StreamError } from '../../error';
import { isContainer, isObject } from '../../json';
import { EventLimit } from '../limit';
import { reported } from './format';
import { mendingEventParser } from './messages';

const FIELD = /^(?:(?:data|event|id|retry)(?::|$)|:|$)/;
/** The names that servers give to events with text. Others, such as `ping`, are no part of it. */
const TEXT_EVENT = /^(?:message|data|text|token|delta|chunk|content|output|answer|stream)$/i;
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

/** The text that a server has wrapped in `data:` events, piece by piece. */
export async function* textOfEvents(
  body: AsyncIterable<string>,
  maxEvent: number | undefined,
): AsyncGenerator<string, void> {
  const limit = new EventLimit(maxEvent);
  const parse = mendingEventParser(maxEvent, lineMender());
  /** Set by the first piece: each is a JSON string, or a whole value, or the text as it is. */
  let kind: 'strings' | 'values' | 'raw' | undefined;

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
    if (!data || !TEXT_EVENT.test(event)) continue;
    const json = kind !== 'raw' || data.startsWith('{"error"') ? limit.parse(data) : undefined;
    if (kind !== 'values' && kind && isObject(json) && Object.keys(json).join() === 'error') {
      throw reported(json!);
    }
    if (data.trim()) kind ??= typeof json === 'string' ? 'strings' : 'values';
    if (kind === 'strings') {
      // Among strings, anything else is the server's own note or a piece that was cut.
      if (typeof json === 'string') yield json;
    } else if (kind === 'values' && isContainer(json)) {
      yield `${data}\n`;
    } else {
      if (kind) kind = 'raw';
      yield data;
    }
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
