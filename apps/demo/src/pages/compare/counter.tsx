import {
  createContext,
  use,
  useEffect,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';

function createCounter() {
  const counts = { page: 0, all: 0 };
  const listeners = new Set<() => void>();
  return {
    counts,
    add(isPage: boolean) {
      counts.all++;
      if (isPage) counts.page++;
      listeners.forEach((listener) => listener());
    },
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

type Counter = ReturnType<typeof createCounter>;
const Counting = createContext<Counter | null>(null);

/** Counts every committed render of the calling component. */
export function useCount(isPage = false): void {
  const counter = use(Counting)!;
  useEffect(() => counter.add(isPage));
}

export function Side({ name, children }: { name: string; children: ReactNode }) {
  const [counter] = useState(createCounter);
  return (
    <section className="panel" aria-label={name}>
      <div className="panel-bar">
        <h2>
          <code>{name}</code>
        </h2>
        <Counts counter={counter} />
      </div>
      <div className="panel-body plain">
        <Counting value={counter}>{children}</Counting>
      </div>
    </section>
  );
}

function Counts({ counter }: { counter: Counter }) {
  const page = useSyncExternalStore(counter.subscribe, () => counter.counts.page);
  const all = useSyncExternalStore(counter.subscribe, () => counter.counts.all);
  return (
    <dl className="figures">
      <div>
        <dt>Page renders</dt>
        <dd>{page}</dd>
      </div>
      <div>
        <dt>All renders</dt>
        <dd>{all}</dd>
      </div>
    </dl>
  );
}
