import { isContainer, type Json } from '../json';
import type { Patch } from '../patch/patch';
import { joinPointer } from '../patch/pointer';
import { toJsonSchema } from '../schema/json-schema';
import type { Schema } from '../schema/schema';
import { Shape } from '../schema/shape';
import { capture } from './capture';
import { diff } from './diff';
import { advance, leaveMembers, markDone, type Place, type Progress } from './progress';

/**
 * Turns the snapshots of a value that is being written into patches.
 *
 * 1. A field is marked done once the writer has moved past it, if it is of the right type.
 * 2. A number, enum or URL at the writing edge is held back, and so is a blank ahead of it.
 * 3. A finished field that changes reopens. Fields that grow side by side stay open together.
 * 4. Only what has changed gets a patch, whether the source builds a new tree or changes one.
 */
export class Follower {
  /** Says what to hold back. It may be changed between snapshots. */
  schema: Schema | undefined;
  #value: Json | undefined;
  #shown: Json | undefined;
  #progress: Progress | undefined;

  constructor(schema?: Schema) {
    this.schema = schema;
  }

  /** The last snapshot as JSON, with nothing held back. It is the same object until it changes. */
  get value(): Json | undefined {
    return this.#value;
  }

  /** The value that the patches so far have made. */
  get shown(): Json | undefined {
    return this.#shown;
  }

  /** Takes a partial snapshot. `undefined` changes nothing. A cycle throws `invalid`. */
  update(snapshot: unknown): Patch[] {
    const before = this.#value;
    const value = capture(snapshot, before);
    if (value === undefined || value === before) return [];
    const root = this.#root();
    this.#value = value;
    this.#progress = advance(root, value, before, this.#progress);
    return this.#show(this.#progress.shown).concat(root.done);
  }

  /** Takes the final snapshot, by default the last one. Nothing is held back, and all is done. */
  finish(snapshot?: unknown): Patch[] {
    const value = capture(snapshot, this.#value);
    if (value !== undefined) this.#value = value;
    this.#progress = undefined;
    if (this.#value === undefined) return [];
    return this.#show(this.#value).concat({ op: 'done', path: '' });
  }

  /** Goes on after an end: says again which members are done, to a reader that has forgotten. */
  reopen(): Patch[] {
    const root = this.#root();
    if (!isContainer(this.#value)) return [];
    if (this.#progress) repeatDone(this.#progress, '', root.done);
    else this.#progress = leaveMembers(root, this.#value);
    return this.#show(this.#progress.shown).concat(root.done);
  }

  #root(): Place {
    return { path: '', expected: [Shape.of(toJsonSchema(this.schema))], done: [] };
  }

  #show(next: Json | undefined): Patch[] {
    const before = this.#shown;
    this.#shown = next;
    if (next !== undefined) return diff(before, next);
    return before === undefined ? [] : [{ op: 'remove', path: '' }];
  }
}

function repeatDone({ shown, members }: Progress, path: string, done: Patch[]): void {
  if (!members) return;
  for (const [key, value] of Object.entries(shown!)) {
    const member = members.get(key);
    if (member) repeatDone(member, joinPointer(path, key), done);
    else markDone(joinPointer(path, key), value, done);
  }
}
