import { captureRequest } from './request/capture';
import type { Mode } from './request/options';
import { planRequest } from './request/plan';
import { resolveModel, type CallOptions } from './request/sdk';
import { logWarning } from './request/warnings';
import { dryRun, unmended } from './request/workaround';
import { checkOptions, type GenerateOptions } from './run/options';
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
  /** The provider's and ours, if there are any. */
  warnings?: string[];
}

const NO_BODY = 'This model hides its requests, so the preview has no url and no body.';

/**
 * The first request that `generate(options)` would send, as the provider's own package builds it.
 * It makes no call and reads no key. Headers are left out, and a file's URL is not downloaded.
 */
export async function previewRequest(options: GenerateOptions): Promise<RequestPreview> {
  checkOptions(options);
  const model = resolveModel(options.model);
  const plan = planRequest(options, { schema: flatten(options.schema) });
  const request = await captureRequest(plan, model, { offline: true });
  const { headers: _secret, ...call } = request.call;
  const shown = { ...request, call };
  const { warnings: said = [NO_BODY], ...http } = (await dryRun(model, shown)) ?? {};
  const warnings = [...said, ...unmended(model, request)];
  for (const warning of warnings) logWarning(warning, model);
  const { provider, modelId } = model;
  return {
    provider,
    modelId,
    mode: request.mode,
    call,
    ...http,
    ...(warnings.length > 0 && { warnings }),
  };
}
