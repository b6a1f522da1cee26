import type { Json } from '@fieldstream/core';
import type { Snapshot } from '../store/snapshot';
import type { DeepPartial } from '../store/state';
import type { FieldNode } from './node';
import { keysAfter, NO_ROWS, withSpare, type RowKeys } from './rows';
import type { Field, FieldState } from './types';

/** One row of a list. It is the same object for as long as its key and index are. */
export interface ListItem<Item = unknown> {
  /** Stays with the item when the list changes around it. Use it as the row's React key. */
  readonly key: string;
  readonly field: Field<Item>;
  /** Its place in the list's value, whatever the order of the rows. */
  readonly index: number;
}

export interface ItemsOptions<Item = unknown> {
  /** The least number of rows while more may come. The rest are pending, and last. Default 0. */
  placeholders?: number;
  /** Orders the rows, as for `Array.prototype.sort`. An item may still be partial. */
  sort?(a: DeepPartial<Item>, b: DeepPartial<Item>): number;
  /** Says which items get a row. An item may still be partial. */
  filter?(item: DeepPartial<Item>, index: number): unknown;
}

const NO_ITEMS: readonly Json[] = [];

/** One reader's rows of a list. It gives the same array until rows come, go or change order. */
export class ItemsView {
  #keys: RowKeys = NO_ROWS;
  /** The keys of the rows that were last drawn. */
  #drawn: RowKeys = NO_ROWS;
  /** A row for each item, and for each placeholder. */
  #byIndex: ListItem[] = [];
  #rows: readonly ListItem[] = [];
  #inputs: unknown[] = [];

  /** Rows for a render that React may drop, which must not cost the real rows their keys. */
  #ahead: ItemsView | undefined;

  read(node: FieldNode, options: ItemsOptions): readonly ListItem[] {
    const { view, snapshot } = node.engine;
    if (view === snapshot || view.state.status === 'idle') {
      this.#ahead = undefined;
      return this.#rowsAt(node, node.read(), view, options);
    }
    this.#ahead ??= new ItemsView();
    return this.#ahead.#rowsAt(node, node.read(), view, options);
  }

  /** Notes that the rows last read are being drawn. */
  draw(): void {
    this.#drawn = this.#keys;
  }

  /** The rows that a server renders. */
  readInitial(node: FieldNode, options: ItemsOptions): readonly ListItem[] {
    return this.#rowsAt(node, node.readInitial(), node.engine.initial, options);
  }

  #rowsAt(
    node: FieldNode,
    state: FieldState,
    snapshot: Snapshot,
    options: ItemsOptions,
  ): readonly ListItem[] {
    const { placeholders = 0, sort, filter } = options;
    const inputs = [node, state, snapshot.marks.answer, placeholders, sort, filter];
    if (inputs.every((input, at) => input === this.#inputs[at])) return this.#rows;
    if (node !== this.#inputs[0]) {
      // The list has moved with a row above it. What was read at its old path since was another's.
      this.#keys = this.#drawn;
      this.#byIndex = [];
    }

    const items = Array.isArray(state.value) ? (state.value as Json[]) : NO_ITEMS;
    this.#keys = keysAfter(this.#keys, node, snapshot, items);
    const { keys } = this.#keys;
    const rows: ListItem[] = [];
    for (let index = 0; index < items.length; index++) {
      if (!filter || filter(items[index], index)) rows.push(this.#row(node, index, keys[index]!));
    }
    if (sort) rows.sort((a, b) => sort(items[a.index], items[b.index]));

    const open =
      state.status === 'idle' || state.status === 'pending' || state.status === 'streaming';
    const lacking = open ? Math.max(0, placeholders - rows.length) : 0;
    this.#keys = withSpare(this.#keys, lacking);
    for (const [offset, key] of this.#keys.spare.slice(0, lacking).entries()) {
      rows.push(this.#row(node, items.length + offset, key));
    }

    const same =
      rows.length === this.#rows.length && rows.every((row, at) => row === this.#rows[at]);
    if (!same) this.#rows = rows;
    this.#inputs = inputs;
    return this.#rows;
  }

  #row(node: FieldNode, index: number, key: string): ListItem {
    if (this.#byIndex[index]?.key !== key) {
      this.#byIndex[index] = { key, index, field: node.child(String(index)).handle };
    }
    return this.#byIndex[index]!;
  }
}
