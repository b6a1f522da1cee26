// One way to read a value, as far as it has got. Paths share their past, and never change.
import type { Shape } from '../../../schema/shape';

export interface QuoteStyle {
  opener: string;
  /** What closes it, and what does so only by mistake. */
  closers: string[];
  strangers: string;
}

/** What a reading gives the builder. A string is decoded only once its reading has won. */
export type Step =
  | { type: 'open'; isList: boolean }
  | { type: 'close'; cut: boolean }
  | { type: 'key'; key: string; repairs: string[] }
  | { type: 'string'; start: number; end: number; opener: string; repairs: string[]; cut?: boolean }
  | { type: 'word'; start: number; end: number; cut?: boolean }
  | { type: 'repair'; kind: string };

export interface Link<T> {
  item: T;
  earlier: Link<T> | undefined;
}

/** An open object or list. */
export interface Level {
  parent: Level | undefined;
  isList: boolean;
  /** The closer that matches what was written to open it. It is empty if nothing was. */
  closer: string;
  /** The same for levels that opened in the same places. */
  id: number;
  depth: number;
  count: number;
  /** It opened with `{{`. */
  doubled: boolean;
  /** It lies under a key that the schema has no place for. */
  dropped: boolean;
  /** One of its members holds the value that the schema wants here, as a call's `arguments` do. */
  isEnvelope: boolean;
  keys: Link<string> | undefined;
  /** The indent of its members, where they begin their lines. */
  indent: number | undefined;
  /** The sort of its latest item. */
  sort: Sort | undefined;
  /** The branches of the schema that it may be, and the shapes that its current member may have. */
  branches: Shape[];
  wanted: Shape[];
}

export type Sort = 'object' | 'array' | 'scalar';

export interface OpenString {
  start: number;
  style: QuoteStyle;
  isKey: boolean;
  repairs: string[];
  /** How many quotations and brackets are open inside it. */
  quotations: number;
  brackets: number;
}

/** What comes next. */
export type Place = 'value' | 'member' | 'colon' | 'separator' | 'string';

export interface Path {
  at: number;
  place: Place;
  level: Level | undefined;
  string: OpenString | undefined;
  /** How unlikely it is that a model meant this. See costs.ts. */
  cost: number;
  steps: Link<Step> | undefined;
  /** Stands for the value so far, so that two paths to the same value are no rivals. */
  digest: number;
  /** Where a path to another value, no less likely, was folded into this one. */
  rivalAt: number | undefined;
  /** How many moves it has made without reading anything. */
  stalls: number;
}

export interface Move extends Partial<Pick<Path, 'at' | 'place' | 'level' | 'string'>> {
  /** The cost of what it mends. */
  cost?: number;
  /** The cost of going against the schema or the layout. Text that needs no mending ignores it. */
  doubt?: number;
  steps?: Step[];
  /** Even if this reading wins, it is not to be trusted. */
  unsure?: boolean;
}

/** What the rules for each place see of the search. */
export interface Search {
  readonly text: string;
  readonly root: Shape;
  /** Only moves that can be read in no other way count, so rules may spare themselves the rest. */
  readonly plain: boolean;
  /** Set if a tag opens right before the value. Any other tag may be markup in a string. */
  readonly closingTag: string | undefined;
  /** The model is known to have ended by itself. */
  readonly finished: boolean;
  /** Goes on from `path`. Without a level, its value is whole. */
  move(path: Path, move: Move): void;
  /** The value ends here, though it is not whole. */
  cutOff(path: Path, move: Move): void;
  /** Counts characters that a rule has looked through. */
  spend(work: number): void;
}

export const repair = (kind: string): Step => ({ type: 'repair', kind });

/** Folds `next` into a hash. */
export function mix(digest: number, next: number): number {
  const mixed = Math.imul(Math.imul(digest + 1, 0x9e3779b1) ^ next, 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}

/** The end of a match of the sticky `pattern` at `at`, or -1. */
export function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

export const isAt = (pattern: RegExp, text: string, at: number): boolean =>
  endOf(pattern, text, at) >= 0;
