import { isLoading, type Engine, type StreamState } from '@fieldstream/client';

type Selector = (state: StreamState) => unknown;

const selectors: Record<string, Selector> = {
  object: (state) => state.value,
  status: (state) => state.status,
  isLoading: (state) => isLoading(state.status),
  error: (state) => state.error,
  result: (state) => state.result,
  meta: (state) => state.meta,
  repairs: (state) => state.repairs,
};

/** A view of a store whose snapshot moves on only when something that was read has changed. */
export class ReadTracker {
  readonly #engine: Engine;
  readonly #read = new Set<Selector>();
  #seen: StreamState;
  #drawn: StreamState | undefined;
  /** The last render saw the change that is about to be published. */
  #previewed = false;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#seen = engine.view.state;
  }

  readonly subscribe = (notify: () => void): (() => void) =>
    this.#engine.api.subscribe((_, before) => {
      // A key that was first read after it had moved on from `seen` may now be going back.
      if (this.#differs(before) && !this.#previewed) this.#seen = this.#engine.view.state;
      this.#previewed = false;
      notify();
    });

  readonly snapshot = (): StreamState => {
    const { view, snapshot } = this.#engine;
    this.#previewed ||= view !== snapshot;
    if (this.#differs(this.#seen)) this.#seen = view.state;
    return this.#seen;
  };

  /** Notes that the hook is rendering with the current snapshot. */
  draw(): void {
    this.#drawn = this.#seen;
  }

  readonly awaitsRender = (): boolean => this.#seen !== this.#drawn;

  #differs(state: StreamState): boolean {
    const now = this.#engine.view.state;
    for (const select of this.#read) if (select(now) !== select(state)) return true;
    return false;
  }

  /**
   * An object with `constants`, and a getter for each key of the state that notes its being read.
   * The getters give `fixed`, or else the live state: a handler may read a key that no render has
   * been kept current for.
   */
  expose(constants: object, fixed: StreamState | undefined): object {
    const readers: [string, () => unknown, Selector?][] = [];
    for (const [key, value] of Object.entries(constants)) readers.push([key, () => value]);
    for (const [key, select] of Object.entries(selectors)) {
      readers.push([key, () => select(fixed ?? this.#engine.view.state), select]);
    }

    // In development React lists a changed prop for its profiler. It asks for `$$typeof`, and then
    // reads every key in order. No component has asked for those, so they are not noted.
    let nextListed = -1;
    const exposed = Object.defineProperty({}, '$$typeof', {
      get() {
        nextListed = 0;
        return undefined;
      },
    });
    readers.forEach(([key, read, select], index) => {
      const get = () => {
        const listed = index === nextListed;
        nextListed = listed ? index + 1 : -1;
        if (select && !listed) this.#read.add(select);
        return read();
      };
      Object.defineProperty(exposed, key, { get, enumerable: true, configurable: true });
    });
    return exposed;
  }
}
