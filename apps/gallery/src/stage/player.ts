import { createStreamStore, type Schema, type StreamStore } from 'fieldstream';
import { manualStream, type ManualStream } from 'fieldstream/testing';

const TICK_MS = 40;
const TOKEN_LENGTH = 4;

/** Plays scripted text into a store through the real parser, and can go to any place in it. */
export class Player<T = unknown> {
  readonly store: StreamStore<T>;
  readonly length: number;
  state = { position: 0, playing: false };

  readonly #text: string;
  readonly #guide: Schema | undefined;
  readonly #listeners = new Set<() => void>();
  readonly #tokensPerSecond: number;
  #take: { model: ManualStream; controller: AbortController } | undefined;
  #timer: ReturnType<typeof setInterval> | undefined;

  /** With `guided` off, the parser neither holds back nor mends a value, as on another server. */
  constructor(text: string, schema: Schema<T>, { guided = true, tokensPerSecond = 30 } = {}) {
    this.store = createStreamStore({ schema });
    this.length = text.length;
    this.#text = text;
    this.#guide = guided ? schema : undefined;
    this.#tokensPerSecond = tokensPerSecond;
  }

  /** A stream cannot go back, so going back starts a new one. */
  seek(to: number): void {
    let from = this.state.position;
    if (!this.#take || to < from) {
      const model = manualStream({ schema: this.#guide });
      const controller = new AbortController();
      this.#take = { model, controller };
      void this.store.consume(model.source(undefined, { expects: 'patches' }), controller);
      from = 0;
    }
    if (to > from) this.#take.model.push(this.#text.slice(from, to));
    this.#update({ position: Math.min(to, this.length) });
    if (to >= this.length) this.#finish(({ model }) => model.end());
  }

  readonly play = (): void => {
    this.pause();
    if (!this.#take) this.seek(0);
    let owed = 0;
    this.#timer = setInterval(() => {
      owed += (this.#tokensPerSecond * TICK_MS) / 1000;
      if (owed >= 1) this.seek(this.state.position + Math.floor(owed) * TOKEN_LENGTH);
      owed %= 1;
    }, TICK_MS);
    this.#update({ playing: true });
  };

  readonly pause = (): void => {
    clearInterval(this.#timer);
    this.#update({ playing: false });
  };

  readonly fail = (): void => this.#finish(({ model }) => model.fail());
  readonly stop = (): void => this.#finish(({ controller }) => controller.abort());
  readonly retry = this.play;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  #finish(how: (take: { model: ManualStream; controller: AbortController }) => void): void {
    if (this.#take) how(this.#take);
    this.#take = undefined;
    this.pause();
  }

  #update(changes: Partial<Player['state']>): void {
    this.state = { ...this.state, ...changes };
    this.#listeners.forEach((listener) => listener());
  }
}
