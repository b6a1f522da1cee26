import type { Plan } from './plan';
import { buildRequest, type ModelRequest } from './request';
import { intercept, startStream, type CallOptions, type Model } from './sdk';

export interface CaptureOptions {
  signal?: AbortSignal;
  /** Leaves a file's URL as it is, where the AI SDK would download it. */
  offline?: boolean;
}

/** Callbacks and telemetry would tell of a call that is never made. */
const isObserver = (name: string) => /^(experimental_)?(on[A-Z]|telemetry)/.test(name);

/** The first request of a plan, as `streamText` builds it. No model is called, and no tool runs. */
export async function captureRequest(
  plan: Plan,
  model: Model,
  { signal, offline }: CaptureOptions,
): Promise<ModelRequest> {
  let captured: CallOptions | undefined;
  const recorder = intercept(model, async ({ abortSignal, includeRawChunks, ...call }) => {
    captured = call;
    throw new Error('The request is captured, and not sent.');
  });
  const { tools, prepareStep } = plan.settings;
  const inert = Object.entries(tools ?? {}).map(([name, { execute, ...tool }]) => [name, tool]);
  const { fullStream } = startStream({
    ...Object.fromEntries(Object.entries(plan.settings).filter(([name]) => !isObserver(name))),
    model: offline ? { ...recorder, supportedUrls: { '*/*': [/^/] } } : recorder,
    messages: plan.messages,
    tools: tools && Object.fromEntries(inert),
    prepareStep: async (step) => ({ ...(await prepareStep?.(step)), model: undefined }),
    abortSignal: signal,
  });
  for await (const part of fullStream) {
    if (part.type === 'error' && !captured) throw part.error;
  }
  signal?.throwIfAborted();
  return buildRequest(plan, model, captured!);
}
