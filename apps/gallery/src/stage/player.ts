import { createStreamStore, type Schema, type StreamStore } from 'fieldstream';
import { manualStream, type ManualStream } from 'fieldstream/testing';

const TICK_MS = 40;
const TOKEN_LENGTH = 4;
/** A step of activity takes as long as this many characters. */
const STEP_LENGTH = 16;

export type Activity = Parameters<ManualStream['activity']>[0][];

interface PlayerOptions {
  /** Off, the parser neither holds back nor mends a value, as on another server. */
  guided?: boolean;
  tokensPerSecond?: number;
  /** Steps that come before the text. */
  activity?: Activity;
}

/** Plays scripted text into a store through the real parser, and can go to any place in it. */
export class Player<T = unknown> {
  readonly store: StreamStore<T>;
  readonly length: number;
  /** The position at which the activity ends. */
  readonly textStart: number;
  state = { position: 0, playing: false };

  readonly #text: string;
  readonly #activity: Activity;
  readonly #guide: Schema | undefined;
  readonly #listeners = new Set<() => void>();
  readonly #tokensPerSecond: number;
  #take: { model: ManualStream; controller: AbortController } | undefined;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(text: string, schema: Schema<T>, options: PlayerOptions = {}) {
    const { guided = true, tokensPerSecond = 30, activity = [] } = options;
    this.store = createStreamStore({ schema });
    this.textStart = activity.length * STEP_LENGTH;
    this.length = this.textStart + text.length;
    this.#activity = activity;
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
    this.#send(this.#take.model, from, to);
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

  #send(model: ManualStream, from: number, to: number): void {
    const steps = this.#activity.slice(Math.ceil(from / STEP_LENGTH), Math.ceil(to / STEP_LENGTH));
    for (const step of steps) model.activity(step);
    const inText = (position: number) => Math.max(0, position - this.textStart);
    const text = this.#text.slice(inText(from), inText(to));
    if (text) model.push(text);
  }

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
