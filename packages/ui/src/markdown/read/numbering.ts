import type { Tokens } from 'marked';

export interface ListItem extends Tokens.ListItem {
  /** Its number as written, where counting on from the item before would give another. */
  value?: number;
}

/** `item`, with its own number after a gap or in a countdown. `1. 1. 1.` still counts up. */
export function numbered(item: ListItem, previous: ListItem | undefined): ListItem {
  const value = parseInt(item.raw);
  const step = value - parseInt(previous?.raw ?? '');
  return step < 0 || step > 1 ? { ...item, value } : item;
}
