import { isContainer } from '../../json';
import type { Slot } from './display';
import { cheaper, exact, RESHAPED, withRepairs, wrapped, type Fit } from './fit';
import { Reading } from './reading';
import { mismatch } from './scalars';
import { ANY, type Shape } from '../../schema/shape';
import { itemsOf, soleMember } from './expect';

/** The keys of an answer that is shaped like its schema, and those of them that hold the value. */
const KEYWORD = /^(?:type|title|description|required|additionalProperties|\$schema|enum|format)$/;
const HOLDER = /^(?:properties|value|items)$/;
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
  /** It holds no string and no container. */
  flat = true;
  repairs: string[] | undefined = undefined;
  /** The nodes for which the current member may be the value itself, and this only its wrapper. */
  probes: Shape[] | undefined = undefined;
  readonly #nodes: Shape[];
  #inner: Map<Shape, Fit> | undefined;
  #key = '';
  /** Its keys so far are all schema keywords, and one of them held `#inner`. */
  #likeSchema = true;
  #held = false;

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
    for (const { branches } of nodes) {
      const direct = branches.filter(read).length;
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
  select(key: string): void {
    for (const reading of this.readings) reading.select(key);
    this.#key = key;
    this.probes = undefined;
    const first = this.count++ === 0;
    let holds = false;
    if (!this.isArray && this.#likeSchema) {
      holds = HOLDER.test(key);
      this.#likeSchema = holds || KEYWORD.test(key);
    }
    if (!first && !this.isArray && !(this.#likeSchema && this.#held)) this.#inner = undefined;
    if (!first && !holds) return;
    this.#held = holds;
    for (const node of this.#nodes) {
      const known = node.branches.some((shape) => this.#reading(shape)?.node);
      if (!known) (this.probes ??= []).push(node);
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
      if (fit.issue || fit.value === undefined || isContainer(fit.value) !== container) continue;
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
    // It may lack the list or the one-property object that should be around it.
    const matched = !!best;
    for (const shape of !best || best.stray ? node.branches : []) {
      const [key, inside] = soleMember(shape) ?? [0, matched ? undefined : itemsOf(shape)];
      const fit =
        inside && !(key && inside === ANY) && !(cut && inside.whole) && this.#direct(inside, cut);
      if (fit && !(fit.stray && (fit.bad || key))) best = cheaper(best, wrapped(fit, key));
    }
    const inner = this.#inner?.get(node);
    if (inner && !inner.stray) {
      const kind = this.isArray ? 'list-for-one' : this.count > 1 ? 'schema-shape' : 'wrapper-key';
      const unwrapped = withRepairs(inner, [kind], RESHAPED);
      best = best?.stray ? unwrapped : cheaper(unwrapped, best);
    }
    best ??= cut ? exact(undefined) : mismatch(node, this.#reading(ANY)!.value);
    return withRepairs(best, this.repairs);
  }
}
