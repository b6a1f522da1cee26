import type { Task } from './plan';

const priorityOf = (task: Task) => task.settings.priority ?? 0;

/**
 * Performs each task once all that it waits for are finished, higher priorities first and then in
 * schema order. Only tasks that `takeSlot` count against `concurrency`.
 */
export function schedule(
  tasks: Task[],
  { concurrency, takeSlot }: { concurrency: number; takeSlot(task: Task): boolean },
  perform: (task: Task) => Promise<void>,
): Promise<void> {
  const waiting = new Set(tasks.toSorted((a, b) => priorityOf(b) - priorityOf(a)));
  const finished = new Set<Task>();
  let running = 0;

  return new Promise((resolve, reject) => {
    function startReady(): void {
      if (finished.size === tasks.length) resolve();
      for (const task of waiting) {
        const slots = takeSlot(task) ? 1 : 0;
        if (running + slots > concurrency) continue;
        if (![...task.waitsFor].every((other) => finished.has(other))) continue;
        waiting.delete(task);
        running += slots;
        perform(task).then(() => {
          running -= slots;
          finished.add(task);
          startReady();
        }, reject);
      }
    }
    startReady();
  });
}
