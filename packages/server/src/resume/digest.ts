export const hex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

export function joinBytes(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

/** The hex SHA-256 of `text`, followed by `more`. */
export async function digest(text: string, more: Uint8Array = new Uint8Array()): Promise<string> {
  const bytes = joinBytes([new TextEncoder().encode(text), more]);
  return hex(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)));
}
