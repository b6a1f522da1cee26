import {
  applyPatches,
  type Json,
  type Patch,
  type Repair,
  type StreamEvent,
} from '@fieldstream/core';
import { patchEvent } from '../run/closing';

/** The value under revision, as the stream's readers have it. */
export interface Draft {
  value(): Json;
  write(patches: Patch[], repairs?: Repair[]): void;
  /** Puts the earlier value back, finished. */
  reset(): void;
}

/** Opens the stream with the earlier value. */
export function createDraft(earlier: Json, emit: (event: StreamEvent) => void): Draft {
  let value: Json | undefined;
  const draft: Draft = {
    value: () => value!,
    write(patches, repairs = []) {
      if (!patches.length && !repairs.length) return;
      value = applyPatches(value, patches);
      emit(patchEvent(patches, repairs));
    },
    reset() {
      if (value === earlier) return;
      draft.write([
        { op: 'add', path: '', value: earlier },
        { op: 'done', path: '' },
      ]);
      value = earlier;
    },
  };
  draft.reset();
  return draft;
}
