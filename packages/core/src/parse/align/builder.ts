import { childOf } from '../../json';
import { joinPointer } from '../../patch/pointer';
import type { Display, Slot } from './display';
import { exact, lossy, withRepairs, type Fit } from './fit';
import { Frame } from './frame';
import type { Answer } from './preview';
import type { Reading } from './reading';
import { fitScalar, type Interpret, type Scalar } from './scalars';
import { ANY, type Shape } from '../../schema/shape';
import { isTagged, isText } from './expect';

/** After this many changes of mind, a union waits for its end. Each one sends its value again. */
const MAX_SWITCHES = 4;

/** Takes what the scanner or the review reads, aligns it to the schema and shows it as it comes. */
export class Builder {
  readonly #root: Shape;
  readonly #display: Display;
  readonly #interpret: Interpret;
  readonly #onValue: (answer: Answer) => void;
  /** A cut-off number or enum, for the result. It is never sent. */
  #guessed: Answer['guess'];
  readonly #frames: Frame[] = [];
  #top: Frame | undefined;
  /** The root container that closed last. */
  #closed: Frame | undefined;
  /** Where the value being read is shown, if it is. */
  #slot: Slot | undefined;
  #inLeaf = false;
  #growing = false;
  #leafRepairs: string[] | undefined;

  constructor(
    root: Shape,
    display: Display,
    interpret: Interpret,
    onValue: (answer: Answer) => void,
  ) {
    this.#root = root;
    this.#display = display;
    this.#interpret = interpret;
    this.#onValue = onValue;
  }

  /** Begins a value at the root. Without a slot, it is not shown. */
  start(slot: Slot | undefined): void {
    this.#slot = slot;
    this.#closed = undefined;
  }

