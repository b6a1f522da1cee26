import { useSyncExternalStore } from 'react';

export type Loading<T> =
  { status: 'loading' | 'failed'; value?: undefined } | { status: 'ready'; value: T };

const LOADING = { status: 'loading' } as const;

/** Something that is loaded when a component first needs it, and is at hand from then on. */
export class OnDemand<T> {
  state: Loading<T> = LOADING;
  readonly #load: () => Promise<T>;
  readonly #failure: string;
  readonly #listeners = new Set<() => void>();
  #started = false;

  /** `failure` is logged if it cannot be loaded. The next component to mount tries again. */
  constructor(load: () => Promise<T>, failure: string) {
    this.#load = load;
    this.#failure = failure;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    if (!this.#started) void this.#start();
    return () => void this.#listeners.delete(listener);
  };

  async #start(): Promise<void> {
    this.#started = true;
    try {
      this.state = { status: 'ready', value: await this.#load() };
    } catch (error) {
      console.error(this.#failure, error);
      this.state = { status: 'failed' };
      this.#started = false;
    }
    this.#listeners.forEach((listener) => listener());
  }
}

/** A server loads nothing, and hydration starts from what the server drew. */
export function useOnDemand<T>(source: OnDemand<T>): Loading<T> {
  return useSyncExternalStore<Loading<T>>(
    source.subscribe,
    () => source.state,
    () => LOADING,
  );
}
