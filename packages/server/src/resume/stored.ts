// What is kept in a StreamLog, version 1. Under the stream's id: a header, then one entry for each
// frame, so that a frame's index is its event id. Under `<id>:<mark>`: one empty entry, which
// says something for as long as it has not expired.
import { encodeFrame, failFrame, type Frame, type StreamError } from '@fieldstream/core';
import { digest, hex } from './digest';
import type { StreamLog } from './log';

export const LOG_VERSION = 1;

export interface Header {
  v: number;
  /** A digest: the owner may be a session token, which should not rest in the log. */
  owner?: string;
}

/** `producer`: the work is alive. `follower`: someone is reading. `stop`: it should end. */
export type Mark = 'producer' | 'follower' | 'stop';

export const newStreamId = (): string => hex(crypto.getRandomValues(new Uint8Array(16)));

export const isStreamId = (text: string): boolean => /^[0-9a-f]{32}$/.test(text);

export const ownerDigest = async (id: string, owner?: string): Promise<string | undefined> =>
  owner === undefined ? undefined : digest(`${id}:${owner}`);

/** Frames are stored as they are sent, less the `id` line, so following costs no encoding. */
export const toEntry = (frame: Frame): string => encodeFrame(frame);

export const failEntry = (error: StreamError): string => toEntry(failFrame(error));

export const isLastEntry = (entry: string): boolean => /^event: (end|fail)\n/.test(entry);

export const isEndEntry = (entry: string): boolean => entry.startsWith('event: end\n');

export const markKey = (id: string, mark: Mark): string => `${id}:${mark}`;

export async function setMark(log: StreamLog, id: string, mark: Mark, ms: number): Promise<void> {
  const key = markKey(id, mark);
  // If both miss, another instance has set it in between, which is as good.
  if (!(await log.append(key, 1, [], ms))) await log.append(key, 0, [''], ms);
}

export async function dropMark(log: StreamLog, id: string, mark: Mark): Promise<void> {
  await log.append(markKey(id, mark), 1, [], 1);
}

export async function hasMark(log: StreamLog, id: string, mark: Mark): Promise<boolean> {
  return (await log.read(markKey(id, mark), 0, 1)).length > 0;
}
