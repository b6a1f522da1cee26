import type { Connection, User } from './connection';
import type { PatchStreamOptions } from './options';
import { inputKeyOf, isForm } from './request';

/** What `resume` keeps in localStorage. Version 1 must open in every later release. */
interface ResumeRecord {
  v: 1;
  api: string;
  /** The server's id for the stream. */
  stream: string;
  /** For `retry()`, and to tell whether the `input` option still asks for this stream. */
  input?: unknown;
  /** In place of an `input` that is a form, which cannot be stored. */
  form?: string;
  savedAt: number;
  /** Until some page has seen the stream's end. */
  pending?: true;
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

const save = (key: string, record: ResumeRecord) =>
  localStorage.setItem(key, JSON.stringify(record));

export function saveResume(options: PatchStreamOptions, stream: string, input: unknown): void {
  const key = keyOf(options);
  if (!key) return;
  attempt(() => {
    const savedAt = Date.now();
    for (const name of Object.keys(localStorage)) {
      const old = name.startsWith(PREFIX) ? load(name) : undefined;
      if (old?.v === 1 && old.savedAt < savedAt - KEEP_MS) localStorage.removeItem(name);
    }
    const asked = isForm(input) ? { form: inputKeyOf(input) } : { input };
    save(key, { v: 1, api: options.api!, stream, ...asked, savedAt, pending: true });
  });
}

/** Notes that `stream` has been seen to end, and tells whether it had been before. */
export function noteEnd(options: PatchStreamOptions, stream: string | undefined): boolean {
  const key = keyOf(options);
  const record = key && load(key);
  if (!record || record.stream !== stream) return false;
  if (!record.pending) return true;
  attempt(() => save(key, { ...record, pending: undefined }));
  return false;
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

  const follow = (event?: StorageEvent) => {
    const { api, input } = user.options;
    const record = load(key);
    if (record?.v !== 1 || record.api !== api || record.stream === connection.remoteId) return;
    // Another tab has only noted the end.
    if (event?.oldValue?.includes(`"stream":${JSON.stringify(record.stream)}`)) return;
    const inputKey = inputKeyOf(input);
    if (inputKey && inputKey !== (record.form ?? JSON.stringify(record.input))) return;
    connection.inputKey = inputKey;
    const run = connection.start(user, record.form ? input : record.input, record.stream);
    // Both tabs get the end at the same moment, so it is left to the one that submitted.
    if (event) run.replayed = true;
  };
  const onStorage = (event: StorageEvent) => event.key === key && follow(event);

  const { status } = connection.store.getState();
  if (status === 'idle') follow();
  globalThis.addEventListener?.('storage', onStorage);
  return () => globalThis.removeEventListener?.('storage', onStorage);
}
