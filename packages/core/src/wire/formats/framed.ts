import { invalidError, StreamError } from '../../error';
import type { Opening } from '../../parse/opening';
import { resolveLimits } from '../../parse/options';
import { issuesOf, StreamReader, type StreamReaderOptions } from '../../parse/stream-reader';
import { issuePatches } from '../../snapshot/issues';
import type { StreamEvent } from '../../stream';
import { EventLimit } from '../limit';
import { isFailure } from './asides';
import { bodyText, checkEncoding } from './body-text';
import { decodeMessages } from './decode';
import { hasEvents, textOfEvents } from './event-text';
import { itemsNameKey, namesKey } from './expected';
import type { FormatContext } from './format';
import { messagesOf, opensEvents } from './messages';
import { Mirror } from './mirror';
import { objectMessages, type Begun } from './objects';
import type { ReadOptions } from './options';
import { detect } from './registry';
import { Tape } from './tape';

type Options = StreamReaderOptions & ReadOptions;
type Events = AsyncGenerator<StreamEvent, void>;

/** Read as text, the framing of its lines would end up inside the answer's strings. */
const AI_SDK_4_DATA = /^(?:0:"|f:\{"messageId":)/;

/**
 * Reads a body whose start looks like messages, for a caller that expects a model's text.
 * Without `opening`, it is a stream of objects.
 * It gives nothing if the schema shows that this start is the answer itself.
 */
export function readFramed(
  body: Begun,
  opening: Opening | undefined,
  contentType: string,
  options: Options,
): Events | undefined {
  const { depth, size } = resolveLimits(options.limits);
  // A low limit is about the answer, which is far shorter than the messages around it.
  const room = Math.max(size, resolveLimits().size);
  const { schema, tool, sendActivity } = options;
  const limits = { depth, size: 2 * room, event: options.limits?.event };
  const context: FormatContext = {
    mirror: new Mirror({ limits, sendActivity }),
    options: { schema, tool, limits },
    text: options,
    body: {
      declaresLines: /ndjson|jsonl|json-?lines|json-seq/i.test(contentType),
      isClient: !opening,
    },
  };
  if (!opening) return readObjects(body, context, options);
  if (isAnswer(opening.text.trimStart(), context)) return undefined;

  const tape = new Tape(opening.chunks, body, room);
  return readText(tape, opening.text.trimStart(), body.signal, context, options);
}

function isAnswer(text: string, context: FormatContext): boolean {
  const { schema } = context.options;
  if (opensEvents(text)) return false;
  const line = new EventLimit(Infinity).parse(text.slice(0, text.indexOf('\n') + 1));
  if (line === undefined) {
    const key = /^[[\s]*\{\s*"(partial|final|error)"/.exec(text)?.[1];
    return !!key && (text.startsWith('[') ? itemsNameKey : namesKey)(schema, key);
  }
  const message = { text, json: line };
  if (detect(message, context)) return false;
  // JSON Lines of a list's items are the parser's to read.
  return itemsNameKey(schema, 'error') || !isFailure(message, undefined, context);
}

async function* readObjects(body: Begun, context: FormatContext, options: Options): Events {
  const messages = objectMessages(body);
  if ((yield* decodeMessages(messages, context)) === 'read') return yield* check(context, options);
  const remedy = 'Use usePatchStream for patches, and fromSnapshots for partial values.';
  throw new StreamError('no-json', `A chunk must be text, bytes or a provider's. ${remedy}`);
}

async function* readText(
  tape: Tape,
  start: string,
  signal: AbortSignal,
  context: FormatContext,
  options: Options,
): Events {
  if (AI_SDK_4_DATA.test(start)) {
    const remedy = 'Answer with toTextStreamResponse().';
    throw new StreamError('no-json', `The body is a data stream of AI SDK 4. ${remedy}`);
  }
  const text = () => bodyText(tape.play(), context.body, options.charset);

  const mayBeEvents = opensEvents(start);
  const isEvents = mayBeEvents && (await hasEvents(text()));
  if (isEvents || !mayBeEvents) {
    const messages = messagesOf(text(), options.limits?.event, context.body);
    const outcome = yield* decodeMessages(messages, context, () => tape.stop());
    if (outcome === 'read') return yield* check(context, options);
  }

  tape.stop();
  const reader = new StreamReader(options);
  try {
    for await (const chunk of isEvents ? textOfEvents(text(), context.options) : tape.play()) {
      reader.write(chunk);
      const event = reader.take();
      if (event) yield event;
    }
    if (isEvents) checkEncoding(context.body);
    if (!signal.aborted) await reader.finish();
  } finally {
    const event = reader.take();
    if (event) yield event;
  }
}

/** Validates the value that the messages have built. */
async function* check({ mirror }: FormatContext, { schema, callerValidates }: Options): Events {
  const issues = schema && !callerValidates && (await issuesOf(schema, mirror.value ?? null));
  if (!issues) return;
  yield { type: 'patch', patches: issuePatches(issues) };
  throw invalidError(issues);
}
