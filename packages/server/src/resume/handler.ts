import { sseResponse } from '../response/sse';
import { Claim, type Submit } from './claim';
import { isUnaskedCrossSite } from './cross-site';
import { follow } from './follow';
import { handlerSettings, runningTtl, type StreamHandlerOptions } from './options';
import { produce, stoppedError } from './produce';
import { isResponse, parseInput, readBody, refusal, submitKeyOf } from './request';
import {
  failEntry,
  isEndEntry,
  isLastEntry,
  isStreamId,
  LOG_VERSION,
  newStreamId,
  ownerDigest,
  setMark,
  type Header,
} from './stored';

const unavailable = (text: string) => refusal(503, text, { 'retry-after': '1' });
const notOfThisStream = () => refusal(400, 'Last-Event-ID is not of this stream.');

/**
 * A handler for streams that outlive their connection. `POST` starts one, `GET ?stream=ID` follows
 * it from after `Last-Event-ID`, and `DELETE ?stream=ID` stops it, on any instance with this log.
 *
 * 1. `start` runs once for each submit, however many clients follow, leave or come back. A POST
 *    that repeats an `Idempotency-Key` joins the first one's stream.
 * 2. A follower gets every event once and in order, or an error. There is never a gap.
 * 3. If the producer dies, followers get a `server` error within `leaseMs`.
 * 4. Unknown, expired and other owners' ids all get the same 404.
 * 5. A form on another site starts no work.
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

  async function ownerOf(request: Request): Promise<string | undefined> {
    const owner = (await options.owner?.(request)) ?? undefined;
    // Every object would turn into the same "[object Object]", and so own the others' streams.
    if (typeof owner === 'object') {
      throw new TypeError('owner() must return a string, such as an id.');
    }
    return owner;
  }

  const followFrom = (id: string, position: number) =>
    sseResponse(follow(id, position, settings), heartbeatMs, id);

  async function submit(request: Request): Promise<Response> {
    if (isUnaskedCrossSite(request) && !settings.allowsCrossSite(request.headers.get('origin'))) {
      throw refusal(403, 'A form on another site may not start work. See allowCrossSite.');
    }
    const owner = await ownerOf(request);
    const body = await readBody(request, settings.maxRequestBytes);
    const input = (await parseInput(body, request.headers)) as Input;
    const key = submitKeyOf(request);
    const claim = key ? await Claim.of(log, { request, owner, key, body }) : undefined;
    const earlier = claim && (await orUnavailable(claim.holder()));
    if (earlier) return join(earlier);

    const id = newStreamId();
    const header: Header = { v: LOG_VERSION, owner: await ownerDigest(id, owner) };
    if (running >= maxStreams) throw unavailable('Too many streams are running. Try again.');
    running++;
    const created = orUnavailable(create(id, header, claim));
    const open = (signal: AbortSignal) => options.start(input, { request, signal });
    const work = created
      .then(
        (rival) => (rival ? undefined : produce({ id, claim }, open, settings)),
        () => {},
      )
      .finally(() => running--);
    // Before the wait for the log, during which the client may leave.
    options.waitUntil?.(work);
    const rival = await created;
    return rival ? join(rival) : followFrom(id, 0);
  }

  /** Opens a stream's log, and gives the submit that took its key in the meantime, if one did. */
  async function create(id: string, header: Header, claim?: Claim): Promise<Submit | undefined> {
    // The log comes first: no model is called for a stream that nobody could read.
    await log.append(id, 0, [JSON.stringify(header)], runningTtl(settings));
    return claim?.take(id, runningTtl(settings));
  }

  function join({ stream, isSameInput }: Submit): Response {
    if (!stream) {
      const next = async () => ({ text: failEntry(stoppedError()), last: true });
      return sseResponse({ next, cancel() {} }, heartbeatMs);
    }
    if (!isSameInput) throw refusal(422, 'This Idempotency-Key was used for another input.');
    return followFrom(stream, 0);
  }

  /** The id in the request, if it names a stream of the same owner. */
  async function find(request: Request): Promise<string> {
    const id = new URL(request.url).searchParams.get('stream');
    if (id === null) throw refusal(400, 'Name a stream with ?stream=ID, or start one with POST.');
    const owner = await ownerDigest(id, await ownerOf(request));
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
    if (!/^\d{1,15}$/.test(sent)) throw notOfThisStream();
    const position = Number(sent);
    if (position > 0) {
      const [entry] = await orUnavailable(log.read(id, position, 1));
      if (entry && isEndEntry(entry)) throw notOfThisStream();
      // A failover can lose the log's tail, and a failure may since have been written in its place.
      if (!entry || isLastEntry(entry)) throw refusal(410, 'The log no longer reaches this event.');
    }
    return followFrom(id, position);
  }

  async function stop(id: string | undefined): Promise<Response> {
    if (id) await orUnavailable(setMark(log, id, 'stop', runningTtl(settings)));
    return new Response(null, { status: 204, headers: { 'cache-control': 'no-store' } });
  }

  /** Stops a submit whose client has no id yet. Its POST may even be still on the way. */
  async function cancel(request: Request, key: string): Promise<Response> {
    const claim = await Claim.of(log, { request, owner: await ownerOf(request), key });
    const holder = await orUnavailable(claim.take(undefined, runningTtl(settings)));
    return stop(holder?.stream);
  }

  function get(request: Request): Promise<Response> {
    const query = new URL(request.url).searchParams;
    const key = query.get('cancel');
    return key && !query.has('stream') ? cancel(request, key) : resume(request);
  }

  return async (request) => {
    try {
      if (request.method === 'POST') return await submit(request);
      if (request.method === 'GET') return await get(request);
      if (request.method === 'DELETE') return await stop(await find(request));
      return refusal(405, 'Use POST, GET or DELETE.', { allow: 'POST, GET, DELETE' });
    } catch (error) {
      if (isResponse(error)) return error;
      onError(error);
      return refusal(500, 'The server failed. Its log has the details.');
    }
  };
}
