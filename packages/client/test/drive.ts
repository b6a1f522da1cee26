import type { Patch, StreamEvent } from '@fieldstream/core';
import { createStreamStore, engineOf, type StoreOptions } from '../src';

/** A started store whose commits are made by hand. */
export function drive<T = any>(options: StoreOptions<T> = {}) {
  const store = createStreamStore<T>({ throttle: () => {}, ...options });
  const engine = engineOf(store);
  engine.begin();
  const commit = (...patches: Patch[]) => {
    engine.push({ type: 'patch', patches });
    engine.commit();
  };
  return { store, engine, commit, fields: store.fields as any };
}

export const add = (path: string, value: any): Patch => ({ op: 'add', path, value });
export const append = (path: string, value: string): Patch => ({ op: 'append', path, value });
export const done = (path: string, issue?: string): Patch => ({ op: 'done', path, issue });

/** One event for each step, failing at an Error. */
export async function* streamOf(...steps: (Patch | Error)[]): AsyncGenerator<StreamEvent> {
  for (const step of steps) {
    if (step instanceof Error) throw step;
    yield { type: 'patch', patches: [step] };
  }
}
