import type { Issue } from '../error';
import type { Patch } from '../patch/patch';
import { toJsonSchema } from '../schema/json-schema';
import { Shape } from '../schema/shape';
import type { Repair } from '../stream';
import { Builder } from './align/builder';
import { createDecoder, type Decode } from './bytes';
import { resolveLimits, type ParseOptions, type ParseResult } from './options';
import { closeAll } from './syntax/brackets';
import { prose } from './syntax/prose';
import { Scanner } from './syntax/scanner';

/** A long chunk is read in blocks, so that putting text back never copies much. */
const BLOCK = 8192;

/** The parser without its final validation: bytes go to the scanner, and on to the builder. */
export class Reader {
  readonly #scanner: Scanner;
  readonly #charset: string | undefined;
  #decode: Decode | undefined;
  #size = 0;

  constructor({ schema, strict = false, limits, charset }: ParseOptions) {
    const builder = new Builder(Shape.of(toJsonSchema(schema)));
    this.#scanner = new Scanner(prose, builder, resolveLimits(limits), strict);
    this.#charset = charset;
  }

  write(chunk: string | Uint8Array): void {
    if (typeof chunk !== 'string') {
      if (!ArrayBuffer.isView(chunk)) {
        throw new TypeError('A chunk must be a string or a Uint8Array.');
      }
      chunk = (this.#decode ??= createDecoder(this.#charset))(chunk);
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

  /** `finished`: the provider said that the model ended by itself, so nothing was cut off. */
  end(finished = false): ParseResult {
    const s = this.#scanner;
    if (this.#decode) this.write(this.#decode());
    s.ended = true;
    s.feed('');
    if (finished) s.token?.finishAtEnd(s);
    s.token?.cut(s);
    // A string that lacked its quote has put back the closers.
    s.token = undefined;
    s.feed('');
    if (finished && !s.comma) closeAll(s);
    while (s.closers.pop()) s.out.close(true);
    return s.out.answers.result(
      String(s.source ?? '')
        .slice(s.answerAt)
        .trim(),
    );
  }

  /** `end`, for a caller that can wait: what only a damaged text needs is loaded on demand. */
  async finish(): Promise<ParseResult> {
    return this.end();
  }

  /** Adds the issues of the final validation, except where the field has one already. */
  addIssues({ issues }: ParseResult, found: Issue[] = []): void {
    const known = new Set(issues.map(({ path }) => path));
    for (const issue of found) {
      if (known.has(issue.path)) continue;
      issues.push(issue);
      this.#scanner.out.display.done(issue.path, issue.message);
    }
  }

  takePatches(): Patch[] {
    return this.#scanner.out.display.take();
  }

  takeRepairs(): Repair[] {
    return this.#scanner.out.display.repairs.splice(0);
  }
}
