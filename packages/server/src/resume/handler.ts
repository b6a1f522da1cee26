import { sseResponse } from '../response/sse';
import { follow } from './follow';
import { handlerSettings, type StreamHandlerOptions } from './options';
import { produce, runningTtl } from './produce';
import { isResponse, readInput, refusal } from './request';
import {
  isLastEntry,
  isStreamId,
  LOG_VERSION,
  newStreamId,
  ownerDigest,
  setMark,
  type Header,
} from './stored';

const unavailable = (text: string) => refusal(503, text, { 'retry-after': '1' });

/**
 * A handler for streams that outlive their connection. `POST` starts one, `GET ?stream=ID` follows
 * it from after `Last-Event-ID`, and `DELETE ?stream=ID` stops it, on any instance with this log.
 *
 * 1. `start` runs once for each POST, however many clients follow, leave or come back.
 * 2. A follower gets every event once and in order, or an error. There is never a gap.
 * 3. If the producer dies, followers get a `server` error within `leaseMs`.
 * 4. Unknown, expired and other owners' ids all get the same 404.
 */
export function createStreamHandler<Input = unknown>(
  options: StreamHandlerOptions<Input>,
): (request: Request) => Promise<Response> {
  const settings = handlerSettings(options);
  const { log, heartbeatMs, maxStreams, onError } = settings;
  let running = 0;

  /** Turns a failure of the log into an answer that the client retries. */
  const orUnavailable = <T>(attempt: Promise<T>): Promise<T> =>
    attempt.catch((error: unknown) => {
      onError(error);
      throw unavailable('The stream log is full or out of reach. Try again.');
    });

  async function ownerOf(request: Request, id: string): Promise<string | undefined> {
    const owner = (await options.owner?.(request)) ?? undefined;
    if (owner === undefined) return undefined;
    // Every object would turn into the same "[object Object]", and so own the others' streams.
    if (typeof owner === 'object') {
      throw new TypeError('owner() must return a string, such as an id.');
    }
    return ownerDigest(id, owner);
  }

  async function start(request: Request): Promise<Response> {
    const id = newStreamId();
    const header: Header = { v: LOG_VERSION, owner: await ownerOf(request, id) };
    const input = (await readInput(request, settings.maxRequestBytes)) as Input;
    if (running >= maxStreams) throw unavailable('Too many streams are running. Try again.');

    running++;
    // The log comes first: no model is called for a stream that nobody could read.
    const created = orUnavailable(
      log.append(id, 0, [JSON.stringify(header)], runningTtl(settings)),
    );
    const work = created
      .then(
        () => produce(id, (signal) => options.start(input, { request, signal }), settings),
        () => {},
      )
      .finally(() => running--);
    await created;
    options.waitUntil?.(work);
    return sseResponse(follow(id, 0, settings), heartbeatMs, id);
  }

  /** The id in the request, if it names a stream of the same owner. */
  async function find(request: Request): Promise<string> {
    const id = new URL(request.url).searchParams.get('stream');
    if (id === null) throw refusal(400, 'Name a stream with ?stream=ID, or start one with POST.');
    const owner = await ownerOf(request, id);
    const [entry] = isStreamId(id) ? await orUnavailable(log.read(id, 0, 1)) : [];
    const header: Header | undefined = entry && JSON.parse(entry);
    if (!header || header.owner !== owner) throw refusal(404, 'The stream is unknown or expired.');
    // During a deployment, a retry may reach an instance that can read it.
    if (header.v !== LOG_VERSION) throw unavailable('The stream was stored by another version.');
    return id;
  }

  async function resume(request: Request): Promise<Response> {
    const id = await find(request);
    const sent = request.headers.get('last-event-id') || '0';
    const position = /^\d{1,15}$/.test(sent) ? Number(sent) : NaN;
    if (position !== 0) {
      const [entry] = position ? await orUnavailable(log.read(id, position, 1)) : [];
      if (!entry || isLastEntry(entry)) throw refusal(400, 'Last-Event-ID is not of this stream.');
    }
    return sseResponse(follow(id, position, settings), heartbeatMs, id);
  }

  async function stop(request: Request): Promise<Response> {
    await orUnavailable(setMark(log, await find(request), 'stop', runningTtl(settings)));
    return new Response(null, { status: 204 });
  }

  return async (request) => {
    try {
      if (request.method === 'POST') return await start(request);
      if (request.method === 'GET') return await resume(request);
      if (request.method === 'DELETE') return await stop(request);
      return refusal(405, 'Use POST, GET or DELETE.', { allow: 'POST, GET, DELETE' });
    } catch (error) {
      if (isResponse(error)) return error;
      onError(error);
      return refusal(500, 'The server failed. Its log has the details.');
    }
  };
}
