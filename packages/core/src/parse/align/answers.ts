import { StreamError } from '../../error';
import { isContainer, type Json } from '../../json';
import { applyPatches } from '../../patch/apply';
import type { Patch } from '../../patch/patch';
import type { ParseResult } from '../options';
import type { Display, Slot } from './display';
import { notesOf, type Fit } from './fit';
import type { Frame } from './frame';
import { fitScalar } from './scalars';
import type { Shape } from '../../schema/shape';
import { isText, itemsOf } from './expect';

/** One value in the text. */
interface Answer {
  fit: Fit;
  container?: Frame;
  fenced: boolean;
  /** It shares a line with prose. */
  inline: boolean;
  /** It is too likely to be part of its sentence to be shown before the end. */
  doubtful?: boolean;
  /** Prose comes after it. */
  followed?: boolean;
  /** It has words without quotes. */
  hasWords: boolean;
  cut: boolean;
  /** It stood in what turned out to be reasoning. */
  draft?: boolean;
}

const isScalar = ({ kind }: Shape) => !['object', 'array', 'any'].includes(kind);

/** It could be part of a sentence, like `[1]` or `{key: value}`. */
function isWeak({ container, inline, followed, hasWords, draft, cut }: Answer): boolean {
  if (draft || (cut && container?.count === 0)) return true;
  if (!container) return inline || !!followed;
  if (hasWords && container.isArray && container.flat && container.count < 2) return true;
  return inline && (hasWords || container.count < (container.isArray && container.flat ? 2 : 1));
}

/** It is part of a sentence, and no answer even if there is no other. */
function isNoise(answer: Answer): boolean {
  const { container, fit, inline, hasWords, cut } = answer;
  if (!cut && !container?.count && container?.repairs?.includes('stray-text')) return true;
  if (!inline || !isWeak(answer)) return false;
  if (!container) return true;
  const reshaped = container.isArray !== Array.isArray(fit.value);
  return container.isArray && (!!fit.bad || reshaped || (hasWords && container.count < 2));
}

function better(best: Answer | undefined, next: Answer | undefined): Answer | undefined {
  if (!next || isNoise(next)) return best;
  if (!best) return next;
  const rank = (a: Answer) => [
    +!!a.draft,
    +(a.fit.value === undefined || !!a.fit.bad || (a.cut && isWeak(a))),
    +isWeak(a),
    // What a cut-off value lacks is not in its cost, so that cost says little.
    best.cut || next.cut ? 0 : a.fit.cost,
    +!a.fenced,
  ];
  const [old, fresh] = [rank(best), rank(next)];
  const first = old.findIndex((each, i) => each !== fresh[i]);
  return fresh[first]! < old[first]! ? next : best;
}

/** Picks the answer among the values in a text, and keeps the best so far on display. */
export class Answers {
  readonly root: Shape;
  /** The schema wants text, so brackets are text too. */
  readonly isText: boolean;
  /** A sentence can be the answer, such as one that names an enum value. */
  readonly takesProse: boolean;
  begun = false;
  hasWords = false;
  /** Puts a cut-off number or enum into the result. It is never sent. */
  guess: Patch | undefined;
  readonly #display: Display;
  readonly #slot: Slot;
  readonly #outside = new Set<string>();
  #best: Answer | undefined;
  /** The latest value. What follows it on its line still counts against it. */
  #last: Answer | undefined;
  #place = { fenced: false, inline: false, doubtful: false };
  /** The fit whose `done` has gone out. */
  #done: Fit | undefined;

  constructor(root: Shape, display: Display) {
    this.root = root;
    this.#display = display;
    this.#slot = { path: '', node: root, shown: undefined };
    this.isText = isText(root);
    // A list of strings is left out, or any refusal would pass as one.
    const closedSet = (shape: Shape) => isScalar(shape) && shape.kind !== 'string';
    this.takesProse = root.branches.some(
      (shape) =>
        (isScalar(shape) && shape.kind !== 'null') || itemsOf(shape)?.branches.every(closedSet),
    );
  }

  #leader(): Answer | undefined {
    return better(this.#best, this.#last);
  }

