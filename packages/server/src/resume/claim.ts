import { digest } from './digest';
import type { StreamLog } from './log';

/** The submit that holds a key. */
export interface Submit {
  /** Missing if it was stopped before its POST arrived. */
  stream?: string;
  isSameInput: boolean;
}

interface Claimant {
  request: Request;
  owner: string | undefined;
  key: string;
  body?: Uint8Array;
}

/** The one entry under `submit:<digest>`. */
interface Entry {
  stream?: string;
  input: string;
}

/**
 * One request's claim on a submit's key. Whoever writes its entry first, on any instance, holds it.
 * Stream ids are not derived from keys, since a caller's keys may be easy to guess.
 */
export class Claim {
  private readonly log: StreamLog;
  private readonly logKey: string;
  /** A digest of what was asked for. */
  private readonly input: string;

  private constructor(log: StreamLog, logKey: string, input: string) {
    this.log = log;
    this.logKey = logKey;
    this.input = input;
  }

  static async of(log: StreamLog, { request, owner, key, body }: Claimant): Promise<Claim> {
    const { pathname, search } = new URL(request.url);
    const [scope, input] = await Promise.all([
      digest(JSON.stringify([pathname, owner, key])),
      digest(JSON.stringify([search, key]), body),
    ]);
    return new Claim(log, `submit:${scope}`, input);
  }

  async holder(): Promise<Submit | undefined> {
    const [text] = await this.log.read(this.logKey, 0, 1);
    const entry: Entry | undefined = text && JSON.parse(text);
    return entry && { stream: entry.stream, isSameInput: entry.input === this.input };
  }

  /** Takes the key for `stream`, or for none. If another has it already, gives that holder. */
  async take(stream: string | undefined, ttlMs: number): Promise<Submit | undefined> {
    const entry: Entry = { stream, input: this.input };
    if (await this.log.append(this.logKey, 0, [JSON.stringify(entry)], ttlMs)) return undefined;
    const holder = await this.holder();
    if (!holder) throw new Error('The log lost the key of a submit.');
    // A Redis client may send a command again, and so be beaten by its own first attempt.
    return holder.stream === stream ? undefined : holder;
  }

  async keep(ttlMs: number): Promise<void> {
    await this.log.append(this.logKey, 1, [], ttlMs);
  }
}
