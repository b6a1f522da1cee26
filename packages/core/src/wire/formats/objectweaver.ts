import { StreamError } from '../../error';
import { childOf, isObject } from '../../json';
import { reported, textOf, type Format } from './format';

/** `data` holds the new fields or all so far, by server version. Merging by key serves both. */
export const objectWeaver: Format = {
  matches: (message) =>
    childOf(message, 'usdCost') !== undefined ||
    (childOf(message, 'data') !== undefined &&
      /^(process|complet)/i.test(textOf(message, 'status'))),
  open({ mirror }) {
    let cost: number | undefined;
    let streams = false;
    return {
      read(message) {
        const [data, usdCost] = [childOf(message, 'data'), childOf(message, 'usdCost')];
        const status = textOf(message, 'status');
        streams ||= !!status;
        if (isObject(data)) {
          mirror.set(isObject(mirror.value) ? { ...mirror.value, ...data } : data);
        }
        if (typeof usdCost === 'number' && usdCost !== cost) {
          cost = usdCost;
          mirror.meta({ usdCost });
        }
        if (/^(error|fail)/i.test(status)) throw reported(message);
        if (/^complete/i.test(status)) return 'end';
      },
      // The HTTP route answers with one message, which has no status.
      expectsEnd: () => streams,
      finish() {
        if (mirror.value !== undefined) return;
        throw new StreamError('no-json', 'The server sent no data.');
      },
    };
  },
};
