import {
  childOf,
  createParser,
  isContainer,
  joinPointer,
  type Issue,
  type Json,
  type JsonSchema,
  type Parser,
  type ParserLimits,
  type Patch,
  type Repair,
  type Schema,
} from '@fieldstream/core';
import { assemble, wrap, type FlatSchema } from '../schema/flat';
import { watchWrapper } from './wrapper';

/** The options that are passed on to the parser. */
export interface Parsing {
  limits?: ParserLimits;
}

export interface AnswerOptions extends Parsing {
  schema: FlatSchema;
  /** The key that the model was asked to put the value under. */
  wrapper?: string;
  /** A value that is a string ends before the first of these. */
  stops?: readonly string[];
  /** Gets patches relative to the value. The root's `done` is left to the caller. */
  write(patches: Patch[], repairs: Repair[]): void;
}

export interface Answered {
  value: Json | undefined;
  issues: Issue[];
  truncated: boolean;
  /** True if the text itself shows where the value ends. `12` could be the start of `123`. */
  closed: boolean;
}

export interface Answer {
  push(text: string): void;
  /** `finished`: the model ended by itself, and was not cut off. */
  end(finished: boolean): Answered;
}

/**
 * A schema that guides the parser and validates nothing. The verdict is the caller's schema's,
 * which has its own messages and may accept more than its JSON Schema does.
 */
function guide(json: JsonSchema): Schema {
  const standard = {
    vendor: 'fieldstream',
    validate: (value: unknown) => ({ value }),
    jsonSchema: { input: () => json },
  };
  return { '~standard': standard };
}

/** Parses one answer, and takes the wrapper off. A model that leaves it out is understood too. */
export function createAnswer({
  schema,
  wrapper,
  stops = [],
  limits,
  write,
}: AnswerOptions): Answer {
  const longestStop = Math.max(0, ...stops.map((stop) => stop.length));
  const watch = wrapper === undefined ? undefined : watchWrapper(schema, wrapper);
  let parser: Parser | undefined;
  let prefix = '';
  /** The root string so far, kept only to look for a stop sequence. */
  let text = '';
  let tail = '';
  let cut: string | undefined;

  function open(wrapped: boolean): Parser {
    if (wrapped) prefix = joinPointer('', wrapper!);
    const json = assemble(wrapped ? wrap(schema, wrapper!) : schema);
    return createParser({ schema: Object.keys(json).length ? guide(json) : undefined, limits });
  }

  function unwrap<T extends { path: string }>(item: T): T[] {
    const inside = item.path === prefix || item.path.startsWith(`${prefix}/`);
    return inside ? [{ ...item, path: item.path.slice(prefix.length) }] : [];
  }

  function unwrapPatch(patch: Patch): Patch[] {
    if (!prefix) return [patch];
    if (patch.path) return unwrap(patch);
    const value = 'value' in patch ? childOf(patch.value, wrapper!) : undefined;
    return value === undefined ? [] : [{ op: 'add', path: '', value }];
  }

  /** Not every API takes stop sequences, and none sees one that JSON has escaped. */
  function applyStops(patch: Patch): Patch[] {
    if (cut !== undefined) return [];
    if (patch.path || !('value' in patch) || typeof patch.value !== 'string') return [patch];
    if (patch.op !== 'append') text = tail = '';
    text += patch.value;
    tail = tail.slice(-longestStop) + patch.value;
    const found = stops.filter((stop) => stop && tail.includes(stop));
    if (!found.length) return [patch];
    cut = text.slice(0, Math.min(...found.map((stop) => text.indexOf(stop))));
    return [{ op: 'add', path: '', value: cut }];
  }

  function send(raw: Patch[]): void {
    const unwrapped = raw.flatMap(unwrapPatch).filter(({ op, path }) => path || op !== 'done');
    const patches = longestStop ? unwrapped.flatMap(applyStops) : unwrapped;
    const repairs = parser!
      .takeRepairs()
      .map((repair) => unwrap(repair)[0] ?? { ...repair, path: '' });
    if (patches.length || repairs.length) write(patches, repairs);
  }

  return {
    push(chunk) {
      if (cut !== undefined) return;
      if (!parser) {
        const wrapped = watch ? watch.push(chunk) : false;
        if (wrapped === undefined) return;
        parser = open(wrapped);
        chunk = watch?.held ?? chunk;
      }
      send(parser.push(chunk));
    },
    end(finished) {
      if (!parser) send((parser = open(watch?.end() ?? false)).push(watch?.held ?? ''));
      if (cut === undefined) {
        const { patches, value, issues, truncated } = parser.end();
        // The parser cannot know that a bare `12` was cut short.
        if (finished || isContainer(value)) send(patches);
        if (cut === undefined) {
          return {
            value: prefix ? childOf(value, wrapper!) : value,
            issues: issues.flatMap(unwrap),
            truncated,
            closed: !truncated && isContainer(value),
          };
        }
      }
      return { value: cut, issues: [], truncated: false, closed: true };
    },
  };
}
