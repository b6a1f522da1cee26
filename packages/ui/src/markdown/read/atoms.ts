import { freeEmphasis } from './cjk';
import type { Atom } from './tokens';

/** Finds one kind of atom. `read` may also pass over the match, or decline it with undefined. */
export interface Rule {
  pattern: RegExp;
  read(match: RegExpExecArray): Atom | 'pass' | undefined;
}

/** The object replacement character. Markdown takes it for punctuation, as it would the atom. */
export const MARK = '\ufffc';
const STAND_IN = new RegExp(`${MARK}(\\d+)${MARK}`, 'g');

/** The first match from `index` on that is not empty. */
function search(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  let match = pattern.exec(text);
  while (match?.[0] === '') {
    pattern.lastIndex += text.codePointAt(match.index)! > 0xffff ? 2 : 1;
    match = pattern.exec(text);
  }
  return match;
}

/**
 * Text with a numbered stand-in for each atom. Markdown is read around the stand-ins, so a `*` in
 * a formula neither opens nor closes anything, and no part of a formula is taken for an escape.
 */
export class Masked {
  readonly text: string;
  readonly #atoms: Atom[] = [];

  /** The earliest match wins, and then the earliest rule. */
  constructor(source: string, rules: Rule[]) {
    const searches = rules.map(({ pattern, read }) => {
      const global = new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`);
      return { global, read, match: search(global, source, 0) };
    });
    let text = '';
    let copied = 0;
    for (;;) {
      const index = Math.min(...searches.map(({ match }) => match?.index ?? Infinity));
      const first = searches.find(({ match }) => match?.index === index);
      if (!first) break;
      const found = first.read(first.match!);
      const end = index + (typeof found === 'object' ? found.raw : first.match![0]).length;
      if (typeof found === 'object') {
        text += this.#plain(source.slice(copied, index)) + this.#standIn(found);
        copied = end;
      }
      for (const each of found ? searches : [first]) {
        if (each.match && each.match.index < end) each.match = search(each.global, source, end);
      }
    }
    const spacer = this.#standIn({ type: 'literal', raw: '' });
    this.text = freeEmphasis(text + this.#plain(source.slice(copied)), spacer);
  }

  /** A part of `text` as its atoms and the strings between them. */
  split(part: string): (string | Atom)[] {
    return part

      .split(STAND_IN)
      .map((each, index) => (index % 2 ? (this.#atoms[Number(each)] ?? '') : each))
      .filter((each) => each !== '');
  }

  /** A part of `text` as it was written. */
  restore(part: string): string {
    return this.split(part)
      .map((each) => (typeof each === 'string' ? each : each.raw))
      .join('');
  }

  #standIn(atom: Atom): string {
    return MARK + (this.#atoms.push(atom) - 1) + MARK;
  }

  /** The text's own copies of the mark become atoms, so they cannot be mistaken for ours. */
  #plain(text: string): string {
    return text.replaceAll(MARK, (raw) => this.#standIn({ type: 'literal', raw }));
  }
}
