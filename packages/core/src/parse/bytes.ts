/** Decodes one chunk. Without a chunk, it gives what was held back. */
export type Decode = (bytes?: Uint8Array) => string;

const MARKS: Record<number, string> = { 0xefbb: 'utf-8', 0xfffe: 'utf-16le', 0xfeff: 'utf-16be' };

/** Turns bytes into text, wherever they are cut. A byte-order mark stays, to be reported. */
export function createDecoder(charset: string | undefined): Decode {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let first: number | undefined;

  return (bytes) => {
    const stream = bytes !== undefined;
    if (decoder) return decoder.decode(bytes, { stream });
    const head = [...(first === undefined ? [] : [first]), ...(bytes?.subarray(0, 2) ?? [])];
    // It takes two bytes to tell a mark.
    if (stream && head.length < 2 && !(head[0]! < 0xef)) return (([first] = head), '');
    try {
      decoder = new TextDecoder(MARKS[head[0]! * 256 + head[1]!] ?? charset, { ignoreBOM: true });
    } catch {
      // Servers do send charsets that do not exist.
      decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    }
    const held = first === undefined ? '' : decoder.decode(Uint8Array.of(first), { stream });
    return held + decoder.decode(bytes, { stream });
  };
}
