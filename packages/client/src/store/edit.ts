import {
  childOf,
  isContainer,
  shallowCopy,
  type ApplyHooks,
  type Document,
  type Json,
} from '@fieldstream/core';
import { freeze, isDraft, original, produce } from 'immer';

/** Immer visits every item of an array that it has drafted, which a long list cannot afford. */
const WIDE = 16;

/**
 * Lets `change` apply patches to a frozen value, and returns the next frozen value. It shares
 * every untouched subtree. From a wide array down, containers are copied by hand.
 */
export function edit(
  value: Json | undefined,
  onWrite: Required<ApplyHooks>['onWrite'],
  change: (doc: Document, hooks: ApplyHooks) => void,
): Json | undefined {
  const copies: object[] = [];
  const added: unknown[] = [];
  const hooks: ApplyHooks = {
    own(container) {
      const base = isDraft(container) ? original(container) : undefined;
      const keep = base
        ? !(Array.isArray(base) && base.length > WIDE)
        : !Object.isFrozen(container);
      if (!keep) copies.push((container = shallowCopy(base ?? container)));
      return container;
    },
    onWrite(kind, keys, parent) {
      const member = kind !== 'remove' && !isDraft(parent) && childOf(parent, keys.at(-1)!);
      if (isContainer(member)) added.push(member);
      onWrite(kind, keys, parent);
    },
  };
  return produce({ value } as { value: unknown }, (doc) => {
    change(doc as Document, hooks);
    // Immer does not look inside what is frozen already.
    for (const copy of copies) freeze(copy);
    for (const member of added) freeze(member, true);
  }).value as Json | undefined;
}
