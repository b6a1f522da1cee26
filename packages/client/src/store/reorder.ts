import type { Patch } from '@fieldstream/core';
import { indexIn } from './mark';

/** The longest that a block gets before it is split. */
const BLOCK_LENGTH = 1024;

/** The indexes of a list, in blocks, so that moving one shifts only a block and not the list. */
class Order {
  readonly #blocks: number[][] = [];

  constructor(length: number) {
    for (let index = 0; index < length; index++) {
      if (index % (BLOCK_LENGTH / 2) === 0) this.#blocks.push([]);
      this.#blocks.at(-1)!.push(index);
    }
  }

  move(from: number, to: number): void {
    const blocks = this.#blocks;
    let source = 0;
    while (from >= blocks[source]!.length) from -= blocks[source++]!.length;
    const [index] = blocks[source]!.splice(from, 1);

    let target = 0;
    while (to > blocks[target]!.length) to -= blocks[target++]!.length;
    const block = blocks[target]!;
    block.splice(to, 0, index!);
    if (block.length > BLOCK_LENGTH) blocks.splice(target + 1, 0, block.splice(BLOCK_LENGTH / 2));
  }

  toArray(): number[] {
    return this.#blocks.flat();
  }
}

/** The last keys of a move's two paths. */
export interface Move {
  from: string;
  to: string;
}

/** What a pointer has before its last key, slash included. */
const prefixOf = (pointer: unknown) =>
  typeof pointer === 'string' ? pointer.slice(0, pointer.lastIndexOf('/') + 1) : '';

/** The moves within one container that `patches` has in a row, beginning at `start`. */
export function movesAt(patches: readonly Patch[], start: number): Move[] {
  const prefix = prefixOf(patches[start]?.path);
  const moves = [];
  for (let at = start; prefix && at < patches.length; at++) {
    const patch = patches[at];
    if (patch?.op !== 'move' || prefixOf(patch.path) !== prefix || prefixOf(patch.from) !== prefix)
      break;
    moves.push({ from: patch.from.slice(prefix.length), to: patch.path.slice(prefix.length) });
  }
  return moves;
}

/**
 * Where each item of a list was before `moves`. Made one by one, each would shift the whole list,
 * and sorting it would take quadratic time. Undefined if one of them names no item.
 */
export function orderAfter(moves: Move[], length: number): number[] | undefined {
  const order = new Order(length);
  for (const move of moves) {
    const from = indexIn(move.from, length);
    const to = move.to === '-' ? length - 1 : indexIn(move.to, length);
    if (from < 0 || to < 0) return undefined;
    order.move(from, to);
  }
  return order.toArray();
}

export function rearrange<Item>(list: Item[], order: readonly number[]): void {
  const before = [...list];
  order.forEach((origin, index) => (list[index] = before[origin]!));
}
