/** The listeners of each key. A key with none takes no memory. */
export class Listeners {
  private readonly byKey = new Map<string, Set<() => void>>();

  has(key: string): boolean {
    return this.byKey.has(key);
  }

  keys(): string[] {
    return [...this.byKey.keys()];
  }

  get isEmpty(): boolean {
    return this.byKey.size === 0;
  }

  /** Returns a function that removes the listener. */
  add(key: string, listener: () => void): () => void {
    const listeners = this.byKey.get(key) ?? new Set();
    const own = () => listener();
    this.byKey.set(key, listeners.add(own));
    return () => {
      if (listeners.delete(own) && !listeners.size) this.byKey.delete(key);
    };
  }

  notify(key: string): void {
    this.byKey.get(key)?.forEach((listener) => listener());
  }
}
