import { parseRetryAfter, StreamError } from '@fieldstream/core';

/** Why an attempt failed, and whether the same request may work next time. */
export interface Failure {
  error: StreamError;
  transient?: boolean;
}

/** The AI SDK's APICallError, and the error objects that providers put inside a stream. */
interface ProviderError {
  name?: string;
  message?: string;
  type?: string;
  code?: unknown;
  status?: unknown;
  statusCode?: number;
  status_code?: number;
  isRetryable?: boolean;
  responseHeaders?: Record<string, string>;
  responseBody?: string;
  error?: ProviderError;
  cause?: unknown;
}

/** For an error inside a stream, which has a kind and no status. */
const STATUS_BY_NAME: [RegExp, number][] = [
  [/rate_limit|insufficient_quota|throttling|too_many_requests|resource_exhausted/i, 429],
  [/overloaded/i, 529],
  [/unavailable/i, 503],
  [/timeout/i, 504],
  [/server_error|api_error|internal|modelStreamError/i, 500],
  [/authentication/i, 401],
  [/billing/i, 402],
  [/permission|accessDenied/i, 403],
  [/not_found/i, 404],
  [/invalid|validation|context_length|too_large/i, 400],
];

const statusByName = ({ type, code, status }: ProviderError) =>
  STATUS_BY_NAME.find(([pattern]) => pattern.test(`${type} ${code} ${status}`))?.[1];

function parseBody({ responseBody = '' }: ProviderError): ProviderError {
  try {
    return Object(JSON.parse(responseBody));
  } catch {
    return {};
  }
}

function statusOf(error: ProviderError): number | undefined {
  const stated = [error.statusCode, error.status_code, error.status, error.code]
    .map(Number)
    .find((status) => status >= 400 && status < 600);
  // Anthropic's package calls nearly any error a 500 if it is the first event of a stream.
  const isGuess = stated === 500 && error.isRetryable === false;
  return (isGuess ? statusByName(parseBody(error)) : undefined) ?? stated ?? statusByName(error);
}

/** An error and its causes, from the outside in. */
function chainOf(error: unknown): ProviderError[] {
  const chain: ProviderError[] = [Object(error)];
  while (chain.at(-1)!.cause && chain.length < 8) chain.push(Object(chain.at(-1)!.cause));
  return chain;
}

const isLostConnection = (error: ProviderError) =>
  error.name === 'AI_APICallError'
    ? error.isRetryable
    : (error instanceof TypeError && /fetch|terminated|network/i.test(error.message)) ||
      /^(ECONN|ETIMEDOUT|EPIPE|UND_ERR_)/.test(String(error.code));

function retryAfterOf(headers: Record<string, string>, body: string): number | undefined {
  const exact = Number.parseFloat(headers['retry-after-ms'] ?? '');
  // Gemini sends no header, but names a delay in the body.
  const seconds = /"retryDelay":\s*"([\d.]+)s"/.exec(body)?.[1];
  return exact >= 0 ? exact : parseRetryAfter(headers['retry-after'] ?? seconds);
}

function adviceFor(status: number | undefined, outOfQuota: boolean): string {
  if (outOfQuota) return 'Check the quota of the account.';
  if (status === 401 || status === 403) return 'Check the API key.';
  if (status === 404) return 'Check the model id and the base URL.';
  if (status && (status === 429 || status >= 500)) return 'Try again later.';
  return 'See error.cause on the server.';
}

const bodyOf = (error: ProviderError): string =>
  error.responseBody ?? (error instanceof Error ? '' : (JSON.stringify(error) ?? ''));

/**
 * Reads what a provider threw or streamed. Its own words can name keys, accounts and hosts, and
 * a StreamError's message goes to the browser, so they stay in `cause`.
 */
export function providerFailure(
  cause: unknown,
  { inStream }: { inStream?: boolean } = {},
): Failure {
  if (cause instanceof StreamError) return { error: cause };
  const chain = chainOf(cause);
  // The gateway wraps the error that has the response's own status and headers.
  const outer = chain.find(({ name }) => name === 'AI_APICallError') ?? chain[0]!;
  const error = outer.error ? { ...outer, ...Object(outer.error) } : outer;
  const status = statusOf(error);

  if (!status && chain.some(isLostConnection)) {
    const message = 'The connection to the model provider failed. Try again.';
    return { error: new StreamError('network', message, { cause }), transient: true };
  }

  const headers = outer.responseHeaders ?? {};
  const body = bodyOf(outer);
  const outOfQuota = body.includes('insufficient_quota');
  // A request that was accepted and then failed for no stated reason is worth another try.
  const passing = status ? [408, 409, 429].includes(status) || status >= 500 : inStream;
  const told = headers['x-should-retry'];
  const advice =
    outer.name === 'AI_LoadAPIKeyError' ? 'Set the API key.' : adviceFor(status, outOfQuota);
  const message = `The model provider failed${status ? ` with status ${status}` : ''}. ${advice}`;
  const retryAfterMs = retryAfterOf(headers, body);
  return {
    error: new StreamError('model', message, { status, retryAfterMs, cause }),
    transient: told ? told === 'true' : !outOfQuota && (passing || outer.isRetryable),
  };
}
