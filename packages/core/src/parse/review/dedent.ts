/** A block that starts on a line of its own loses its outer blank lines and its common indent. */
export function dedent(text: string): string {
  if (!/^[ \t\r]*\n/.test(text)) return text;
  const lines = text.trimEnd().split('\n').slice(1);
  let indent = Infinity;
  for (const line of lines) if (line.trim()) indent = Math.min(indent, line.search(/\S/));
  return lines.map((line) => (line.trim() ? line.slice(indent) : '')).join('\n');
}
