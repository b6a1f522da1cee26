import type { Issue } from '../error';
import type { Patch } from '../patch/patch';
import type { Repair } from '../stream';
import { Builder } from './align/builder';
import { Display } from './align/display';
import { HELD, notesOf } from './align/fit';
import { Preview } from './align/preview';
import type { Interpret } from './align/scalars';
import { createDecoder, type Decode } from './bytes';
import type { Findings, Verdict } from './findings';
import { guidanceOf } from './guidance';
import { resolveLimits, type ParseOptions, type ParseResult, type ParserLimits } from './options';
import { RAW_BACKSLASH } from './syntax/escapes';
import { prose } from './syntax/prose';
import { Scanner } from './syntax/scanner';
import { afterColon, afterValue, beforeColon, beforeMember } from './syntax/structure';

const STATES = { prose, beforeMember, beforeColon, afterColon, afterValue };

/** A long chunk is read in blocks, so that putting text back never copies much. */
const BLOCK = 8192;

/**
 * The part of the parser that streams: text goes to the scanner, and on to the builder.
 * Unless that finds one sound value and nothing else, the review has the last word.
 */
export class FirstLook {
  interpret: Interpret | undefined;
  /** It has held a value back. */
  held = false;
  readonly limits: Required<ParserLimits>;
  readonly #display = new Display();
  readonly #preview: Preview;
  readonly #scanner: Scanner;
  readonly #options: ParseOptions;
  #decode: Decode | undefined;
  #size = 0;
  #undecodable: string | undefined;
  /** Not all the issues are about fitting the schema, so the schema cannot overrule them. */
  firm = false;

  /** Until `interpret` is set, a value that needs it is held back for the review. */
  constructor(options: ParseOptions) {
    const root = guidanceOf(options.schema);
    const interpret: Interpret = (text, node, branch) => {
      if (this.interpret) return this.interpret(text, node, branch);
      this.held = true;
      return HELD;
    };
    const builder = new Builder(root, this.#display, interpret, (answer) =>
      this.#preview.end(answer, !this.#scanner.mended && !this.held),
    );
    this.limits = resolveLimits(options.limits);
    this.#preview = new Preview(root, this.#display);
    this.#scanner = new Scanner(STATES, builder, this.#preview, this.limits, !!options.strict);
    this.#options = options;
  }

  write(chunk: string | Uint8Array): void {
    if (typeof chunk !== 'string') {
      if (!ArrayBuffer.isView(chunk)) {
        throw new TypeError('A chunk must be a string or a Uint8Array.');
      }
      this.#decode ??= createDecoder(this.#options.charset, (name) => (this.#undecodable = name));
      chunk = this.#decode(chunk);
    }
    const s = this.#scanner;
    const room = s.limits.size - this.#size;
    this.#size += chunk.length;
    if (chunk.length <= BLOCK && chunk.length <= room) return s.feed(chunk);
    for (let at = 0; at < Math.min(room, chunk.length); at += BLOCK) {
      s.feed(chunk.slice(at, Math.min(at + BLOCK, room)));
    }
    if (chunk.length > room) s.exceed('size');
  }

  /** Ends the text. `finished`: the provider said that the model ended by itself. */
  close(finished: boolean): Findings {
    const s = this.#scanner;
    if (this.#decode) this.write(this.#decode());
    s.ended = true;
    s.feed('');
    s.token?.cut(s);
    s.abandon();

    const { schema, strict, lossless } = this.#options;
    const { slot, leader, count } = this.#preview;
    const hidesBackslash =
      !!schema && !strict && s.readControlEscape && RAW_BACKSLASH.test(s.source.read());
    return {
      source: s.source,
      root: slot.node,
      answer: leader,
      values: count,
      shown: slot.shown,
      around: s.around,
      sound: count === 1 && !s.mended && !this.held && !hidesBackslash,
      limits: s.limits,
      undecodable: this.#undecodable,
      finished,
      strict,
      lossless,
    };
  }

  /** Brings the display in line with the verdict. */
  conclude(verdict: Verdict): ParseResult {
    const { slot, leader, done } = this.#preview;
    const { value, issues, repairs, truncated, replace } = verdict;
    const display = this.#display;
    if (replace) display.put(slot, verdict.fit.value);
    for (const { path, message } of issues) if (path) display.done(path, message);
    const rootIssue = issues.find(({ path }) => !path)?.message;
    const isDone = done && verdict.fit === leader?.fit && !rootIssue;
    if (!truncated && !isDone) display.done('', rootIssue);
    for (const repair of repairs) display.report(repair);
    this.firm = verdict.firm;
    return { value, repairs, issues, truncated };
  }

  /**
   * Takes the outcome of the final validation: its issues, except where the field has one already,
   * or none if it passed. A schema that takes a value which seemed not to fit it is right.
   */
  addIssues(result: ParseResult, found: Issue[] | undefined): void {
    const { issues } = result;
    if (!found && issues.length && !this.firm) {
      issues.length = 0;
      this.#display.put(this.#preview.slot, result.value);
      this.#display.done('');
    }
    const known = new Set(issues.map(({ path }) => path));
    for (const issue of found ?? []) {
      if (known.has(issue.path)) continue;
      issues.push(issue);
      this.#display.done(issue.path, issue.message);
    }
  }

  takePatches(): Patch[] {
    return this.#display.take();
  }

  takeRepairs(): Repair[] {
    return this.#display.repairs.splice(0);
  }
}

/** The verdict on a text that is one whole, fitting value, of which nothing was dropped. */
export function plainVerdict({
  answer,
  sound,
  around,
  undecodable,
}: Findings): Verdict | undefined {
  if (!answer || !sound || undecodable) return undefined;
  const { fit, cut } = answer;
  if (cut || fit.bad || fit.missing || fit.value === undefined) return undefined;
  const { repairs } = notesOf(fit, '');
  // A wrapper's key may have said something too.
  if (repairs.some(({ kind, lossy }) => lossy || kind === 'wrapper-key')) return undefined;
  repairs.unshift(...[...around].map((kind) => ({ kind, path: '' })));
  return {
    fit,
    value: fit.value,
    repairs,
    issues: [],
    truncated: false,
    firm: false,
    replace: false,
  };
}
