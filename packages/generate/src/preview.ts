import { checkOptions, type GenerateOptions, type Mode } from './options';
import { resolveModel, type CallOptions } from './request/model';
import { buildRequest } from './request/request';
import { dryRun } from './request/transport';
import { flatten } from './schema/flat';

export interface RequestPreview {
  provider: string;
  modelId: string;
  /** The mode in effect. */
  mode: Mode;
  /** What the AI SDK model is given: messages, response format, tools and settings. */
  call: CallOptions;
  /** Missing for a model that hides its requests, such as a mock or one wrapped in middleware. */
  url?: string;
  /** The JSON that would be posted to `url`. */
  body?: Record<string, unknown>;
}

/**
 * The first request that `generate(options)` would send, as the provider's own package builds it.
 * It makes no call and reads no key. Headers are left out, and a file's URL is not downloaded.
 */
export async function previewRequest(options: GenerateOptions): Promise<RequestPreview> {
  checkOptions(options);
  const model = await resolveModel(options.model);
  const question = { schema: flatten(options.schema) };
  const { mode, call, stream } = await buildRequest(model, options, question, { offline: true });
  const { headers: _secret, ...shown } = call;
  const { provider, modelId } = model;
  return { provider, modelId, mode, call: shown, ...(await dryRun(model, stream, call)) };
}
