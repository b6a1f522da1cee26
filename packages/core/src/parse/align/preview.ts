import { isContainer, type Json } from '../../json';
import type { Patch } from '../../patch/patch';
import type { Shape } from '../../schema/shape';
import type { Display, Slot } from './display';
import type { Fit } from './fit';

/** One value in the text. */
export interface Answer {
  fit: Fit;
  cut: boolean;
  /** Puts a cut-off number or enum into the result. */
  guess?: Patch;
}

/** Where a value begins. */
export interface Setting {
  fenced: boolean;
  /** Prose comes before it on its line. */
  inline: boolean;
  /** It is too likely to be part of its sentence, like the citation `[1]`. */
  doubtful: boolean;
}

/** How firmly the value on display holds its place against a later one. */
const Hold = { none: 0, inProse: 1, alone: 2, fenced: 3 } as const;

/**
 * Keeps a likely answer on display while the text is read. It only has to be a good guess: where a
 * text holds more than its answer, review/choose.ts decides at the end.
 */
export class Preview {
  readonly slot: Slot;
  /** How many values have begun. */
  count = 0;
  /** The value on display, or the last one that could have been. */
  leader: Answer | undefined;
  /** The root's `done` has gone out for the leader. */
  done = false;
  readonly #display: Display;
  #hold: number = Hold.none;
  /** The value being read, or read last, is the one on display. */
  #showing = false;

  constructor(root: Shape, display: Display) {
    this.#display = display;
    this.slot = { path: '', node: root, shown: undefined };
  }

  /** Returns the root's slot if this value is to be shown as it streams. */
  begin({ fenced, inline, doubtful }: Setting): Slot | undefined {
    const hold = fenced ? Hold.fenced : inline ? Hold.inProse : Hold.alone;
    this.count++;
    this.#showing = !doubtful && hold > this.#hold;
    if (!this.#showing) return undefined;
    this.#hold = hold;
    return this.slot;
  }

  /** A value is `sure` if nothing so far has needed a repair that the review could undo. */
  end(answer: Answer, sure: boolean): void {
    const { fit, cut } = answer;
    if (!this.#showing) return this.#join(answer);
    const { slot, leader } = this;
    const isEmpty = !isContainer(fit.value) || !Object.keys(fit.value).length;
    if (fit.bad || isEmpty) this.#hold = Hold.none;
    if (fit.bad && leader && slot.shown === leader.fit.value) return;
    this.leader = answer;
    this.done = sure && !cut && !fit.bad && !fit.listed;
    if (!fit.bad || slot.shown !== undefined) this.#display.settle(slot, fit, !this.done);
  }

  /** Where the schema wants a list, objects that follow each other are its items. */
  #join({ fit, cut }: Answer): void {
    const { leader, slot } = this;
    if (!leader?.fit.listed || !fit.listed || slot.shown !== leader.fit.value) return;
    const item = fit.members!.get(0)!;
    const index = (slot.shown as Json[]).push(item.value!) - 1;
    leader.fit.bad ||= item.bad;
    leader.cut = cut;
    this.#display.settle({ ...slot, path: `/${index}`, shown: undefined }, item, cut);
  }

  /** True if the last value is on display by itself, so that it can turn out to go on. */
  get canReopen(): boolean {
    return this.#showing && !this.leader?.fit.listed;
  }

  /** What came so far was reasoning, or part of a sentence. */
  doubt(): void {
    this.#hold = Hold.none;
  }
}
