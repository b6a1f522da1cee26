import { BODIES } from '../../../core/test/providers';
import { lines, sse } from '../../../core/test/wire';

/** Seeded choices, by xorshift. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  below(count: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return (this.#state >>> 0) % count;
  }

  pick<T>(options: readonly T[]): T {
    return options[this.below(options.length)]!;
  }

  many<T>(most: number, make: () => T): T[] {
    return Array.from({ length: this.below(most + 1) }, make);
  }
}

const KEYS = ['a', 'b', '0', '1', '-', '', '~', 'length', '__proto__', 'constructor', 'toString'];
const SCALARS = [null, true, 0, -1, 1e308, '', 'text', '\ud83d', '/a', '\n'];
const OPS = ['add', 'add', 'add', 'replace', 'append', 'remove', 'move', 'copy', 'test', 'done'];
/** Stands for a value that is too deep for `JSON.stringify` to write. */
const DEEP = '<deep>';

function value(dice: Dice, depth = 2): unknown {
  const kind = dice.below(depth ? 40 : 20);
  if (kind === 39) return DEEP;
  if (kind < 20) return dice.pick(SCALARS);
  const members = dice.many(3, () => value(dice, depth - 1));
  return kind % 2 ? members : Object.fromEntries(members.map((it) => [dice.pick(KEYS), it]));
}

function patch(dice: Dice): object {
  const path = () =>
    dice.many(2, () => `/${dice.pick(KEYS.slice(0, dice.pick([2, 5, 11])))}`).join('');
  const issue = dice.below(8) ? undefined : value(dice);
  return { op: dice.pick(OPS), path: path(), from: path(), value: value(dice), issue };
}

/** Now and then puts any value in the place of a part of `message`. */
function spoil(dice: Dice, message: unknown, rarity: number): unknown {
  if (!dice.below(rarity)) return value(dice);
  if (typeof message !== 'object' || !message) return message;
  if (Array.isArray(message)) return message.map((item) => spoil(dice, item, rarity));
  const members = Object.entries(message).map(([key, it]) => [key, spoil(dice, it, rarity)]);
  return Object.fromEntries(members);
}

export const named = (event: string, data: unknown) => `event: ${event}\n${sse(data)}`;
export const START = named('start', { v: 1 });
const ROOT = { op: 'add', path: '', value: { a: [], b: '' } };

/** A body in each format, that is sound apart from its patches. */
function bodiesOf(dice: Dice): (() => string)[] {
  const patches = () => dice.many(3, () => patch(dice));
  const some = <T>(...makers: (() => T)[]) => dice.many(6, () => dice.pick(makers)());
  const pieces = () => JSON.stringify(value(dice)).match(/[^]{1,5}/g)!;
  const call = { toolCallId: 'c', toolName: 'f', toolCallName: 'f' };
  const typed =
    (type: string, rest: () => object = () => call) =>
    () => ({ type, ...rest() });
  const fail = {
    code: 'invalid',
    message: 'No',
    path: '',
    issues: [{ path: '/a', message: 'No' }],
  };
  const ours = () =>
    START +
    sse([ROOT]) +
    some(
      () => sse(patches()),
      () => sse(patches()),
      () => named('meta', { a: value(dice) }),
      () => named('repair', [{ kind: 'any', path: '/a' }]),
      () => named('activity', { reasoning: 'So', tool: null }),
    ).join('') +
    (dice.below(2) ? named('end', {}) : named('fail', fail));

  return [
    ours,
    ours,
    ours,
    () => sse(ROOT, ...some<unknown>(patches, () => ({ type: 'update', changes: patches() }))),
    () => lines(...patches(), ...patches()),
    () => lines(...some(() => value(dice))),
    () => lines(...some(() => ({ partial: value(dice) })), { final: value(dice) }),
    () => lines(...some(() => ({ data: value(dice), usdCost: 1, status: 'processing' }))),
    () => sse(...pieces()),
    () =>
      sse(
        { type: 'RUN_STARTED', runId: 'r' },
        ...some(
          typed('STATE_SNAPSHOT', () => ({ snapshot: value(dice) })),
          typed('STATE_DELTA', () => ({ delta: patches() })),
          typed('TOOL_CALL_START'),
          typed('TOOL_CALL_ARGS', () => ({ ...call, delta: dice.pick(pieces()) })),
          typed('RUN_ERROR'),
          typed('RUN_STARTED'),
        ),
        { type: 'RUN_FINISHED', outcome: { type: dice.pick(['success', 'interrupt']) } },
      ),
    () =>
      sse(
        { type: 'start', messageMetadata: { a: value(dice) } },
        ...some(
          ...['start-step', 'reset-step', 'text-start', 'tool-input-start', 'tool-input-error'].map(
            (type) => typed(type),
          ),
          typed('text-delta', () => ({ delta: dice.pick(pieces()) })),
          typed('tool-input-delta', () => ({ ...call, inputTextDelta: dice.pick(pieces()) })),
          typed('tool-input-available', () => ({ ...call, input: value(dice) })),
          typed('data-spec', () => ({ data: { type: 'patch', patch: patch(dice) } })),
          typed('data-dish', () => ({ data: value(dice) })),
        ),
        { type: 'finish' },
      ),
    ...Object.values(BODIES).map((bodyOf) => () => {
      const calls = dice.many(1, () => ({ name: 'f', pieces: pieces() }));
      return bodyOf({ reasoning: ['So'], text: pieces(), calls });
    }),
  ];
}

/** A body of any format, with parts of its messages and of its text spoiled. */
export function spoiledBody(dice: Dice): string {
  const rarity = dice.pick([8, 30, 1000]);
  let body = dice
    .pick(bodiesOf(dice))()
    .replace(/^(data: )?([[{].*[\]}])$/gm, (line, field = '', json) => {
      try {
        return field + JSON.stringify(spoil(dice, JSON.parse(json), rarity));
      } catch {
        return line;
      }
    });
  const levels = dice.pick([300, 600, 20_000]);
  body = body.replaceAll(`"${DEEP}"`, '['.repeat(levels) + ']'.repeat(levels));
  if (!dice.below(4)) {
    const at = dice.below(body.length + 1);
    const noise = dice.pick(['', '\n', '\n\n', '"', '{', ']', '\\', '\0', 'data: ']);
    body = body.slice(0, at) + noise + body.slice(at + dice.pick([0, 1, 9, Infinity]));
  }
  return body;
}
