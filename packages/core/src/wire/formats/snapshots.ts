import { StreamError } from '../../error';
import { childOf, equalJson, isContainer, isObject, type Json } from '../../json';
import { Follower } from '../../snapshot/follower';
import type { Repair } from '../../stream';
import { namesAll } from './expected';
import type { Format, FormatContext } from './format';
import { growth } from './growth';

/** After this many different messages it is known whether they are snapshots. */
const ENOUGH = 8;
const LEFT_OUT: Repair = { kind: 'extra-value', path: '', lossy: true };

/** Each message is the whole value so far. Only how they follow each other tells that it is. */
export const snapshots: Format = {
  matches: isContainer,
  open(context) {
    const { mirror, options } = context;
    const follower = new Follower(options.schema);
    let last: Json | undefined;
    let count = 0;
    let score = 0;
    const isSettled = () => !!options.format || count >= ENOUGH;
    const holds = () => !!options.format || areSnapshots(count, score, context);

    return {
      read(message) {
        if (isTrailer(message, follower.value, score > 0, context)) {
          if (Object.keys(Object(message)).length) mirror.report([LEFT_OUT]);
          return;
        }
        if (!isSettled() && !equalJson(last, message)) {
          if (last !== undefined) score += growth(last, message);
          count++;
          last = message;
          if (isSettled() && !holds()) return 'unknown';
        }
        mirror.applyAll(follower.update(message));
      },
      expectsEnd: () => false,
      finish() {
        // They may have been records, of which only the last is left.
        if (count > 1 && score < 0) mirror.report([LEFT_OUT]);
        mirror.applyAll(follower.finish());
      },
      guess: { holds, isSettled },
    };
  },
};

/** True for `{}` or `{"done":true}` after a snapshot that it has nothing in common with. */
function isTrailer(
  message: Json,
  last: Json | undefined,
  hasGrown: boolean,
  { options }: FormatContext,
): boolean {
  if (!isContainer(last) || !isObject(message) || namesAll(options.schema, message)) return false;
  const keys = Object.keys(message);
  if (isObject(last) && !Object.keys(last).length) return false;
  return (hasGrown || !keys.length) && !keys.some((key) => Object.hasOwn(last, key));
}

/** `score` is the number of steps at which the value grew, less those at which it was another. */
function areSnapshots(count: number, score: number, { options, text, body }: FormatContext) {
  if (score > 0) return true;
  if (score < 0 && !options.schema) return false;
  if (!text) return count > 1 || !!options.schema || !!body.endsLine;
  // Two may be a model's answer and its second thoughts, which the parser ranks.
  return body.declaresLines ? count > 1 : count > 2 && !!options.schema;
}

/** What BAML's `toStreamable()` writes: `{ partial }` for each snapshot, and then `{ final }`. */
export const baml: Format = {
  matches: (message) => isObject(message) && /^(partial|final)$/.test(Object.keys(message).join()),
  open({ mirror, options, text }) {
    const follower = new Follower(options.schema);
    let count = 0;
    let hasFinal = false;
    return {
      read(message) {
        const final = childOf(message, 'final');
        count++;
        if (final === undefined) {
          mirror.applyAll(follower.update(childOf(message, 'partial') ?? undefined));
          return;
        }
        hasFinal = true;
        mirror.applyAll(follower.finish(final));
        return 'end';
      },
      expectsEnd: () => true,
      finish() {
        if (!hasFinal) throw new StreamError('truncated', 'The stream ended with no final value.');
      },
      // With no schema to say otherwise, a lone `{"final": …}` may be a model's answer.
      guess: { holds: () => !text || !!options.schema || count > 1, isSettled: () => count > 1 },
    };
  },
};