  /** Begins the next member of the open container. */
  member(key: string, siblings?: Set<string>): void {
    const frame = this.#top!;
    frame.select(key, siblings);
    this.#lead(frame);
    const { shown } = frame;
    this.#slot = shown?.node && {
      path: joinPointer(frame.slot!.path, shown.key),
      node: shown.node,
      shown: frame.isArray ? undefined : childOf(shown.value, shown.key),
    };
  }

  get wantsText(): boolean {
    const node = (this.#top?.shown ?? this.#top?.readings[0])?.node;
    return !!node && isText(node);
  }

  open(isArray: boolean): void {
    const parent = this.#top;
    // What may be the value inside a needless wrapper streams in the wrapper's place.
    const outer = parent?.slot;
    const tentative = !!outer && !!parent.probes?.includes(outer.node) && !parent.shown?.hits;
    const nodes = parent ? parent.wanted() : [this.#root];
    const frame = new Frame(isArray, nodes, tentative ? outer : this.#slot, tentative);
    this.#frames.push((this.#top = frame));
    this.#lead(frame);
  }

  close(cut: boolean): void {
    const frame = this.#frames.pop()!;
    this.#top = this.#frames.at(-1);
    if (!this.#top) this.#closed = frame;
    this.#slot = frame.tentative ? undefined : frame.slot;
    this.#deliver((node) => frame.fit(node, cut), true, cut);
  }

  /** Takes back the closing of the root object. False if the last value was something else. */
  reopen(): boolean {
    const frame = this.#closed;
    if (!frame || frame.isArray) return false;
    frame.shown = frame.readings.find(({ value }) => value === frame.slot?.shown);
    this.#frames.push((this.#top = frame));
    return true;
  }

  /** Shows the best reading of a container, once it is clear enough which one that is. */
  #lead(frame: Frame): void {
    const { slot, readings } = frame;
    if (!slot || (readings.length === 1 && slot.shown === readings[0]!.value)) return;
    if (slot.node.whole) return;

    let best: Reading | undefined;
    let tied = false;
    for (const shape of slot.node.branches) {
      const reading = readings.find((each) => each.shape === shape);
      if (!reading || (best && reading.cost > best.cost)) continue;
      tied = reading.cost === best?.cost;
      if (!tied) best = reading;
    }
    const clear = best && !best.shape.whole && !(tied && isTagged(best.shape));
    // An object takes the place of something else only when it has a member to show.
    const due = frame.isArray || best?.hits || (slot.shown === undefined && !frame.tentative);
    if (clear && due && slot.shown !== best!.value && frame.switches++ < MAX_SWITCHES) {
      this.#display.showBegun(slot, best!.finish(true));
    }
    frame.shown = readings.find((reading) => reading.value === slot.shown);
  }

  /** Begins a string, number, boolean or null. */
  begin(quoted: boolean): void {
    const [slot, frame] = [this.#slot, this.#top];
    this.#inLeaf = true;
    this.#growing = quoted && !!slot?.node.grows;
    if (this.#growing && frame && frame.readings.length > 1) {
      // A union that is still open may yet make an enum or a URL of it.
      const { cost } = frame.shown!;
      this.#growing = !frame.readings.some((r) => r.cost <= cost && r.node?.grows === false);
    }
    if (this.#growing) this.#display.put(slot!, '');
  }

  grow(piece: string): void {
    if (this.#growing && piece) this.#display.append(this.#slot!.path, piece);
  }

  /** Shows a number that only a thousands separator could still change, if no schema expects one. */
  preview(value: number): void {
    const slot = this.#slot;
    if (slot?.node === ANY && !Object.is(slot.shown, value)) this.#display.put(slot, value);
  }

  /** Ends the leaf. It is `edited` if it differs from the pieces that were given to `grow`. */
  leaf(value: Scalar, raw: string, cut: boolean, edited = false): void {
    const slot = this.#slot;
    if (this.#growing && edited) this.#display.put(slot!, value);
    else if (this.#growing) slot!.shown = value;
    if (cut && slot && slot.node.has('enum')) this.#guess(value, raw);
    const repairs = this.#leafRepairs;
    const fitOf = (node: Shape) => {
      const fit =
        cut && !node.grows ? exact(undefined) : fitScalar(node, value, raw, this.#interpret);
      // JSON has no such numbers, and null does not say which it was.
      const isLost = value === null && /NaN|Inf/.test(raw);
      return withRepairs(isLost ? lossy(fit, 'constant') : fit, repairs);
    };
    this.#deliver(fitOf, false, cut);
  }

  /** Ends with a number or keyword that was cut off. */
  guess(value: Scalar | undefined, raw: string): void {
    if (value !== undefined) this.#guess(value, raw);
    this.drop();
  }

  #guess(value: Scalar, raw: string): void {
    const slot = this.#slot;
    if (slot && !fitScalar(slot.node, value, raw, this.#interpret).cost && !this.#growing) {
      this.#guessed = { op: 'add', path: slot.path, value };
    }
  }

  /** Ends the leaf with no value. */
  drop(): void {
    this.#deliver(() => exact(undefined), false, true);
  }

  #deliver(fitOf: (node: Shape) => Fit, container: boolean, cut: boolean): void {
    const [slot, frame] = [this.#slot, this.#top];
    this.#inLeaf = this.#growing = false;
    this.#slot = this.#leafRepairs = undefined;
    if (!frame) return this.#onValue({ fit: fitOf(this.#root), cut, guess: this.#guessed });
    const fit = frame.accept(fitOf, container);
    const { shown } = frame;
    if (frame.readings.length > 1 && !cut) this.#lead(frame);
    // A member that changes the branch is shown with the new one, never as invalid in the old.
    if (slot && fit && frame.shown === shown) this.#display.settle(slot, fit, cut);
  }

  /** Reports a repair on the value being read. False if it has that one, or none is being read. */
  note(kind: string): boolean {
    const top = this.#top;
    const kinds = this.#inLeaf ? (this.#leafRepairs ??= []) : top && (top.repairs ??= []);
    if (!kinds || kinds.includes(kind)) return false;
    kinds.push(kind);
    return true;
  }
}
