import { shapeOf, type FlatSchema } from '../schema/flat';
import { aliasOf } from '../schema/wording';

/** Holds back the start of an answer until it shows whether the model used the wrapper. */
export interface WrapperWatch {
  /** Everything pushed so far. */
  held: string;
  /** Whether the value is wrapped, or undefined if it is too early to say. */
  push(chunk: string): boolean | undefined;
  /** The same for an answer that ended undecided. */
  end(): boolean;
}

/** Past this, the model is taken to do as it was asked, and the parser's limits apply. */
const MOST_HELD = 65_536;
/** How far a key may reach back into earlier chunks. Bounding it keeps the search linear. */
const WINDOW = 500;
const START = String.raw`^\s*(?:\`\`\`\w*\s*)?`;

/** Matches any of `names` as a key, however it is quoted. */
function keyPattern(names: (string | undefined)[]): string {
  const escaped = names
    .filter((name) => name !== undefined)
    .map((name) => JSON.stringify(name).slice(1, -1))
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return String.raw`\s*["'“]?(?:${escaped.join('|') || '(?!)'})["'”]?\s*:`;
}

export function watchWrapper(schema: FlatSchema, key: string): WrapperWatch {
  const shape = shapeOf(schema);
  const members = shape.only?.kind === 'object' ? [...shape.only.members.named] : [];
  const ownKeys = keyPattern(members.flatMap(([name, member]) => [String(name), aliasOf(member)]));
  const wrapperKey = keyPattern([key, aliasOf(shape)]);
  const opensWrapped = new RegExp(`${START}\\{${wrapperKey}`, 'i');
  const opensBare = new RegExp(`${START}(?:[["]|\\{${ownKeys})`, 'i');
  // After prose or reasoning, or among other fields that the model wrote unasked.
  const wrappedLater = new RegExp(`[{,]${wrapperKey}`, 'i');
  // Read bare, an object under some other key would pass for the text that was asked for.
  const wantsText = shape.has('string') && !shape.has('object') && !shape.has('any');
  const opensObject = new RegExp(String.raw`${START}\{\s*["'“][^:]*:`);
  // An object without a whole key is a wrapper that is empty or was cut off.
  const lacksKey = new RegExp(`${START}\\{[^:]*$`);
  let head = '';
  let tail = '';

  const watch: WrapperWatch = {
    held: '',
    push(chunk) {
      watch.held += chunk;
      if (head.length < WINDOW) {
        head += chunk;
        if (opensWrapped.test(head)) return true;
        if (opensBare.test(head)) return false;
      }
      tail = tail.slice(-WINDOW) + chunk;
      return wrappedLater.test(tail) || watch.held.length > MOST_HELD || undefined;
    },
    end: () => lacksKey.test(watch.held) || (wantsText && opensObject.test(watch.held)),
  };
  return watch;
}