  /** Returns the root's slot if this value is likely enough to be shown as it streams. */
  begin(fenced: boolean, inline: boolean, doubtful: boolean): Slot | undefined {
    const best = (this.#best = this.#leader());
    this.#last = undefined;
    this.#place = { fenced, inline, doubtful };
    this.begun = true;
    this.hasWords = false;
    const beatable = !best || best.fit.bad || isWeak(best) || (fenced && !best.fenced);
    return beatable && !doubtful ? this.#slot : undefined;
  }

  end(fit: Fit, container: Frame | undefined, cut: boolean): void {
    const { fenced, inline, doubtful } = this.#place;
    const answer = { fit, container, fenced, inline, doubtful, hasWords: this.hasWords, cut };
    const best = this.#best;
    if (best?.fit.listed && fit.listed && !fit.stray && !best.fit.stray && !isWeak(best)) {
      return this.#join(best, answer);
    }
    this.#last = answer;
    const leader = this.#leader();
    // A value that was not streamed waits for the end, unless nothing speaks against it.
    const shown = this.#slot.shown !== undefined;
    if (leader && (shown || !(leader.doubtful || isWeak(leader) || leader.fit.bad)))
      this.#show(leader, false);
  }

  /** Where the schema wants a list, objects that follow each other are its items. */
  #join(best: Answer, { fit, cut }: Answer): void {
    const [list, item] = [best.fit, fit.members!.get(0)!];
    const index = (list.value as Json[]).push(item.value!) - 1;
    list.members!.set(index, item);
    list.bad ||= item.bad;
    best.cut = cut;
    if (this.#slot.shown !== list.value) return;
    this.#display.settle({ path: `/${index}`, node: this.root, shown: undefined }, item, cut);
  }

  #show({ fit, cut, hasWords }: Answer, final: boolean): void {
    if (this.#done === fit && this.#slot.shown === fit.value) return;
    // More items may follow, and `[Note]` may be the start of a sentence.
    const open = cut || (!final && (!!fit.listed || hasWords));
    this.#display.settle(this.#slot, fit, open);
    this.#done = open ? undefined : fit;
  }

  /** Takes back the last value, which turns out to go on. */
  retract(): boolean {
    const last = this.#last;
    this.#last = undefined;
    // One that was not streaming will grow unseen, so it must not pass for what is on display.
    if (last && !last.container?.shown && this.#slot.shown !== undefined) this.#slot.shown = {};
    return !!last;
  }

  prose(sameLine: boolean): void {
    const last = this.#last;
    if (!last || last.fenced) return;
    last.followed = true;
    last.inline ||= sameLine;
  }

  /** Everything so far was reasoning. */
  doubtAll(): void {
    this.#best = this.#leader();
    this.#last = undefined;
    if (this.#best) this.#best.draft = true;
  }

  note(kind: string): void {
    if (this.#outside.size < this.#outside.add(kind).size) this.#display.report({ kind, path: '' });
  }

  /** `text` is the whole answer, where `takesProse` asked for it. */
  result(text: string): ParseResult {
    let best = this.#leader();
    const yields = !best || (isWeak(best) && (this.isText || best.draft || best.fit.bad));
    if (text && this.takesProse && yields) {
      const fit = fitScalar(this.root, text, text);
      if (!fit.bad || (!best && this.root.branches.some(isScalar))) {
        best = { fit, fenced: false, inline: false, hasWords: false, cut: false };
      }
    }
    if (best) this.#show(best, true);
    let value = best?.fit.value;
    if (this.guess && best?.cut && isContainer(value)) {
      try {
        value = applyPatches(value, [this.guess]);
      } catch {
        // A late choice of union branch has left no place for it.
      }
    }
    if (!best || value === undefined) {
      throw best
        ? new StreamError('truncated', 'The text ended before any of its value could be shown.')
        : new StreamError('no-json', 'The text holds no JSON value. Check what the model wrote.');
    }
    const notes = notesOf(best.fit, '');
    for (const repair of notes.repairs) this.#display.report(repair);
    const own = (kind: string) => best.fit.repairs?.includes(kind);
    const outside = [...this.#outside].flatMap((kind) => (own(kind) ? [] : { kind, path: '' }));
    return { ...notes, value, repairs: [...outside, ...notes.repairs], truncated: best.cut };
  }
}
