import {
  childOf,
  isObject,
  quote,
  splitPointer,
  valueAt,
  type Issue,
  type Json,
  type JsonObject,
} from '@fieldstream/core';
import type { Parsing } from '../attempt/answer';
import { pointerOf, within, type Keys } from '../fields/paths';
import { shapeOf, type FlatSchema } from '../schema/flat';
import type { Draft } from './draft';
import { isIndex, schemaAt } from './schema-at';
import { afterRemoval, createShifts, type Place } from './shifts';
import { createSlot, type Slot } from './slot';

/** Makes the edits of one answer, in order. */
export interface Editor {
  /** Shows the text of an edit that is still being written. */
  preview(edit: Json | undefined): void;
  /** True from a preview until its edit is made. */
  isWriting(): boolean;
  make(edit: Json | undefined, index: number): void;
  /** The edits that could not be made, and the values that did not fit their place. */
  issues: Issue[];
}

/** Why an edit cannot be made, in words for the model. */
class Misfit extends Error {}

const NO_PLACE = 'has no place in the value';

function refuse(path: Json | undefined, problem: string): never {
  throw new Misfit(`${quote(String(path))} ${problem}.`);
}

function keysOf(path: Json | undefined): Keys {
  if (typeof path !== 'string') throw new Misfit('It has no path.');
  // Models often leave the first slash out.
  const keys = splitPointer(/^(\/|$)/.test(path) ? path : `/${path}`);
  return keys.includes('__proto__') ? refuse(path, NO_PLACE) : keys;
}

export function createEditor(draft: Draft, schema: FlatSchema, parsing: Parsing): Editor {
  const shown = draft.value();
  const shifts = createShifts();
  const issues: Issue[] = [];
  let slot: Slot | undefined;

  const at = (keys: Keys) => valueAt(draft.value(), keys);
  const placeAt = (keys: Keys): Place => ({
    keys,
    inList: keys.length > 0 && Array.isArray(at(keys.slice(0, -1))),
  });
  const follow = (keys: Keys, path: Json | undefined) =>
    shifts.follow(keys) ?? refuse(path, 'was removed by an earlier edit');

  function existing(path: Json | undefined): Place {
    const keys = follow(keysOf(path), path);
    return at(keys) === undefined ? refuse(path, NO_PLACE) : placeAt(keys);
  }

  /** A place that need not hold a value yet. In a list, `indexOf` says where it is. */
  function vacant(path: Json | undefined, indexOf: (keys: Keys) => number, taken = 0): Place {
    const keys = keysOf(path);
    const key = keys.at(-1);
    if (key === undefined) return placeAt([]);
    const parentKeys = follow(keys.slice(0, -1), path);
    const parent = at(parentKeys);
    if (isObject(parent)) return placeAt([...parentKeys, key]);
    if (!Array.isArray(parent) || !(key === '-' || isIndex(key))) refuse(path, NO_PLACE);
    const index = Math.min(key === '-' ? Infinity : indexOf(keys), parent.length - taken);
    return placeAt([...parentKeys, String(index)]);
  }

  const schemaFor = ({ keys }: Place, path: Json | undefined) =>
    schemaAt(schema, draft.value(), keys) ?? refuse(path, 'is not in the type');

  function noteInsertion(path: Keys, place: Place): void {
    shifts.note(undefined, place);
    // Past the end of the list as shown, an index can only mean the new item.
    const name = [...path.slice(0, place.keys.length - 1), place.keys.at(-1)!];
    if (valueAt(shown, name) === undefined) shifts.noteWritten(name, place.keys);
  }

  function openSlot({ op, path, value }: JsonObject): Slot {
    let place = vacant(path, shifts.gapBefore);
    let inserts = place.inList && (op === 'add' || keysOf(path).at(-1) === '-');
    const before = at(place.keys);
    if (place.inList && !inserts) {
      place = existing(path);
    } else if (op === 'add' && !inserts && Array.isArray(before) && !Array.isArray(value)) {
      // "Add this to /tags" means an item. Taken to the letter, it would wipe out the list.
      place = placeAt([...place.keys, String(before.length)]);
      inserts = true;
    }
    const part = schemaFor(place, path);
    // Where the type does not name the key either, it is a slip such as "days.0.city".
    const isUnknown = !place.inList && before === undefined && shapeOf(part).has('any');
    if (op === 'replace' && isUnknown) refuse(path, NO_PLACE);
    if (inserts) noteInsertion(keysOf(path), place);
    else shifts.noteWritten(keysOf(path), place.keys);
    return createSlot(draft, place.keys, inserts, { ...parsing, schema: part });
  }

  function remove({ path }: JsonObject): void {
    const place = existing(path);
    if (!place.keys.length) refuse(path, 'is the whole value, which cannot be removed');
    draft.write([{ op: 'remove', path: pointerOf(place.keys) }]);
    shifts.note(place, undefined);
  }

  function move({ from, path }: JsonObject): void {
    const source = existing(from);
    const list = follow(keysOf(path).slice(0, -1), path);
    if (within(list, source.keys)) refuse(path, 'lies inside what is moved');
    const isSameList = pointerOf(list) === pointerOf(source.keys.slice(0, -1));
    const found = vacant(path, (keys) => Number(keys.at(-1)), isSameList ? 1 : 0);
    if (!found.keys.length) refuse(path, 'is the whole value, which a move cannot replace');
    schemaFor(found, path);
    const target = { ...found, keys: isSameList ? found.keys : afterRemoval(found.keys, source) };
    draft.write([{ op: 'move', from: pointerOf(source.keys), path: pointerOf(target.keys) }]);
    shifts.note(source, target);
  }

  /** A null for a property that cannot hold one means that it goes, or stays away. */
  function clears({ path }: JsonObject): boolean {
    const place = vacant(path, shifts.gapBefore);
    if (place.inList) return false;
    const shape = shapeOf(schemaFor(place, path));
    return !shape.has('null') && !shape.has('any');
  }

  function clear(edit: JsonObject): void {
    if (at(vacant(edit.path, shifts.gapBefore).keys) !== undefined) remove(edit);
  }

  function make(edit: Json | undefined): void {
    const op = childOf(edit, 'op');
    if (!isObject(edit) || typeof op !== 'string') throw new Misfit('It has no op.');
    if (op === 'remove') return remove(edit);
    if (op === 'move') return move(edit);
    if (op !== 'add' && op !== 'replace') refuse(op, 'is not an op');
    if (edit.value === undefined) throw new Misfit('It has no value.');
    if (edit.value === null && clears(edit)) return clear(edit);
    issues.push(...(slot ?? openSlot(edit)).fill(edit.value));
  }

  return {
    issues,
    isWriting: () => slot !== undefined,
    preview(edit) {
      // An object or a list waits until it is whole, so that only what differs in it reopens.
      if (!isObject(edit) || typeof edit.value !== 'string') return;
      if (edit.op !== 'add' && edit.op !== 'replace') return;
      try {
        slot ??= openSlot(edit);
        slot.grow(edit.value);
      } catch (error) {
        // Its path may be still to come. If it is wrong, `make` says so.
        if (!(error instanceof Misfit)) throw error;
      }
    },
    make(edit, index) {
      try {
        make(edit);
      } catch (error) {
        if (!(error instanceof Misfit)) throw error;
        issues.push({ path: '', message: `Edit ${index + 1} cannot be made. ${error.message}` });
      }
      slot = undefined;
    },
  };
}
