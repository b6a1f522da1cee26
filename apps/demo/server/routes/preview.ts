import { previewRequest } from 'fieldstream/generate';
import { z } from 'zod';
import { MODES, PROVIDERS } from '../../shared/schemas.ts';
import { providers } from '../live.ts';

export const PreviewInput = z.object({
  provider: z.enum(PROVIDERS),
  mode: z.enum(MODES),
  schema: z.record(z.string(), z.unknown()).optional(),
});

/** What would be sent to the provider. It makes no call and needs no key. */
export async function preview({ provider, mode, schema }: z.infer<typeof PreviewInput>) {
  const { create, model } = providers[provider];
  const prompt = 'Describe a recipe.';
  const { url, body } = await previewRequest({ model: create(model), mode, schema, prompt });
  return { url, body };
}
