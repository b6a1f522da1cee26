import { isContainer } from '../../json';
import type { Slot } from './display';
import { holdsAnswer, holdsArguments, labelsAnswer } from './envelope-keys';
import { cheaper, exact, lossy, RESHAPED, withRepairs, wrapped, type Fit } from './fit';
import { Reading } from './reading';
import { mismatch } from './scalars';
import { ANY, type Shape } from '../../schema/shape';
import { itemsOf, leniencyOf, soleMember } from './expect';

/** What an error, a denial or a bound holds is no answer, whatever it looks like. */
const NO_WRAPPER = /^(?:errors?|not|m(?:in|ax)(?:imum)?)$/;
const TYPE_NAME = /^(?:string|number|integer|boolean)$/;

/**
 * An open object or array. It is read in every way that a schema above it may want, all at once
 * and each way only once. So no text is read twice, and nested unions do not multiply.
 */
export class Frame {
  readonly isArray: boolean;
  readonly readings: Reading[] = [];
  /** Where it is shown, if it is. A `tentative` one borrows the slot of a likely wrapper. */
  readonly slot: Slot | undefined;
  readonly tentative: boolean;
  /** The reading on display, and how often that has changed. */
  shown: Reading | undefined = undefined;
  switches = 0;
  count = 0;
  repairs: string[] | undefined = undefined;
  /** The nodes for which the current member may be the value itself, and this only its wrapper. */
  probes: Shape[] | undefined = undefined;
  readonly #nodes: Shape[];
  #inner: Map<Shape, Fit> | undefined;
  #key = '';
  /** Its keys so far are all those of a schema or a call, and this one of them held `#inner`. */
  #likeEnvelope = true;
  #holder: string | undefined;

  constructor(isArray: boolean, nodes: Shape[], slot: Slot | undefined, tentative: boolean) {
    this.isArray = isArray;
    this.#nodes = nodes;
    this.slot = slot;
    this.tentative = tentative;
    const kind = isArray ? 'array' : 'object';
    const read = (shape: Shape) => {
      const takes = shape.kind === kind || shape === ANY;
      if (takes && !this.#reading(shape)) this.readings.push(new Reading(shape, isArray));
      return takes;
    };
    for (const node of nodes) {
      const { branches } = node;
      const direct = branches.filter(read).length;
      if (node === ANY) continue;
      if (leniencyOf(node)) read(ANY);
      for (const shape of branches) {
        for (const inner of soleMember(shape)?.[1].branches ?? []) if (inner !== ANY) read(inner);
      }
      if (direct) continue;
      for (const shape of branches) itemsOf(shape)?.branches.forEach(read);
      // An invalid value is kept as it was written.
      read(ANY);
    }
  }

  #reading(shape: Shape): Reading | undefined {
    for (const reading of this.readings) if (reading.shape === shape) return reading;
    return undefined;
  }

  /** Moves on to the next member. A list ignores `key`. */
  select(key: string, siblings?: Set<string>): void {
    for (const reading of this.readings) reading.select(key, siblings);
    this.#key = key;
    this.probes = undefined;
    const first = this.count++ === 0;
    // Without a schema, nothing is a wrapper.
    if (this.#nodes.length === 1 && this.#nodes[0] === ANY) return;
    let holds = false;
    if (!this.isArray && this.#likeEnvelope) {
      // In `{"item": 1, "item": 2}`, neither is the value.
      holds = key !== this.#holder && holdsAnswer(key);
      this.#likeEnvelope = holds || labelsAnswer(key);
    }
    if (!first && !this.isArray && !(this.#likeEnvelope && this.#holder)) this.#inner = undefined;
    if (!first && !holds) return;
    this.#holder = holds ? key : undefined;
    for (const node of this.#nodes) {
      const known = node.branches.some((shape) => this.#reading(shape)?.knowsMember);
      if (!known && (this.isArray || !NO_WRAPPER.test(key))) (this.probes ??= []).push(node);
    }
  }

  /** The nodes that the current member must be read as. */
  wanted(): Shape[] {
    const nodes = this.probes ? [...this.probes] : [];
    for (const { node } of this.readings) if (node && !nodes.includes(node)) nodes.push(node);
    return nodes;
  }

  /** Takes the current member. Returns it as the reading on display has stored it. */
  accept(fitOf: (node: Shape) => Fit, container: boolean): Fit | undefined {
    let shown: Fit | undefined;
    for (const reading of this.readings) {
      if (!reading.node) continue;
      const fit = reading.accept(fitOf(reading.node));
      if (reading === this.shown) shown = fit;
    }
    if (!this.probes) return shown;
    for (const node of this.probes) {
      const fit = fitOf(node);
      // A wrapper comes off a value of the right kind. `{"type": "string"}` holds no value at all.
      if (fit.issue || fit.value === undefined) continue;
      const mayConvert = this.#key === 'item' || fit.repairs?.includes('json-in-string');
      if (isContainer(fit.value) !== container && !mayConvert) continue;
      if (this.#key === 'type' && !container && TYPE_NAME.test(String(fit.value))) continue;
      (this.#inner ??= new Map()).set(node, fit);
    }
    return shown;
  }

  #direct({ branches }: Shape, cut: boolean): Fit | undefined {
    let best: Fit | undefined;
    for (const shape of branches) best = cheaper(best, this.#reading(shape)?.finish(cut));
    return best;
  }

  /** The best way to read this container as `node`. */
  fit(node: Shape, cut: boolean): Fit {
    if (cut && (node.whole || node.branches.some((s) => s.whole && this.#reading(s)))) {
      return exact(undefined);
    }
    let best = this.#direct(node, cut);
    if (best?.cost === 0 && !this.#inner) return withRepairs(best, this.repairs);
    if (leniencyOf(node) && !cut) {
      return withRepairs(this.#reading(ANY)!.finish(cut), this.repairs);
    }
    // It may lack the list or the one-property object that should be around it.
    const matched = !!best;
    for (const shape of !best || best.stray ? node.branches : []) {
      const [key, inside] = soleMember(shape) ?? [0, matched ? undefined : itemsOf(shape)];
      const fit =
        inside && !(key && inside === ANY) && !(cut && inside.whole) && this.#direct(inside, cut);
      if (fit && !fit.stray) best = cheaper(best, wrapped(fit, key));
    }
    const inner = this.#inner?.get(node);
    if (inner && !inner.stray) best = this.#unwrap(inner, best);
    best ??= cut ? exact(undefined) : mismatch(node, this.#reading(ANY)!.value);
    return withRepairs(best, this.repairs);
  }

  /** The better of reading this container as a wrapper around `inner`, and as the value itself. */
  #unwrap(inner: Fit, itself: Fit | undefined): Fit | undefined {
    const hasMore = this.count > 1;
    // Several objects are several answers, and nothing says that the first is meant.
    if (this.isArray && hasMore && isContainer(inner.value)) return itself;
    const isCall = hasMore && holdsArguments(this.#holder ?? '');
    const envelope = isCall ? 'tool-call' : hasMore ? 'schema-shape' : 'wrapper-key';
    const kind = this.isArray ? 'list-for-one' : envelope;
    const fit = withRepairs(inner, [kind], RESHAPED);
    if (kind === 'wrapper-key') fit.wrappers = [this.#key, ...(inner.wrappers ?? [])];
    const unwrapped = isCall || (this.isArray && hasMore) ? lossy(fit, kind) : fit;
    // A call's `name` may pass for the answer's own.
    return isCall ? unwrapped : cheaper(unwrapped, itself);
  }
}
