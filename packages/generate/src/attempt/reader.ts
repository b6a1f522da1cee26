import { childOf } from '@fieldstream/core';
import type { TextStreamPart, ToolSet } from 'ai';
import { describeWarning } from '../request/warnings';
import { createAnswer, type Answer, type AnswerOptions } from './answer';

/** Hears what the model does before it answers. */
export interface Activity {
  /** A passage of reasoning begins. */
  think(): { add(text: string): void; end(): void };
  /** A tool is called. Gives the function that says that it is done. */
  use(tool: string): () => void;
}

export interface ReaderOptions extends AnswerOptions {
  activity?: Activity;
  onToken(): void;
  onWarning(message: string): void;
}

/** Picks the answer out of what `streamText` gives: not reasoning, commentary or a tool's input. */
export class Reader {
  /** What the model wrote as its answer. */
  text = '';
  answer: Answer;
  /** In this step, the model has called one of the caller's tools. Its text is then only talk. */
  calledTool = false;
  /** The tools that the provider ran itself in this step. */
  readonly ranAtProvider: Set<string> = new Set();
  readonly #options: ReaderOptions;
  /** The phases that this step's texts have, by id. OpenAI marks commentary with one. */
  readonly #phases = new Map<string, unknown>();
  #hasFinal = false;
  /** The text so far led up to something else, so further text starts afresh. */
  #superseded = false;
  #shown = false;
  #thought: ReturnType<Activity['think']> | undefined;
  readonly #running = new Map<string, (() => void) | undefined>();

  constructor(options: ReaderOptions) {
    const write: AnswerOptions['write'] = (patches, repairs) => {
      this.#shown ||= patches.length > 0;
      options.write(patches, repairs);
    };
    this.#options = { ...options, write };
    this.answer = createAnswer(this.#options);
  }

  read(part: TextStreamPart<ToolSet>): void {
    switch (part.type) {
      case 'start-step':
        this.#startStep();
        return part.warnings.map(describeWarning).forEach(this.#options.onWarning);
      case 'reasoning-delta':
        return this.#think(part.text);
      case 'reasoning-end':
        return this.#endThought();
      case 'text-start':
      case 'text-end':
        return this.#notePhase(part.id, part.providerMetadata);
      case 'text-delta':
        if (this.#isAnswer(part.id)) this.take(part.text);
        return;
      case 'tool-input-start':
        return this.#startTool(part.id, part);
      case 'tool-call':
        return this.#startTool(part.toolCallId, part);
      case 'tool-result':
        if (!part.preliminary) this.#running.get(part.toolCallId)?.();
        return;
      case 'tool-error':
        return this.#running.get(part.toolCallId)?.();
    }
  }

  take(text: string): void {
    if (!text || (this.#superseded && !text.trim())) return;
    if (this.#superseded) this.#restart();
    this.#endThought();
    this.#options.onToken();
    this.text += text;
    this.answer.push(text);
  }

  /** Ends what is still shown as going on. */
  close(): void {
    this.#endThought();
    for (const finish of this.#running.values()) finish?.();
    this.#running.clear();
  }

  #startStep(): void {
    this.close();
    this.#restart();
    this.#phases.clear();
    this.ranAtProvider.clear();
    this.calledTool = false;
    this.#hasFinal = false;
  }

  /** Takes back what was read as the answer and turned out to be talk. */
  #restart(): void {
    if (this.#shown) this.#options.write([{ op: 'remove', path: '' }], []);
    this.#shown = false;
    this.#superseded = false;
    if (this.text) this.answer = createAnswer(this.#options);
    this.text = '';
  }

  #isAnswer(id: string): boolean {
    const phase = this.#phases.get(id);
    return !this.calledTool && (this.#hasFinal ? phase === 'final_answer' : phase !== 'commentary');
  }

  #notePhase(id: string, metadata: object = {}): void {
    const phase = Object.values(metadata)
      .map((each) => childOf(each, 'phase'))
      .find(Boolean);
    const isStart = !this.#phases.has(id);
    // A phase that is told only at the end: the text has been read as the answer by then.
    if (!isStart && phase === 'commentary' && this.#isAnswer(id)) this.#restart();
    if (isStart) this.#phases.set(id, phase);
    if (isStart && phase === 'final_answer' && !this.#hasFinal) {
      this.#hasFinal = true;
      this.#superseded = true;
    }
  }

  #think(text: string): void {
    if (!text) return;
    this.#options.onToken();
    this.#thought ??= this.#options.activity?.think();
    this.#thought?.add(text);
  }

  #endThought(): void {
    this.#thought?.end();
    this.#thought = undefined;
  }

  #startTool(id: string, call: { toolName: string; providerExecuted?: boolean }): void {
    if (this.#running.has(id)) return;
    this.#endThought();
    this.#options.onToken();
    if (call.providerExecuted) {
      this.ranAtProvider.add(call.toolName);
      this.#superseded = true;
    } else {
      this.calledTool = true;
      this.#restart();
    }
    this.#running.set(id, this.#options.activity?.use(call.toolName));
  }
}
