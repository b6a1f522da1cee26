import { createParser } from 'eventsource-parser';
import type { Json } from '../../json';

/** One piece of a body: a JSON value, or text that is not JSON. */
export interface Message {
  text: string;
  json?: Json;
  /** The name of the server-sent event that it came in. Undefined outside server-sent events. */
  event?: string;
  /** The body ended before it, or its event, was closed. Its JSON may be whole all the same. */
  cut?: boolean;
}

/** Text outside JSON is only ever quoted in errors, so a long line is handed on in pieces. */
const MAX_PROSE = 4096;
const SSE_FIELDS = ['data:', 'event:', 'id:', 'retry:', ':'];

/** True if `text` is, or may yet become, the start of a body of server-sent events. */
export function opensEvents(text: string): boolean {
  return SSE_FIELDS.some((field) => field.startsWith(text.slice(0, field.length)));
}

/** Splits server-sent events, JSON Lines or bare JSON values into messages, wherever it is cut. */
export async function* messagesOf(text: AsyncIterable<string>): AsyncGenerator<Message, void> {
  const messages: Message[] = [];
  let splitter: Splitter | undefined;
  let head = '';
  for await (const chunk of text) {
    if (splitter) {
      splitter.feed(chunk);
    } else {
      head = (head + chunk).trimStart();
      if (!head.includes(':') && opensEvents(head)) continue;
      splitter = (opensEvents(head) ? eventSplitter : valueSplitter)((m) => messages.push(m));
      splitter.feed(head);
    }
    yield* messages.splice(0);
  }
  splitter?.end();
  yield* messages;
}

interface Splitter {
  feed(chunk: string): void;
  end(): void;
}

function eventSplitter(emit: (message: Message) => void): Splitter {
  let ended = false;
  const parser = createParser({
    onEvent({ event = 'message', data }) {
      // A server that leaves out the blank lines puts several values in one event.
      const values = valueSplitter((message) => emit({ ...message, event, cut: ended }));
      values.feed(data);
      values.end();
    },
  });
  return {
    feed: parser.feed,
    end() {
      ended = true;
      parser.feed('\n\n');
    },
  };
}

/** Follows brackets, not lines: values may be indented over many lines, or have none between. */
function valueSplitter(emit: (message: Message) => void): Splitter {
  let held = '';
  let state: 'between' | 'prose' | 'value' | 'string' | 'escape' = 'between';
  let depth = 0;
  let isList = false;
  let previous = '';

  function finish(rest: string, cut = false): void {
    const text = held + rest;
    let json: Json | undefined;
    try {
      if (state === 'value') json = JSON.parse(text);
    } catch {
      // The format decides what text that is not JSON means.
    }
    emit({ text, json, cut });
    [held, state, depth] = ['', 'between', 0];
  }

  return {
    feed(chunk) {
      let start = 0;
      for (let at = 0; at < chunk.length; previous = chunk[at++]!) {
        const char = chunk[at]!;
        const opens = char === '{' || char === '[';
        // A line that lacks a bracket or a quote must not swallow the lines after it.
        const broken =
          state === 'value' ? char === '{' && previous === '\n' && !isList : char === '\n';
        if (broken && state !== 'between') finish(chunk.slice(start, at));
        if (state === 'between') {
          if (!char.trim()) continue;
          [state, start, isList] = [opens ? 'value' : 'prose', at, char === '['];
        }
        if (state === 'prose') {
          if (held.length + at - start >= MAX_PROSE) finish(chunk.slice(start, at + 1));
        } else if (state === 'escape') state = 'string';
        else if (char === '"') state = state === 'string' ? 'value' : 'string';
        else if (state === 'string') state = char === '\\' ? 'escape' : state;
        else if (opens) depth++;
        else if ((char === '}' || char === ']') && !--depth) finish(chunk.slice(start, at + 1));
      }
      if (state !== 'between') held += chunk.slice(start);
    },
    end() {
      if (state !== 'between') finish('', state !== 'prose');
    },
  };
}
