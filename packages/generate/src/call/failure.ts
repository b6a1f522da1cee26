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
}

const STATUS_BY_NAME: [RegExp, number][] = [
  [/rate_limit|insufficient_quota/, 429],
  [/overloaded/, 529],
  [/server_error|api_error/, 500],
];

function statusOf(error: ProviderError): number | undefined {
  const stated = [error.statusCode, error.status_code, error.status, error.code]
    .map(Number)
    .find((status) => status >= 400 && status < 600);
  const names = `${error.type} ${error.code}`;
  return stated ?? STATUS_BY_NAME.find(([pattern]) => pattern.test(names))?.[1];
}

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
export function providerFailure(cause: unknown): Failure {
  if (cause instanceof StreamError) return { error: cause };
  const outer: ProviderError = Object(cause);
  const error = outer.error ? { ...outer, ...Object(outer.error) } : outer;
  const status = statusOf(error);

  const lost =
    outer.name === 'AI_APICallError'
      ? outer.isRetryable
      : outer instanceof TypeError && /fetch|terminated|network/i.test(outer.message);
  if (lost && !status) {
    const message = 'The connection to the model provider failed. Try again.';
    return { error: new StreamError('network', message, { cause }), transient: true };
  }

  const headers = outer.responseHeaders ?? {};
  const body = bodyOf(outer);
  const outOfQuota = body.includes('insufficient_quota');
  const passing = status !== undefined && ([408, 409, 429].includes(status) || status >= 500);
  const told = headers['x-should-retry'];
  const advice =
    outer.name === 'AI_LoadAPIKeyError' ? 'Set the API key.' : adviceFor(status, outOfQuota);
  const message = `The model provider failed${status ? ` with status ${status}` : ''}. ${advice}`;
  const retryAfterMs = retryAfterOf(headers, body);
  return {
    error: new StreamError('model', message, { status, retryAfterMs, cause }),
    transient: told ? told === 'true' : !outOfQuota && (outer.isRetryable ?? passing),
  };
}
