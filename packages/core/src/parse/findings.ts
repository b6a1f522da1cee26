// What passes between the first look and the review, which may load long after it.
import type { Json } from '../json';
import type { Shape } from '../schema/shape';
import type { Fit } from './align/fit';
import type { Answer } from './align/preview';
import type { ParseOptions, ParseResult, ParserLimits } from './options';
import type { Source } from './syntax/source';

export interface Findings extends Pick<ParseOptions, 'strict' | 'lossless'> {
  source: Source;
  root: Shape;
  /** The value that it took for the answer, and how many it saw. */
  answer: Answer | undefined;
  values: number;
  /** What its patches have built. */
  shown: Json | undefined;
  /** The kinds of repair that it made outside any value. */
  around: Set<string>;
  /** The text is one value, whose reading leaves no doubt. */
  sound: boolean;
  limits: Required<ParserLimits>;
  /** The encoding that some of the bytes were not in. */
  undecodable: string | undefined;
  /** The provider said that the model ended by itself. */
  finished: boolean;
}

export interface Verdict extends ParseResult {
  fit: Fit;
  /** An issue is about the reading, so the user's schema cannot overrule it. */
  firm: boolean;
  /** The first look left something else on display. */
  replace: boolean;
}
