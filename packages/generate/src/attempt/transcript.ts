import type { LanguageModel, ModelMessage, StepResult, StopCondition, ToolSet } from 'ai';
import type { Plan } from '../request/plan';
import type { Model, StreamTextOptions } from '../request/sdk';
import { runOnce } from './once';

/**
 * The conversation of one call, which outlives its attempts. Each goes on from the last step that
 * was finished, with its tools' results, and `stopWhen` and `prepareStep` count the steps of all.
 */
export interface Transcript {
  /** What the next attempt starts from. */
  messages(): ModelMessage[];
  /** Sets the messages that tell the model what was wrong, in place of any earlier ones. */
  correct(messages: ModelMessage[]): void;
  /** The options for an attempt. Whichever model takes a step is passed through `watch`. */
  resume(model: Model, watch: (model: LanguageModel) => Model): StreamTextOptions;
}

export function createTranscript(
  { messages: opening, settings }: Plan,
  warn: (message: string, model: Model) => void,
): Transcript {
  const { tools, stopWhen, prepareStep } = settings;
  const toolsForAttempt = tools && runOnce(tools);
  let messages = opening;
  let correction: ModelMessage[] = [];
  let finished: StepResult<ToolSet>[] = [];

  const next = () => [...messages, ...correction];
  return {
    messages: next,
    correct(given) {
      correction = given;
    },
    resume(model, watch) {
      const earlier = finished;
      const start = next();
      const countingAll =
        (condition: StopCondition<ToolSet>): StopCondition<ToolSet> =>
        (state) =>
          condition({ ...state, steps: [...earlier, ...state.steps] });
      return {
        ...settings,
        model: watch(model),
        messages: start,
        tools: toolsForAttempt?.((message) => warn(message, model)),
        stopWhen: stopWhen && [stopWhen].flat().map(countingAll),
        async prepareStep(step) {
          const steps = [...earlier, ...step.steps];
          // Before the first step too, if the prompt approved a tool call that has now been made.
          if (step.steps.length > 0 || step.messages.length > start.length) {
            [messages, correction, finished] = [step.messages, [], steps];
          }
          const own = await prepareStep?.({ ...step, model, steps, stepNumber: steps.length });
          return own?.model ? { ...own, model: watch(own.model) } : own;
        },
      };
    },
  };
}
