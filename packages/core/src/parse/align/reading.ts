import { equalJson, type Json, type JsonObject } from '../../json';
import {
  coerced,
  exact,
  failed,
  ISSUE,
  notesOf,
  RESHAPED,
  refused,
  withRepairs,
  WRONG_KIND,
  type Fit,
} from './fit';
import { ANY, type Members, type Shape } from '../../schema/shape';
import { hasDefault, isTag, itemsOf, propertyFor } from './expect';

const MISSING = failed(undefined, 'Required, but missing');

/** An open object or array, read as one shape. */
export class Reading {
  readonly shape: Shape;
  readonly value: JsonObject | Json[];
  cost = 0;
  /** How many of its members the shape has known. */
  hits = 0;
  /** The member being read: its real name, and its schema. It has none if it is dropped. */
  key: string | number = 0;
  node: Shape | undefined = undefined;
  readonly members: Members | undefined;
  #renamed = false;
  /** How many of its keys the shape has no name for, and how many it has. */
  #unnamed = 0;
  #named = 0;
  #notes: Map<string | number, Fit> | undefined;

  constructor(shape: Shape, isArray: boolean) {
    this.shape = shape;
    this.value = isArray ? [] : {};
    this.members = shape === ANY ? undefined : shape.members;
  }

  /** `siblings` are all the keys of the object, where those are known in advance. */
  select(key: string, siblings?: Set<string>): void {
    const { members, value } = this;
    this.key = Array.isArray(value) ? value.length : key;
    this.node = members ? members.named.get(this.key) : ANY;
    this.#renamed = false;
    if (this.key === '__proto__') {
      this.node = undefined;
      return;
    }
    if (!this.node) this.#selectLoosely(members!, key, siblings);
    else this.#named++;
    if (this.node) this.hits++;
  }

  #selectLoosely({ named, rest }: Members, key: string, siblings?: Set<string>): void {
    const hasNames = named.size > 0 && this.shape.kind === 'object';
    const name = hasNames && propertyFor(this.shape, key);
    // Another spelling never overwrites a value that is there.
    if (name && !Object.hasOwn(this.value, name) && !siblings?.has(name)) {
      [this.key, this.node, this.#renamed] = [name, named.get(name), true];
      this.#named++;
      this.cost += 1;
      return;
    }
    this.node = rest;
    // In a union, a branch that names the key fits better than one that only allows it.
    this.cost += rest ? Number(hasNames) : RESHAPED;
    if (hasNames) this.#unnamed++;
    if (!rest) this.#note(key, coerced(undefined, 'unknown-key'));
  }

  /** True if the current member is one that the shape describes: by name, or as it does all. */
  get knowsMember(): boolean {
    const { node, members, key } = this;
    return !!node && (!members?.named.size || typeof key === 'number' || members.named.has(key));
  }

  /** Takes the current member, and returns it as it was stored. */
  accept(fit: Fit): Fit {
    const { key, members } = this;
    const value = this.value as JsonObject;
    if (fit.bad && fit.value === null && typeof key === 'string' && members!.named.has(key)) {
      const filled = members!.required.includes(key) ? fill(this.node!) : exact(undefined);
      if (!filled.bad) fit = coerced(filled.value, 'null-as-missing');
    }
    // For a list of lists, `[1, 2]` may be one row or two.
    if (fit.listed && key === 1 && this.#notes?.get(0)?.listed) {
      fit = refused((fit.value as Json[])[0], 'Expected array, got one of its items');
    }
    // `["yes", "no"]` lists the choices, and makes none.
    if (
      fit.lossy?.includes('list-for-one') &&
      (this.node!.has('enum') || this.node!.has('boolean'))
    ) {
      fit = refused(fit.value, 'Expected one choice, got a list of several');
    }
    if (this.#renamed) fit = withRepairs(fit, ['key-spelling']);

    // A later key wins, but what was mended in the earlier one is still reported.
    if (members && typeof key === 'string' && Object.hasOwn(value, key)) {
      if (!equalJson(value[key], fit.value)) fit = withRepairs(fit, ['duplicate-key']);
    }
    const earlier = this.#notes?.get(key);
    if (earlier)
      fit = withRepairs(fit, [...new Set(notesOf(earlier, '').repairs.map(({ kind }) => kind))]);

    if (fit.value === undefined) delete value[key];
    else value[key] = fit.value;
    // A member counts for a bounded amount, so that a long list cannot outweigh a wrong tag.
    this.cost += fit.bad ? (isTag(this.node!) ? WRONG_KIND : ISSUE) : Math.min(fit.cost, 100);
    if (fit.bad || fit.repairs || fit.members || fit.held) this.#note(key, fit);
    return fit;
  }

  #note(key: string | number, fit: Fit): void {
    (this.#notes ??= new Map()).set(key, fit);
  }

  /** Beside a key that was dropped, a gap may be no gap: `issues` for `problems`, or an `error`. */
  #standIn(key: string): Fit {
    const { named, required, rest } = this.members!;
    const filler = fill(named.get(key)!);
    if (rest || this.#unnamed === 0 || !filler.cost) return filler;
    const hasSome = required.some((each) => Object.hasOwn(this.value, each));
    return hasSome && filler.value === null ? filler : MISSING;
  }

  /** The value so far. Nothing changes here, since a closer too many can be taken back. */
  finish(cut: boolean): Fit {
    const fit: Fit = { value: this.value, cost: this.cost };
    let notes = this.#notes;
    for (const key of (!cut && this.members?.required) || []) {
      if (Object.hasOwn(this.value, key) || key === '__proto__' || notes?.get(key)?.held) continue;
      const member = this.#standIn(key);
      if (!member.cost) continue;
      if (!fit.missing) {
        Object.assign(fit, { missing: [], base: this.value, value: { ...this.value } });
        notes = new Map(notes);
      }
      fit.missing!.push(key);
      fit.cost += member.cost;
      notes!.set(key, member);
      if (!member.bad) (fit.value as JsonObject)[key] = member.value!;
    }
    if (notes?.size) {
      fit.members = notes;
      for (const member of notes.values()) fit.bad ||= member.bad;
    }
    // Keys that are only allowed make an answer too, but not one that needs filling in.
    if (this.#unnamed > 0 && this.#named === 0 && (!this.hits || fit.missing)) {
      const names = [...this.members!.named.keys()].slice(0, 5).map((key) => JSON.stringify(key));
      const issue = `Expected an object with keys such as ${names.join(', ')}, but it has none of them`;
      return { ...refused(this.value, issue), members: this.#notes, stray: true, cost: WRONG_KIND };
    }
    return fit;
  }
}

/** What stands for a required member that is missing. Only "nothing" is ever filled in. */
function fill(node: Shape): Fit {
  if (hasDefault(node)) return exact(undefined);
  if (node.has('null')) return coerced(null, 'missing-nullable', RESHAPED);
  if (node.branches.some(itemsOf)) {
    return coerced([], 'missing-list', RESHAPED);
  }
  return MISSING;
}
