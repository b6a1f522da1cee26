import { createParser, type EventSourceMessage } from 'eventsource-parser';
import type { EventLimit } from './limit';
import type { Chunk } from './text';

/** Takes text with LF line ends, and gives the server-sent events that it completes. */
export function eventParser(limit: EventLimit): (text: string) => EventSourceMessage[] {
  let events: EventSourceMessage[] = [];
  let atLineStart = true;
  const parser = createParser({ onEvent: (event) => events.push(event) });

  return (text) => {
    events = [];
    if (!text) return events;
    // After a blank line only the rest of this text is held, and that is in memory already.
    if ((atLineStart && text[0] === '\n') || text.includes('\n\n')) limit.reset();
    else limit.add(text.length);
    atLineStart = text.endsWith('\n');
    parser.feed(text);
    return events;
  };
}

/** Drops a byte order mark, and ends lines with LF: the SSE parser would hold back a last CR. */
export function lineDecoder(decode: (bytes: Uint8Array) => string): (chunk: Chunk) => string {
  let skip = '\uFEFF';
  return (chunk) => {
    const text = typeof chunk === 'string' ? chunk : decode(chunk);
    const rest = text[0] === skip ? text.slice(1) : text;
    if (text) skip = text.endsWith('\r') ? '\n' : '';
    return rest.includes('\r') ? rest.replace(/\r\n?/g, '\n') : rest;
  };
}
