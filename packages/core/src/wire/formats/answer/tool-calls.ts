import { quote, StreamError } from '../../../error';
import type { Json } from '../../../json';
import { lost } from '../../errors';
import { reported, type FormatContext } from '../format';
import { Draft } from './draft';
import { cutOff, refused, type Ending } from './ending';

interface Call {
  id: string;
  name: string;
  draft: Draft;
  /** The input as the server has checked it. */
  input?: Json;
  /** Why the server turned it down. */
  failure?: StreamError;
  /** Another call of the same tool takes its place. */
  gaveWay?: boolean;
}

/** Follows one call among many: the first of `options.tool`, or the one that corrects it. */
export class ToolCalls {
  readonly #context: FormatContext;
  #call: Call | undefined;
  #atStepStart: Call | undefined;
  /** A whole call of the same tool, in case the one that is followed turns out bad. */
  #spare: { id: string; input: Json } | undefined;

  constructor(context: FormatContext) {
    this.#context = context;
  }

  get hasCall(): boolean {
    return !!this.#call;
  }

  /** Makes a call known. True if it is the one that is followed. */
  offer(id: string, name: string): boolean {
    const call = this.#call;
    const { tool = name } = this.#context.options;
    if (call ? call.gaveWay && call.id !== id && call.name === name : name === tool) {
      this.#call = { id, name, draft: new Draft(this.#context) };
    }
    return this.#call?.id === id;
  }

  /** More of a call's input, as JSON text. */
  async write(id: string, text: string): Promise<void> {
    const call = this.#call;
    if (call?.id === id && call.input === undefined && !call.failure) await call.draft.write(text);
  }

  /** The input of a call that has begun is sent again from its start. */
  restart(id: string): void {
    const call = this.#call;
    if (call?.id === id) this.#call = { id, name: call.name, draft: new Draft(this.#context) };
  }

  /** The whole input. The server's schema may have changed it, for example by filling in defaults. */
  accept(id: string, name: string, input: Json): void {
    if (this.offer(id, name)) {
      Object.assign(this.#call!, { input, failure: undefined, gaveWay: false });
      this.#show(input);
    } else if (name === this.#call?.name) {
      this.#spare ??= { id, input };
    }
  }

  /** The server found the input invalid. That is the outcome, unless the model corrects it. */
  async reject(id: string, name: string, report: Json): Promise<void> {
    if (!this.offer(id, name)) return;
    const call = this.#call!;
    call.failure ??= reported(report, (await call.draft.isCutOff()) ? 'truncated' : 'invalid');
    this.giveWay(id);
  }

  /** The tool failed or was denied. Its input stands, unless the model calls it again. */
  giveWay(id: string): void {
    const [call, spare] = [this.#call, this.#spare];
    if (spare?.id === id) this.#spare = undefined;
    if (call?.id !== id) return;
    call.gaveWay = true;
    this.#spare = undefined;
    if (spare) this.accept(spare.id, call.name, spare.input);
  }

  /** No more of the call will come, so that another may take its place if it is not whole. */
  abandon(): void {
    if (this.#call && this.#call.input === undefined) this.#call.gaveWay = true;
  }

  startStep(): void {
    this.abandon();
    this.#atStepStart = this.#call;
  }

  /** Takes back the calls since `startStep`. */
  retractStep(): void {
    this.#spare = undefined;
    if (this.#call === this.#atStepStart) return;
    this.#call = this.#atStepStart;
    if (this.#call?.input === undefined) this.#context.mirror.reset();
    else this.#show(this.#call.input);
  }

  /** Throws unless the call that was followed has a whole input, and if need be a checked one. */
  async finish(
    ending: Ending,
    { needsAccepting }: { needsAccepting?: boolean } = {},
  ): Promise<void> {
    const call = this.#call;
    if (call?.input !== undefined) return;
    if (ending === 'filter') throw refused();
    if (call?.failure) throw call.failure;
    if (call && needsAccepting) throw cutOff();
    if (call) {
      // A tool without parameters gets no text.
      if (call.draft.isEmpty && ending === 'stop') await call.draft.write('{}');
      return call.draft.finish(ending);
    }
    if (ending !== 'stop') throw ending ? cutOff() : lost();
    const name = quote(this.#context.options.tool ?? '');
    throw new StreamError('no-json', `The model made no call of the tool ${name}.`);
  }

  #show(input: Json): void {
    this.#context.mirror.set(input);
    this.#context.mirror.apply({ op: 'done', path: '' });
  }
}
