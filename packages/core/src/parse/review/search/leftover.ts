import { isAt } from './path';

/** A member or an item that goes on from the value before it. */
const GOES_ON =
  /\s*(?:,\s*(?:["'“][^"'”\n]*["'”]\s*(?:[:,\]]|$)|"[^"\n]*$|\w+":\s*["'[{\d])|"[^"\n]*"\s*:\s*(?:["[{\d-]|true|false|null)|"\s*[,}\]])/y;

/** A fence, or an unindented value that no comma joins to the one before. */
const NEW_BEGINNING = /```|(?<!,\r?\n)[{[]/y;

const FENCE_BEFORE = /```\w*\r?\n$/;

/**
 * Tells whether structure is left over after a value that ends at some place: a member that follows
 * it, or a closer that nothing after that place has opened.
 */
export function findLeftovers(text: string): (at: number) => boolean {
  const unopened = new Uint8Array(text.length + 1);
  /** The closers that wait for an opener, and whether each stands where JSON has them. */
  const waiting: { char: string; isStructure: boolean }[] = [];
  const endsInString = /"\s*[\]}][\s\]}]*(?:```\s*)?$/.test(text.slice(-200));
  let lastIsOpened = false;
  let passedFence = false;
  let count = 0;
  for (let at = text.length - 1; at >= 0; at--) {
    const char = text[at];
    if (char === '}' || char === ']') {
      const isStructure =
        /(?:["'”\d\]}]|true|false|null)\s*$/.test(text.slice(Math.max(0, at - 40), at)) &&
        isAt(/[ \t]{0,40}(?:[\r\n,\]}]|```|$)/y, text, at + 1);
      waiting.push({ char, isStructure });
      count += Number(isStructure);
    } else if (char === '{' || char === '[') {
      // A later value may have a `]` too many of its own, which says nothing of the one before it.
      const hasSpare = char === '{' && waiting.at(-1)?.char === ']' && waiting.at(-2)?.char === '}';
      if (hasSpare && FENCE_BEFORE.test(text.slice(Math.max(0, at - 20), at))) {
        count -= Number(waiting.pop()!.isStructure);
      }
      lastIsOpened ||= waiting.length === 1;
      count -= Number(waiting.pop()?.isStructure ?? false);
    }
    if (text[at - 1] === '\n' && isAt(NEW_BEGINNING, text, at)) {
      // But a string may hold either, and a last closer that nothing opens may come after its end.
      passedFence ||= char === '`' && at < text.length - 8;
      const kept = Number(
        (endsInString || passedFence) && !!waiting[0]?.isStructure && !lastIsOpened,
      );
      count = kept;
      waiting.length = kept;
    }
    unopened[at] = Number(count > 0);
  }
  return (at) => unopened[at] === 1 || isAt(GOES_ON, text.slice(at, at + 400), 0);
}
