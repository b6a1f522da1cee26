/** A piece of a body. */
export type Chunk = string | Uint8Array;

/** `instanceof` fails for a Uint8Array from another realm. A WebSocket gives bare buffers. */
export const isChunk = (value: unknown): value is Chunk =>
  typeof value === 'string' || ArrayBuffer.isView(value) || value instanceof ArrayBuffer;

export const copyOf = (chunk: Chunk): Chunk =>
  typeof chunk === 'string' ? chunk : new Uint8Array(chunk);

/** Reads bytes as UTF-8. It makes no TextDecoder until then, since React Native may have none. */
export function chunkDecoder(): (chunk: Chunk) => string {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  return (chunk) => {
    if (typeof chunk === 'string') return chunk;
    decoder ??= new TextDecoder();
    return decoder.decode(chunk, { stream: true });
  };
}
