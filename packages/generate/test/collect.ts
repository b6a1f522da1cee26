import {
  applyPatches,
  type ActivityChange,
  type Json,
  type Patch,
  type PatchStream,
  type Repair,
  type StreamError,
} from '@fieldstream/core';

/** Reads a stream to its end. `values` is what a reader would have seen after each event. */
export async function collect(stream: PatchStream) {
  const patches: Patch[] = [];
  const repairs: Repair[] = [];
  const values: Json[] = [];
  const metas: Record<string, any>[] = [];
  const activity: ActivityChange[] = [];
  let error: StreamError | undefined;
  try {
    for await (const event of stream) {
      if (event.type === 'meta') {
        metas.push(event.meta);
        continue;
      }
      if (event.activity) activity.push(event.activity);
      patches.push(...event.patches);
      repairs.push(...(event.repairs ?? []));
      values.push(applyPatches(values.at(-1), event.patches));
    }
  } catch (thrown) {
    error = thrown as StreamError;
  }
  const meta: Record<string, any> = Object.assign({}, ...metas);
  return { value: values.at(-1), values, patches, repairs, meta, metas, activity, error };
}
