import { childOf, isObject, type Json } from '../../json';
import type { Patch } from '../../patch/patch';
import { isPointer } from '../../patch/pointer';
import { malformed } from '../errors';
import { textOf, type Format, type FormatContext } from './format';

const isPatch = (value: Json): boolean => !!textOf(value, 'op');

/** The patches in a message that is one patch or an array of them. */
function patchesIn(message: Json | undefined): Patch[] | undefined {
  const list = Array.isArray(message) ? message : [message ?? null];
  return !list.length || list.some(isPatch) ? (list as Patch[]) : undefined;
}

const isEnvelope = (message: Json): boolean => /^(update|complete)$/.test(textOf(message, 'type'));

/** One patch, an array of them, or `{ type: 'update' | 'complete', changes }`. */
export const langDiff: Format = {
  matches: (message) =>
    isEnvelope(message) ? Array.isArray(childOf(message, 'changes')) : !!patchesIn(message),
  open({ mirror }) {
    let enveloped = false;
    return {
      read(message) {
        const wrapped = isEnvelope(message);
        enveloped ||= wrapped;
        const patches = patchesIn(wrapped ? (childOf(message, 'changes') ?? []) : message);
        // Servers send events of their own in between, which have a `type`.
        if (!patches && (wrapped || !textOf(message, 'type'))) {
          throw malformed(JSON.stringify(message));
        }
        for (const patch of patches ?? []) mirror.apply(patch);
        if (textOf(message, 'type') === 'complete') return 'end';
      },
      // The two bare framings have no end marker.
      expectsEnd: () => enveloped,
    };
  },
};

/** Applies a patch as json-render does: it makes parents, and `replace` and `remove` never miss. */
export function applySpecPatch({ mirror, options }: FormatContext, message: Json): void {
  const legacy = isObject(message) && message.op === 'set';
  const patch = (legacy ? { ...message, op: 'replace' } : message) as Patch;
  if (patch?.op === 'remove' && isPointer(patch.path) && !mirror.has(patch.path)) return;
  const repairs = mirror.mend(patch);
  // These are no faults in this format, so they are reported only to those who ask.
  if (options.lenient) mirror.report(repairs);
}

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
