import { childOf, type Json } from '../../json';
import type { Patch } from '../../patch/patch';
import { malformed } from '../errors';
import { textOf, type Format } from './format';
import { applySpecPatch } from './spec-patch';

const isPatch = (value: Json): boolean => !!textOf(value, 'op');

/** The patches in a message that is one patch or an array of them. */
function patchesIn(message: Json | undefined): Patch[] | undefined {
  const list = Array.isArray(message) ? message : [message ?? null];
  return !list.length || list.some(isPatch) ? (list as Patch[]) : undefined;
}

/** The patches in `{ changes }`, which may have the `type` `update` or `complete`. */
function changesIn(message: Json): Patch[] | undefined {
  const changes = childOf(message, 'changes');
  const isEnvelope = /^(update|complete|)$/.test(textOf(message, 'type'));
  return isEnvelope && Array.isArray(changes) ? patchesIn(changes) : undefined;
}

/** One patch, an array of them, or `{ type?, changes }`. */
export const langDiff: Format = {
  matches: (message) => !!(changesIn(message) ?? patchesIn(message)),
  open: ({ mirror }) => ({
    read(message) {
      const type = textOf(message, 'type');
      const patches = changesIn(message) ?? patchesIn(message);
      // Servers send events of their own in between, which have a `type`.
      const isChanges = /^(update|complete)$/.test(type) && childOf(message, 'changes');
      if (!patches && (isChanges || !type)) throw malformed(JSON.stringify(message));
      mirror.applyAll(patches ?? []);
      if (type === 'complete') return 'end';
    },
    // LangDiff's own server sends `complete` only if changes are left over.
    expectsEnd: () => false,
  }),
};

/** One patch a line, as a model writes it for json-render. Other lines are skipped. */
export const jsonLines: Format = {
  matches: (message) => !!patchesIn(message),
  allowsProse: true,
  open: (context) => ({
    read(message) {
      for (const patch of patchesIn(message) ?? []) applySpecPatch(context, patch);
    },
    expectsEnd: () => false,
  }),
};
