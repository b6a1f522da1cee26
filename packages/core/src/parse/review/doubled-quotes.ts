// Quotes that are escaped by doubling them, as in CSV and SQL.

/** `said ""stop"" twice`, but not the empty strings of `a == "" or b == ""`. */
export const DOUBLED_QUOTATION: RegExp = /""(?<=[\s(]"")([\p{L}\d][^"\n]{0,200})(?<=\S)""/uy;

export const withSingleQuotations = (written: string): string =>
  written.replace(new RegExp(DOUBLED_QUOTATION.source, 'gu'), '"$1"');

/** The JSON in a text that is one cell of a CSV file, `"{""a"": 1}"`, or else the text. */
export function outOfCell(text: string): string {
  if (!/^\s*"?[[{][\s[{]*""\w/.test(text)) return text;
  const cell = text.trim().replace(/^"([^]*)"$/, '$1');
  return cell.replaceAll('""', '').includes('"') ? text : cell.replaceAll('""', '"');
}
