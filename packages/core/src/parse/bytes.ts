/** Decodes one chunk. Without a chunk, it gives what was held back. */
export type Decode = (bytes?: Uint8Array) => string;

type Decoder = InstanceType<typeof TextDecoder>;

const MARKS: Record<number, string> = { 0xefbb: 'utf-8', 0xfffe: 'utf-16le', 0xfeff: 'utf-16be' };

/** A byte-order mark wins. With no charset, a zero byte gives UTF-16 away, as no text has one. */
function encodingOf([first = 1, second = 1]: Uint8Array, charset: string | undefined): string {
  const guess = !first ? 'utf-16be' : !second ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(MARKS[first * 256 + second] ?? charset ?? guess).encoding;
  } catch {
    // Servers do send charsets that do not exist.
    return guess;
  }
}

/**
 * Turns bytes into text, wherever they are cut. A byte-order mark stays, to be reported. Bytes that
 * are not in the encoding become U+FFFD, and `onFault` hears of the first.
 */
export function createDecoder(charset?: string, onFault?: (encoding: string) => void): Decode {
  let decoder: Decoder | undefined;
  /** Tells a U+FFFD that stands for bad bytes from one that was written. */
  let checker: Decoder | undefined;
  const isAscii = /ascii/i.test(charset ?? '');
  let held: Uint8Array = Uint8Array.of();

  return (bytes) => {
    const options = { stream: bytes !== undefined };
    if (!decoder) {
      if (!bytes || held.length) bytes = Uint8Array.from([...held, ...(bytes ?? [])]);
      // It takes two bytes to tell the encoding.
      if (options.stream && bytes.length < 2) {
        held = Uint8Array.from(bytes);
        return '';
      }
      decoder = new TextDecoder(encodingOf(bytes, charset), { ignoreBOM: true });
      checker = onFault && new TextDecoder(decoder.encoding, { fatal: true });
    }
    // A decoder reads ASCII as Windows-1252, in which every byte is something.
    if (isAscii && checker?.encoding === 'windows-1252' && bytes?.some((byte) => byte > 127)) {
      onFault!('ascii');
    }
    try {
      checker?.decode(bytes, options);
    } catch {
      checker = undefined;
      onFault!(decoder.encoding);
    }
    return decoder.decode(bytes, options);
  };
}
