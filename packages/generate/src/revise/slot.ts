import { applyPatches, diff, valueAt, type Issue, type Json } from '@fieldstream/core';
import { createAnswer, type Answer, type Parsing } from '../attempt/answer';
import { pointerOf, type Keys } from '../fields/paths';
import type { FlatSchema } from '../schema/flat';
import type { Draft } from './draft';

/**
 * The place that one edit writes. The list of edits gives values no type, so each is read again
 * under the schema of its place: it gets the same coercions as any answer, and half an enum or
 * URL never shows.
 */
export interface Slot {
  /** Shows the text so far. */
  grow(text: string): void;
  /** Writes the finished value. */
  fill(value: Json): Issue[];
}

export function createSlot(
  draft: Draft,
  keys: Keys,
  inserts: boolean,
  { schema, limits, lossless }: Parsing & { schema: FlatSchema },
): Slot {
  const path = pointerOf(keys);
  const locate = <T extends { path: string }>(item: T): T => ({ ...item, path: path + item.path });
  let shown = inserts ? undefined : valueAt(draft.value(), keys);
  let read: Json | undefined;
  let answer: Answer | undefined;
  let fed = '';
  let changed = false;

  function feed(json: string): Answer {
    const text = `{"value":${json}`;
    if (!answer || !text.startsWith(fed)) {
      fed = '';
      answer = createAnswer({
        schema,
        limits,
        lossless,
        wrapper: 'value',
        write(patches, repairs) {
          read = applyPatches(read, patches);
          draft.write([], repairs.map(locate));
        },
      });
    }
    answer.push(text.slice(fed.length));
    fed = text;
    return answer;
  }

  function show(value: Json): void {
    const patches = diff(shown, value, path);
    draft.write(patches);
    shown = value;
    changed ||= patches.length > 0;
  }

  return {
    grow(text) {
      feed(JSON.stringify(text).slice(0, -1));
      // While the model only repeats the earlier text, nothing has changed yet.
      const repeats = !changed && typeof shown === 'string' && shown.startsWith(text);
      if (read !== undefined && !repeats) show(read);
    },
    fill(given) {
      const { value, issues } = feed(`${JSON.stringify(given)}}`).end(true);
      // What does not fit is written as it is, so that its issue has a place.
      show(value === undefined ? given : value);
      if (changed) draft.write([{ op: 'done', path }]);
      return issues.map(locate);
    },
  };
}
