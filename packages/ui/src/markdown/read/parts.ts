import type { MarkedToken, Tokens } from 'marked';
import type { Block } from './blocks';
import { numbered } from './numbering';

/** Each line of `source`, with its line feed. */
const linesOf = (source: string): string[] => source.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** Parts a list or table into what is finished and its last two items or rows. */
export function split({ token, source }: Block): [finished: Block, open: Block] | undefined {
  const block = token as MarkedToken;
  if (block.type === 'list' && block.items.length > 2) {
    const items = block.items.slice(0, -2);
    const head = items.map((item) => item.raw).join('');
    if (!source.startsWith(head)) return undefined;
    return [
      { token: { ...block, items }, source: head },
      { token, source: source.slice(head.length) },
    ];
  }
  if (block.type === 'table' && block.rows.length > 2) {
    const lines = linesOf(source);
    const rows = lines.splice(2, block.rows.length - 2);
    return [
      {
        token: { ...block, rows: block.rows.slice(0, -2) },
        source: [...lines.slice(0, 2), ...rows].join(''),
      },
      { token, source: lines.join('') },
    ];
  }
  return undefined;
}

/** Undoes `split`. */
export function join(head: Block | undefined, rest: Block): Block {
  if (!head) return rest;
  const [before, after] = [head.token, rest.token] as Partial<Tokens.List & Tokens.Generic>[];
  const key = before!.type === 'list' ? 'items' : 'rows';
  const source = key === 'rows' ? linesOf(rest.source).slice(2).join('') : rest.source;
  const added = [...(after![key] ?? [])];
  // The first of the rest was read without the item before it.
  if (before!.ordered && added[0]) added[0] = numbered(added[0], before!.items!.at(-1));
  const token = { ...head.token, [key]: before![key].concat(added) };
  return { token, source: head.source + source };
}
