import { isContainer, type Json } from '@fieldstream/core';
import { Adoption, type AdoptContext } from './adopt';
import { listsOf, type Follower } from './follower';
import { ITEM, replaceRange, type Node } from './node';

const isIndex = (key: string) => /^(0|[1-9]\d*)$/.test(key);

const isEmpty = (value: unknown) =>
  isContainer(value) && Object.isExtensible(value) && Object.keys(value).length === 0;

/** The writes that are made through the state. Each is checked first, and is all or nothing. */
export class Editor {
  private readonly context: AdoptContext;
  private readonly follower: Follower;

  constructor(context: AdoptContext, follower: Follower) {
    this.context = context;
    this.follower = follower;
  }

  /** `isDefault`: the value stands in for a missing one, as in `state.list ??= []`. */
  assign(node: Node, key: string | symbol, value: unknown, isDefault = false): void {
    const { items } = node;
    const adoption = new Adoption(this.context, node);
    const isItemKey = typeof key === 'string' && (key === 'length' || isIndex(key));
    if (typeof key === 'symbol' || key === '__proto__' || (items && !isItemKey)) {
      return adoption.refuse('a key of this kind', String(key));
    }
    this.follower.refreshKey(node, key);
    // The caller holds the literal and not the proxy, so the two have to stay one.
    const shares = isDefault && isEmpty(value) && !this.context.tree.nodeOf(value);

    if (!items) this.setMember(node, key, value, adoption);
    else if (key === 'length') this.resize(node, items, Number(value));
    else if (Number(key) < items.length) this.splice(node, Number(key), 1, [value]);
    else this.splice(node, items.length, 0, [...nulls(Number(key) - items.length), value]);

    const origin = shares && this.context.tree.nodeOf(value)?.origin;
    if (origin) origin.isShared = true;
  }

  splice(node: Node, start: number, count: number, values: unknown[]): Json[] {
    const adoption = new Adoption(this.context, node);
    const slots = values.map((value, index) => adoption.adopt(value, start + index));
    const removed = this.context.tree.splice(node, start, count, slots);
    if (node.origin?.isShared) {
      for (const list of listsOf(node.origin)) replaceRange(list, start, count, values);
    } else if (count > 0 || values.length > 0) {
      part(node, ITEM);
    }
    return removed;
  }

  private resize(node: Node, items: Json[], length: number): void {
    if (length >>> 0 !== length) throw new RangeError('Invalid array length');
    if (length < items.length) this.splice(node, length, items.length - length, []);
    else this.splice(node, items.length, 0, nulls(length - items.length));
  }

  private setMember(node: Node, key: string, value: unknown, adoption: Adoption): void {
    // As in JSON.stringify, an object's undefined member is no member.
    this.context.tree.set(node, key, value === undefined ? value : adoption.adopt(value, key));
    if (!node.origin?.isShared) return part(node, key);
    for (const object of [node.origin.object, node.origin.seen]) {
      if (value === undefined) delete object[key];
      else object[key] = value;
    }
  }
}

/** JSON has no holes. */
const nulls = (count: number) => Array<null>(count).fill(null);

/** Notes that a node now differs from the object that it was copied from, which is left as it is. */
function part(node: Node, key: string): void {
  if (node.origin) (node.origin.parted ??= new Set()).add(key);
  markEdited(node);
}

function markEdited(node: Node): void {
  if (node.isEdited) return;
  node.isEdited = true;
  for (const handle of node.places.keys()) markEdited(handle.node);
}
