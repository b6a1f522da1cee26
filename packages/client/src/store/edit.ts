import {
  childOf,
  isContainer,
  shallowCopy,
  type ApplyHooks,
  type Document,
  type Json,
} from '@fieldstream/core';
import { current, freeze, isDraft, original, produce } from 'immer';

/**
 * Lets `change` apply patches to a frozen value, and returns the next frozen value, which shares
 * every untouched subtree. Immer drafts the objects. From an array down, containers are copied by
 * hand: Immer visits every item of an array that it has drafted, which a long list cannot afford.
 */
export function edit(
  value: Json | undefined,
  observers: ApplyHooks,
  change: (doc: Document, hooks: ApplyHooks) => void,
): Json | undefined {
  const copies: Json[] = [];
  const added: Json[] = [];
  // The way to the last write. Most patches go the same way, and a draft is slow to ask twice.
  const way: { key: string; container: Json }[] = [];
  let wayLength = 0;

  function writable(container: Json & object): Json {
    const drafted = isDraft(container);
    if (drafted ? !Array.isArray(container) : !Object.isFrozen(container)) return container;
    const copy = shallowCopy(drafted ? original(container)! : container);
    copies.push(copy);
    return copy;
  }

  const hooks: ApplyHooks = {
    budget: observers.budget,
    onDone: observers.onDone,
    enter(parent, key, depth) {
      if (depth < wayLength && way[depth]!.key === key) return way[depth]!.container;
      const child = childOf(parent, key);
      if (!isContainer(child)) return child;
      const container = writable(child);
      if (container !== child) parent[key] = container;
      way[depth] = { key, container };
      wayLength = depth + 1;
      return container;
    },
    plain: (member) => (isDraft(member) ? current(member) : member),
    onWrite(write) {
      wayLength = write.keys.length;
      if (isContainer(write.value)) added.push(write.value);
      observers.onWrite?.(write);
    },
  };

  return produce({ value } as { value: unknown }, (doc) => {
    change(doc as Document, hooks);
    // Immer does not look inside what is frozen already.
    for (const copy of copies) Object.freeze(copy);
    for (const member of added) freeze(member, true);
  }).value as Json | undefined;
}
