import type { Connection, User } from './connection';
import type { PatchStreamOptions } from './options';

/** What `resume` keeps in localStorage. Version 1 must open in every later release. */
interface ResumeRecord {
  v: 1;
  api: string;
  /** The server's id for the stream. */
  stream: string;
  /** For `retry()`, and to tell whether the `input` option still asks for this stream. */
  input?: unknown;
  savedAt: number;
}

const PREFIX = 'fieldstream:';
/** Longer than a server holds a stream, a batch of deferred fields included. */
const KEEP_MS = 7 * 24 * 3600_000;

const keyOf = ({ resume, id }: PatchStreamOptions) => (resume && id ? PREFIX + id : undefined);

/** Storage may be missing, blocked, full or corrupt. The stream itself works without it. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const load = (key: string) =>
  attempt(() => JSON.parse(localStorage.getItem(key)!) as ResumeRecord | null);

export function saveResume(options: PatchStreamOptions, stream: string, input: unknown): void {
  const key = keyOf(options);
  const record: ResumeRecord = { v: 1, api: options.api!, stream, input, savedAt: Date.now() };
  if (!key) return;
  attempt(() => {
    for (const old of Object.keys(localStorage)) {
      if (old.startsWith(PREFIX) && load(old)?.v === 1) {
        if (load(old)!.savedAt < record.savedAt - KEEP_MS) localStorage.removeItem(old);
      }
    }
    localStorage.setItem(key, JSON.stringify(record));
  });
}

export function forgetResume(options: PatchStreamOptions): void {
  const key = keyOf(options);
  if (key) attempt(() => localStorage.removeItem(key));
}

/** Follows the recorded stream now, and again whenever another tab records a new one. */
export function attachResume(
  connection: Connection,
  user: User<PatchStreamOptions>,
): (() => void) | undefined {
  if (!user.options.resume) return;
  const key = keyOf(user.options);
  if (!key) throw new TypeError('`resume: true` needs an `id` to keep the stream under.');

  const follow = () => {
    const { api, input } = user.options;
    const record = load(key);
    if (record?.v !== 1 || record.api !== api || record.stream === connection.remoteId) return;
    const inputKey = JSON.stringify(input ?? undefined);
    if (inputKey && inputKey !== JSON.stringify(record.input)) return;
    connection.inputKey = inputKey;
    connection.start(user, record.input, record.stream);
  };
  const onStorage = (event: StorageEvent) => event.key === key && follow();

  const { status } = connection.store.getState();
  if (status === 'idle') follow();
  globalThis.addEventListener?.('storage', onStorage);
  return () => globalThis.removeEventListener?.('storage', onStorage);
}
