import { childOf } from '@fieldstream/core';
import type { Editor } from './editor';
import type { Follower } from './follower';
import type { Node } from './node';
import type { Tree } from './tree';

type Method = (node: Node, items: unknown[], args: unknown[]) => unknown;

/** Gives the proxy handler of each node of one state. */
export function createTraps(
  tree: Tree,
  editor: Editor,
  follower: Follower,
): (node: Node) => ProxyHandler<object> {
  const methods = arrayMethods(tree, editor, follower);
  /** Set while the last thing that happened was a read that found nothing. */
  let missed: { node: Node; key: string } | undefined;

  function refresh(node: Node, key: string | symbol): void {
    missed = undefined;
    if (typeof key === 'string') follower.refreshKey(node, key);
  }

  function assign(node: Node, key: string | symbol, value: unknown): true {
    const isDefault = missed?.node === node && missed.key === key;
    missed = undefined;
    editor.assign(node, key, value, isDefault);
    return true;
  }

  return (node) => ({
    get(data, key) {
      refresh(node, key);
      const value = (node.items && methods.get(key)) ?? node.data[key as string];
      if ((value === undefined || value === null) && typeof key === 'string')
        missed = { node, key };
      return value;
    },
    has(data, key) {
      refresh(node, key);
      return key in data;
    },
    getOwnPropertyDescriptor(data, key) {
      refresh(node, key);
      return Reflect.getOwnPropertyDescriptor(data, key);
    },
    ownKeys(data) {
      follower.refresh(node);
      return Reflect.ownKeys(data);
    },
    set: (_, key, value) => assign(node, key, value),
    deleteProperty(data, key) {
      refresh(node, key);
      if (childOf(data, key as string) === undefined) return true;
      // An array keeps its length, and JSON has no holes.
      return assign(node, key, node.items ? null : undefined);
    },
    defineProperty: (_, key, { value, get }) => assign(node, key, get ?? value),
    preventExtensions: () => false,
    setPrototypeOf: () => false,
  });
}

/** The array methods that would be wrong or slow if they went through the traps item by item. */
function arrayMethods(tree: Tree, editor: Editor, follower: Follower): Map<PropertyKey, unknown> {
  const methods = new Map<PropertyKey, unknown>();

  function define(name: keyof unknown[], method: Method): void {
    methods.set(name, function (this: unknown, ...args: unknown[]) {
      const node = tree.nodeOf(this);
      if (!node?.items || node.proxy !== this) return Reflect.apply([][name] as never, this, args);
      // These two take constant time, and so may the look at the caller's own array.
      if (name === 'push' || name === 'pop') follower.refreshKey(node, 'length');
      else follower.refresh(node);
      return method(node, node.items, args);
    });
  }

  for (const name of [Symbol.iterator, 'concat', 'slice'] as const) {
    define(name as keyof unknown[], (_, items, args) =>
      Reflect.apply(items[name as 'slice'], items, args),
    );
  }
  for (const name of ['includes', 'indexOf', 'lastIndexOf'] as const) {
    // The caller's own object stands for the copy that was made of it.
    define(name, (_, items, [item, ...rest]) =>
      Reflect.apply(items[name], items, [tree.nodeOf(item)?.proxy ?? item, ...rest]),
    );
  }
  define('push', (node, items, args) => {
    editor.splice(node, items.length, 0, args);
    return items.length;
  });
  define('unshift', (node, items, args) => {
    editor.splice(node, 0, 0, args);
    return items.length;
  });
  define('pop', (node, { length }) =>
    length ? editor.splice(node, length - 1, 1, [])[0] : undefined,
  );
  define('shift', (node, { length }) => (length ? editor.splice(node, 0, 1, [])[0] : undefined));
  define('splice', (node, { length }, args) => {
    const [from = 0, asked] = args.slice(0, 2).map((arg) => Math.trunc(Number(arg)) || 0);
    const start = from < 0 ? Math.max(length + from, 0) : Math.min(from, length);
    const wanted = asked ?? (args.length ? length : 0);
    return editor.splice(node, start, Math.min(Math.max(wanted, 0), length - start), args.slice(2));
  });
  return methods;
}
