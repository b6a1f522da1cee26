export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** Three significant digits. */
export const round = (value: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: 3 });

/** Prints rows as a Markdown table, ready for docs/benchmarks.md. */
export function printTable(rows: Record<string, string | number>[]): void {
  const columns = Object.keys(rows[0]!);
  const cells = [columns, ...rows.map((row) => columns.map((column) => `${row[column]}`))];
  const widths = columns.map((_, i) => Math.max(...cells.map((line) => line[i]!.length)));
  cells.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  for (const line of cells) {
    console.log(`| ${line.map((cell, i) => cell.padEnd(widths[i]!)).join(' | ')} |`);
  }
  console.log();
}

/** The least and the most of several runs. */
export function range(values: number[]): string {
  const [least, most] = [round(Math.min(...values)), round(Math.max(...values))];
  return least === most ? least : `${least}–${most}`;
}
