import {
  applyPatch,
  cloneJson,
  splitPointer,
  valueAt,
  type Json,
  type Patch,
} from '@fieldstream/core';

/** Rewrites a stream's patches as RFC 6902. It keeps the value, as `replace` needs whole strings. */
export function standardizer(initialValue: Json | undefined): (patch: Patch) => Patch | undefined {
  const doc = { value: cloneJson(initialValue) };
  return (patch) => {
    if (patch.op === 'done') return undefined;
    applyPatch(doc, patch);
    if (patch.op !== 'append') return patch;
    return {
      op: 'replace',
      path: patch.path,
      value: valueAt(doc.value, splitPointer(patch.path))!,
    };
  };
}
