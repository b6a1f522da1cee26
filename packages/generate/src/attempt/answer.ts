import {
  childOf,
  createAnswerParser,
  isContainer,
  joinPointer,
  type AnswerParser,
  type Issue,
  type Json,
  type ParserLimits,
  type Patch,
  type Repair,
} from '@fieldstream/core';
import { assemble, wrap, type FlatSchema } from '../schema/flat';
import { watchWrapper } from './wrapper';

/** The options that are passed on to the parser. */
export interface Parsing {
  limits?: ParserLimits;
  /** Makes an issue of each repair that drops something that the model wrote. */
  lossless?: boolean;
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
  /** Its issues only say that the value does not fit the JSON Schema. */
  onlyMisfits?: boolean;
  truncated: boolean;
  /** True if the text itself shows where the value ends. `12` could be the start of `123`. */
  closed: boolean;
}

export interface Answer {
  push(text: string): void;
  /** `finished`: the model was not cut off, though a stop sequence may have ended its text. */
  end(finished: boolean, mayBeStopped?: boolean): Answered;
}

/** Parses one answer, and takes the wrapper off. A model that leaves it out is understood too. */
export function createAnswer({
  schema,
  wrapper,
  stops = [],
  limits,
  lossless,
  write,
}: AnswerOptions): Answer {
  const longestStop = Math.max(0, ...stops.map((stop) => stop.length));
  const watch = wrapper === undefined ? undefined : watchWrapper(schema, wrapper);
  let parser: AnswerParser | undefined;
  let prefix = '';
  /** The root string so far, kept only to look for a stop sequence. */
  let text = '';
  let tail = '';
  let cut: string | undefined;

  function open(wrapped: boolean): AnswerParser {
    if (wrapped) prefix = joinPointer('', wrapper!);
    const json = assemble(wrapped ? wrap(schema, wrapper!) : schema);
    return createAnswerParser({
      schema: Object.keys(json).length ? json : undefined,
      limits,
      lossless,
    });
  }

  function unwrap<T extends { path: string }>(item: T): T[] {
    const inside = item.path === prefix || item.path.startsWith(`${prefix}/`);
    return inside ? [{ ...item, path: item.path.slice(prefix.length) }] : [];
  }

  /** A repair or an issue beside the wrapper is still about the answer. */
  const unwrapNote = <T extends { path: string }>(note: T): T =>
    unwrap(note)[0] ?? { ...note, path: '' };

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
    const repairs = parser!.takeRepairs().map(unwrapNote);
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
    end(finished, mayBeStopped = false) {
      if (!parser) send((parser = open(watch?.end() ?? false)).push(watch?.held ?? ''));
      if (cut === undefined) {
        const { patches, value, issues, firm, truncated } = parser.end(finished && !mayBeStopped);
        // The parser cannot know that a bare `12` was cut short.
        if (finished || isContainer(value)) send(patches);
        if (cut === undefined) {
          return {
            value: prefix ? childOf(value, wrapper!) : value,
            issues: issues.map(unwrapNote),
            onlyMisfits: !firm,
            truncated,
            closed: !truncated && isContainer(value),
          };
        }
      }
      return { value: cut, issues: [], truncated: false, closed: true };
    },
  };
}
