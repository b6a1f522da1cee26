import {
  capture,
  diff,
  equalJson,
  Follower,
  isPromise,
  issuePatches,
  mergeChange,
  toJsonSchema,
  toStreamError,
  type Json,
  type Patch,
  type Schema,
} from '@fieldstream/core';
import { freeze } from 'immer';
import type { Engine, Outcome } from '../store/engine';
import { createStreamStore } from '../create-store';
import { engineOf, type StreamStore } from '../stream-store';
import { isSameReport, reportOf, type FieldsOptions, type Report } from './options';
import { outcomeOf } from './outcome';

const describe = (schema: Schema) => toJsonSchema(schema) as Json | undefined;

/** Keeps a store in step with a value that somebody else is writing. It commits synchronously. */
export class Feed {
  // The value is in memory already, and may be rewritten for as long as the page lives.
  readonly store: StreamStore = createStreamStore({
    throttle: () => {},
    limits: { size: Infinity },
  });
  readonly #engine: Engine = engineOf(this.store);
  #follower = new Follower();
  /** What the last update was given, and what it made of that. They differ after a cycle. */
  #given: { source: unknown; report: Report } | undefined;
  #report: Report | undefined;
  /** The schema has turned out to be a new but equal object on each render. */
  #hasInlineSchema = false;
  /** The store's value as we left it. Any other holds an edit by the reader. */
  #unedited: unknown;
  /** The validation that is being waited for. */
  #validating: PromiseLike<Outcome> | undefined;

  constructor(source: unknown, options: FieldsOptions) {
    this.update(source, options);
    this.#engine.pinInitial();
  }

  /** Takes the value as it is now. That costs next to nothing if it has ended and is the same. */
  update(source: unknown, options: FieldsOptions): void {
    let report = reportOf(options);
    const isStreaming = report.status === 'streaming';
    const hasNewSchema = this.#takeSchema(options.schema, isStreaming);
    const isGivenAgain =
      source === this.#given?.source && isSameReport(this.#given?.report, report);
    // While it streams, the same object may have been changed in place.
    if (isGivenAgain && !isStreaming && !hasNewSchema) return;
    this.#given = { source, report };

    let value: Json | undefined;
    try {
      value = capture(source, this.#follower.value);
    } catch (cause) {
      report = { status: 'error', error: toStreamError(cause, 'invalid') };
    }
    if (value === undefined && !this.#startsOver(report)) value = this.#follower.value;
    const isSame = value === this.#follower.value && isSameReport(this.#report, report);
    if (isSame && (isStreaming || !hasNewSchema)) return;

    const wasStreaming = this.#report?.status === 'streaming';
    this.#report = report;
    this.#validating = undefined;
    if (value === undefined) this.#showNothing(report);
    else this.#show(value, report, wasStreaming);
  }

  /** True if the schema differs from the last one in more than identity. */
  #takeSchema(schema: Schema | undefined, isStreaming: boolean): boolean {
    const known = this.#follower.schema;
    if (schema !== this.#engine.options.schema) {
      this.#engine.options = { ...this.#engine.options, schema };
    }
    // Describing a schema costs more than following a snapshot.
    if (schema === known || (this.#hasInlineSchema && isStreaming)) return false;
    this.#hasInlineSchema = !!schema && !!known && equalJson(describe(schema), describe(known));
    this.#follower.schema = schema;
    if (this.#hasInlineSchema) return false;
    for (const listener of this.#engine.onSchemaChange) listener();
    return true;
  }

  /**
   * Whether a missing value takes away the one on screen. Within a stream it does not: the AI SDK
   * has no partial for a text that ends in `[-`, and drops the input of a tool call that failed.
   */
  #startsOver({ status }: Report): boolean {
    return status === 'complete' || (status === 'streaming' && this.#report?.status !== status);
  }

  #showNothing(report: Report): void {
    this.#follower = new Follower(this.#follower.schema);
    this.#unedited = undefined;
    if (report.status === 'complete') return this.#engine.clear();
    this.#engine.begin();
    this.#publish([], report.status === 'streaming' ? undefined : (report as Outcome));
  }

  #show(value: Json, report: Report, wasStreaming: boolean): void {
    const follower = this.#follower;
    const before = follower.shown;
    let patches: Patch[];
    if (report.status === 'complete') patches = follower.finish(value);
    else patches = (wasStreaming ? [] : follower.reopen()).concat(follower.update(value));

    const onScreen = this.store.getState().value as Json | undefined;
    const isEdited = onScreen !== this.#unedited;
    const next = isEdited ? mergeChange(before, follower.shown, onScreen) : follower.shown;
    if (isEdited && next !== undefined) {
      patches = diff(onScreen, next).concat(patches.filter(({ op }) => op === 'done'));
    }

    if (!wasStreaming) this.#engine.reopen();
    if (report.status === 'complete') this.#complete(next as Json, patches);
    else this.#publish(patches, report.status === 'streaming' ? undefined : (report as Outcome));
    if (!isEdited) this.#unedited = this.store.getState().value;
  }

  #complete(value: Json, patches: Patch[]): void {
    // Frozen, because the result may share objects with what the next snapshot is compared to.
    const outcome = outcomeOf(this.#engine.options.schema, freeze(value, true));
    if (!isPromise(outcome)) return this.#publish(patches, outcome);

    this.#validating = outcome;
    this.#publish(patches, undefined);
    const validated = this.store.getState().value;
    void outcome.then((late) => {
      if (this.#validating !== outcome) return;
      const now = this.store.getState().value as Json;
      if (now === validated) this.#publish([], late);
      else this.#complete(now, []);
    });
  }

  /** Commits the patches, and with an outcome ends the stream in the same step. */
  #publish(patches: Patch[], outcome: Outcome | undefined): void {
    const issues = issuePatches(outcome?.error?.issues ?? []);
    // The reader's edits are merged by value here, since a source may take them over.
    this.#engine.rebase = undefined;
    this.#engine.push({ type: 'patch', patches: patches.concat(issues) });
    if (outcome) this.#engine.settle(outcome);
    else this.#engine.commit();
  }
}
