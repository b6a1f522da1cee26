import { childOf } from '../../json';
import { joinPointer } from '../../patch/pointer';
import { Answers } from './answers';
import { Display, type Slot } from './display';
import { exact, withRepairs, type Fit } from './fit';
import { Frame } from './frame';
import type { Reading } from './reading';
import { fitScalar, type Scalar } from './scalars';
import { ANY, type Shape } from '../../schema/shape';
import { isTagged, isText } from './expect';

/** After this many changes of mind, a union waits for its end. Each one sends its value again. */
const MAX_SWITCHES = 4;

/** Takes what the scanner reads, aligns it to the schema and shows it as it comes. */
export class Builder {
  readonly display: Display = new Display();
  readonly answers: Answers;
  readonly #frames: Frame[] = [];
  #top: Frame | undefined;
  /** The root container that closed last. */
  #closed: Frame | undefined;
  /** Where the value being read is shown, if it is. */
  #slot: Slot | undefined;
  #inLeaf = false;
  #growing = false;
  #leafRepairs: string[] | undefined;

  constructor(root: Shape) {
    this.answers = new Answers(root, this.display);
  }

  /** Begins a value at the root. False if it is not the first. */
  start(fenced: boolean, inline: boolean, doubtful: boolean): boolean {
    const first = !this.answers.begun;
    this.#slot = this.answers.begin(fenced, inline, doubtful);
    this.#closed = undefined;
    return first;
  }

  /** Begins the next member of the open container. */
  member(key: string): void {
    const frame = this.#top!;
    frame.select(key);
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
    if (parent) parent.flat = false;
    const nodes = parent ? parent.wanted() : [this.answers.root];
    const frame = new Frame(isArray, nodes, tentative ? outer : this.#slot, tentative);
    this.#frames.push((this.#top = frame));
    this.#lead(frame);
  }

  close(cut: boolean): void {
    const frame = this.#frames.pop()!;
    this.#top = this.#frames.at(-1);
    if (!this.#top) this.#closed = frame;
    this.#slot = frame.tentative ? undefined : frame.slot;
    this.#deliver((node) => frame.fit(node, cut), frame, cut);
  }

  /** Takes back the closing of the root object. False if the last value was something else. */
  reopen(): boolean {
    const frame = this.#closed;
    if (!frame || frame.isArray || !this.answers.retract()) return false;
    this.#frames.push((this.#top = frame));
    return true;
  }

  /** Shows the best reading of a container, once it is clear enough which one that is. */
  #lead(frame: Frame): void {
    const { slot, readings } = frame;
    if (!slot || slot.node.whole) return;
    if (readings.length === 1 && slot.shown === readings[0]!.value) return;

    let best: Reading | undefined;
    let tied = false;
    for (const shape of slot.node.branches) {
      const reading = readings.find((each) => each.shape === shape);
      if (!reading || (best && reading.cost > best.cost)) continue;
      if (!(tied = reading.cost === best?.cost)) best = reading;
    }
    const clear = best && !best.shape.whole && !(tied && isTagged(best.shape));
    // An object takes the place of something else only when it has a member to show.
    const due = frame.isArray || best?.hits || (slot.shown === undefined && !frame.tentative);
    if (clear && due && slot.shown !== best!.value && frame.switches++ < MAX_SWITCHES) {
      this.display.show(slot, best!.finish(true));
    }
    frame.shown = readings.find((reading) => reading.value === slot.shown);
  }

  /** Begins a string, number, boolean or null. */
  begin(quoted: boolean): void {
    const [slot, frame] = [this.#slot, this.#top];
    this.#inLeaf = true;
    if (frame && quoted) frame.flat = false;
    this.#growing = quoted && !!slot?.node.grows;
    if (this.#growing && frame && frame.readings.length > 1) {
      // A union that is still open may yet make an enum or a URL of it.
      const { cost } = frame.shown!;
      this.#growing = !frame.readings.some((r) => r.cost <= cost && r.node?.grows === false);
    }
    if (this.#growing) this.display.put(slot!, '');
  }

  grow(piece: string): void {
    if (this.#growing && piece) this.display.append(this.#slot!.path, piece);
  }

  /** Shows a number that only a thousands separator could still change, if no schema expects one. */
  preview(value: number): void {
    const slot = this.#slot;
    if (slot?.node === ANY && !Object.is(slot.shown, value)) this.display.put(slot, value);
  }

  /** Ends the leaf. It is `edited` if it differs from the pieces that were given to `grow`. */
  leaf(value: Scalar, raw: string, cut: boolean, edited = false): void {
    const slot = this.#slot;
    if (this.#growing && edited) this.display.put(slot!, value);
    else if (this.#growing) slot!.shown = value;
    if (cut && slot && slot.node.has('enum')) this.#guess(value, raw);
    const repairs = this.#leafRepairs;
    this.#deliver(
      (node) =>
        withRepairs(cut && !node.grows ? exact(undefined) : fitScalar(node, value, raw), repairs),
      undefined,
      cut,
    );
  }

  /** Ends with a number or keyword that was cut off. */
  guess(value: Scalar | undefined, raw: string): void {
    if (value !== undefined) this.#guess(value, raw);
    this.drop();
  }

  #guess(value: Scalar, raw: string): void {
    const slot = this.#slot;
    if (slot && !fitScalar(slot.node, value, raw).cost && !this.#growing) {
      this.answers.guess = { op: 'add', path: slot.path, value };
    }
  }

  /** Ends the leaf with no value. */
  drop(): void {
    this.#deliver(() => exact(undefined), undefined, true);
  }

  #deliver(fitOf: (node: Shape) => Fit, container: Frame | undefined, cut: boolean): void {
    const [slot, frame] = [this.#slot, this.#top];
    this.#inLeaf = this.#growing = false;
    this.#slot = this.#leafRepairs = undefined;
    if (!frame) return this.answers.end(fitOf(this.answers.root), container, cut);
    const fit = frame.accept(fitOf, !!container);
    if (slot && fit) this.display.settle(slot, fit, cut);
    if (frame.readings.length > 1 && !cut) this.#lead(frame);
  }

  /** Reports a repair on the value being read. True if that adds one to a value. */
  note(kind: string): boolean {
    const top = this.#top;
    if (kind === 'bare-value') this.answers.hasWords = true;
    const kinds = this.#inLeaf ? (this.#leafRepairs ??= []) : top && (top.repairs ??= []);
    if (!kinds) this.answers.note(kind);
    return !!kinds && !kinds.includes(kind) && !!kinds.push(kind);
  }
}
