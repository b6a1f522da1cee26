import { breakOff, type CallOptions, type Model } from './model';

export type Fetch = (url: string | URL | Request, init?: RequestInit) => Promise<Response>;

interface Transport {
  fetch?: Fetch;
  headers?: () => Record<string, string>;
}

/**
 * A copy of `model` with another way to send its requests, or undefined if it offers none.
 *
 * The AI SDK's provider packages all keep `fetch` in a `config` property, which is not part of
 * their public types. Every caller therefore has to work without it too, as it must for a model
 * that is wrapped in middleware.
 */
export function withTransport(model: Model, change: (send: Fetch) => Transport): Model | undefined {
  const { config } = model as { config?: Transport };
  if (!config || !('fetch' in config)) return undefined;
  const send: Fetch = config.fetch ?? ((url, init) => fetch(url, init));
  return Object.create(model, { config: { value: { ...config, ...change(send) } } });
}

export interface HttpRequest {
  url: string;
  body: Record<string, unknown>;
}

/** The request that the provider package builds. Nothing is sent, and no key is read. */
export async function dryRun(
  model: Model,
  stream: (model: Model, call: CallOptions) => unknown,
  call: CallOptions,
): Promise<HttpRequest | undefined> {
  return breakOff((take) => {
    const offline = withTransport(model, () => ({
      headers: () => ({}),
      fetch: async (url, init) => take({ url: String(url), body: JSON.parse(String(init?.body)) }),
    }));
    // Should a package ever go round its own `fetch`, the signal still keeps it off the network.
    return offline && stream(offline, { ...call, abortSignal: AbortSignal.abort() });
  });
}
