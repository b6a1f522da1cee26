import { StreamError } from '../../error';
import { childOf, isObject } from '../../json';
import type { Patch } from '../../patch/patch';
import { malformed } from '../errors';
import { reported, textOf, type Format } from './format';

/** AG-UI's shared state. Its messages, tool calls and steps are skipped. */
export const agUi: Format = {
  matches: (message) => /^(RUN|STATE|STEP|TEXT|TOOL|MESSAGES)_/.test(textOf(message, 'type')),
  open({ mirror }) {
    let hasState = mirror.value !== undefined;
    return {
      read(message) {
        const type = textOf(message, 'type');
        if (type === 'RUN_FINISHED') return 'end';
        if (type === 'RUN_ERROR') throw reported(message);
        if (type !== 'STATE_SNAPSHOT' && type !== 'STATE_DELTA') return;

        const [snapshot, delta] = [childOf(message, 'snapshot'), childOf(message, 'delta')];
        if (snapshot !== undefined) mirror.set(snapshot);
        else if (Array.isArray(delta)) for (const patch of delta) mirror.apply(patch as Patch);
        else throw malformed(JSON.stringify(message));
        hasState = true;
      },
      expectsEnd: () => true,
      finish() {
        if (hasState) return;
        throw new StreamError('no-json', 'The run sent no STATE_SNAPSHOT or STATE_DELTA event.');
      },
    };
  },
};

/** `data` holds the new fields or all so far, by server version. Merging by key serves both. */
export const objectWeaver: Format = {
  matches: (message) =>
    childOf(message, 'usdCost') !== undefined ||
    (childOf(message, 'data') !== undefined &&
      /^(process|complet)/i.test(textOf(message, 'status'))),
  open({ mirror, meta }) {
    let cost: number | undefined;
    return {
      read(message) {
        const [data, usdCost] = [childOf(message, 'data'), childOf(message, 'usdCost')];
        const status = textOf(message, 'status');
        if (isObject(data)) {
          mirror.set(isObject(mirror.value) ? { ...mirror.value, ...data } : data);
        }
        if (typeof usdCost === 'number' && usdCost !== cost) meta({ usdCost: (cost = usdCost) });
        if (/^(error|fail)/i.test(status)) throw reported(message);
        if (/^complete/i.test(status)) return 'end';
      },
      expectsEnd: () => true,
      finish() {
        if (mirror.value !== undefined) return;
        throw new StreamError('no-json', 'The server sent no data.');
      },
    };
  },
};
