import type { EventSourceMessage } from 'eventsource-parser';
import { childOf, isContainer, type Json } from '../../json';
import { eventParser } from '../events';
import { EventLimit } from '../limit';
import { textOf, type BodyFacts } from './format';
import { gemini } from './providers/gemini';
import { ValueSplitter, type Message, type Splitter } from './values';

const SSE_FIELDS = ['data:', 'event:', 'id:', 'retry:', ':'];
/** A line of an indented JSON object. Gemini writes its errors so, with no `data:` before them. */
const BARE_JSON = /^(?:[{}]|[ \t]+["{}\]])/;

/** True if `text` is, or may yet become, the start of a body of server-sent events. */
export function opensEvents(text: string): boolean {
  return SSE_FIELDS.some((field) => field.startsWith(text.slice(0, field.length)));
}

const isGeminis = (item: Json) =>
  gemini.matches(item) || /^[A-Z_]+$/.test(textOf(childOf(item, 'error'), 'status'));

/** Splits server-sent events, JSON Lines or bare JSON values into messages, wherever it is cut. */
export async function* messagesOf(
  text: AsyncIterable<string>,
  maxEvent: number | undefined,
  body: BodyFacts,
): AsyncGenerator<Message, void> {
  let splitter: Splitter | undefined;
  let head = '';
  for await (let chunk of text) {
    if (!splitter) {
      chunk = head = (head + chunk).trimStart();
      if (!head.includes(':') && opensEvents(head)) continue;
      // Without `alt=sse`, Gemini's body is one array that grows by a message at a time.
      splitter = opensEvents(head)
        ? eventSplitter(maxEvent)
        : new ValueSplitter(new EventLimit(maxEvent), isGeminis);
    }
    if (chunk) body.endsLine = splitter instanceof ValueSplitter && chunk.endsWith('\n');
    for (const message of splitter.feed(chunk)) yield message;
  }
  yield* splitter?.end() ?? [];
}

/**
 * Gives the events that a piece of text completes, and the last one when called with nothing.
 * `mendLine` sees each whole line first, for servers that break the rules of the framing.
 */
export function mendingEventParser(
  maxEvent: number | undefined,
  mendLine: (line: string) => string,
): (text?: string) => EventSourceMessage[] {
  const lineLimit = new EventLimit(maxEvent);
  const parse = eventParser(new EventLimit(maxEvent));
  let held = '';
  return (text = '\n\n') => {
    const end = text.lastIndexOf('\n');
    if (end < 0) {
      if (text) lineLimit.add(text.length);
      held += text;
      return [];
    }
    const lines = (held + text.slice(0, end)).split('\n');
    held = text.slice(end + 1);
    lineLimit.reset();
    return parse(`${lines.map(mendLine).join('\n')}\n`);
  };
}

function eventSplitter(maxEvent: number | undefined): Splitter {
  const limit = new EventLimit(maxEvent);
  const parse = mendingEventParser(maxEvent, (line) =>
    BARE_JSON.test(line) ? `data: ${line}` : line,
  );

  function* split(events: EventSourceMessage[], cut: boolean): Iterable<Message> {
    for (const { event = 'message', data } of events) {
      const json = limit.parse(data);
      if (isContainer(json)) {
        yield { text: data, json, event, cut };
        continue;
      }
      // A server that leaves out the blank lines puts several values in one event.
      const values = new ValueSplitter(limit);
      for (const message of values.feed(data)) yield { ...message, event, cut };
      for (const message of values.end()) yield { ...message, event, cut };
    }
  }
  return { feed: (chunk) => split(parse(chunk), false), end: () => split(parse(), true) };
}
