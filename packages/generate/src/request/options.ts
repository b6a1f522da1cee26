import { quote, type Schema } from '@fieldstream/core';
import type { LanguageModel, ModelMessage } from 'ai';
import { sdkMajor, type StreamTextOptions } from './sdk';

/**
 * How the model is told what to write: the provider's constrained output, a forced tool call,
 * JSON mode, or instructions alone.
 */
export type Mode = 'schema' | 'tool' | 'json' | 'prompt';

/** Text, AI SDK messages, or a function that places the output format itself. */
export type Prompt = string | ModelMessage[] | ((format: string) => string | ModelMessage[]);

/** Options of `streamText` whose job is done here, and what to use for each. */
const REPLACED = {
  abortSignal: 'signal',
  maxRetries: 'retry',
  streamRetries: 'retry',
  messages: 'prompt',
  output: 'schema',
  experimental_output: 'schema',
  maxTokens: 'maxOutputTokens',
  maxSteps: 'stopWhen',
} as const;

/** The options of the installed `streamText` that are passed on, such as `temperature` and `tools`. */
export type SdkOptions = Partial<
  Omit<
    StreamTextOptions,
    keyof typeof REPLACED | 'model' | 'prompt' | 'system' | 'timeout' | '_internal'
  >
>;

/** What decides the request. The AI SDK's options keep their names. */
export interface RequestOptions<Output = unknown> extends SdkOptions {
  model: LanguageModel;
  /** Without one, any JSON is accepted. */
  schema?: Schema<unknown, Output>;
  prompt: Prompt;
  system?: string;
  /** The default is `schema`, or `json` where there is no JSON Schema to send. */
  mode?: Mode;
}

/** What each major added to `streamText`. It drops any other option in silence. */
const ADDED_IN: Record<number, string> = {
  5: `maxOutputTokens temperature topP topK presencePenalty frequencyPenalty stopSequences seed
    headers providerOptions system allowSystemInMessages includeRawChunks
    tools toolChoice activeTools stopWhen prepareStep onChunk onError onAbort onStepFinish onFinish`,
  7: `reasoning instructions telemetry include runtimeContext toolsContext toolApproval toolOrder
    toolCallConcurrency repairToolCall onStart onEnd onWarning onStepStart onStepEnd onStepError
    onLanguageModelCallStart onLanguageModelCallEnd onToolExecutionStart onToolExecutionEnd`,
};

const FIRST_MAJOR = new Map(
  Object.entries(ADDED_IN).flatMap(([major, names]) =>
    names.split(/\s+/).map((name) => [name, Number(major)] as const),
  ),
);

const firstMajor = (name: string) => (name.startsWith('experimental_') ? 5 : FIRST_MAJOR.get(name));

/** Throws a TypeError unless the installed `streamText` would heed an option of this name. */
export function checkSdkOption(name: string): void {
  if (Object.hasOwn(REPLACED, name)) {
    throw new TypeError(`Use ${REPLACED[name as keyof typeof REPLACED]} in place of ${name}.`);
  }
  const needed = firstMajor(name);
  if (!needed) {
    const remedy = "A provider's own settings go in providerOptions.";
    throw new TypeError(`${quote(name)} is not an option of ours or of streamText. ${remedy}`);
  }
  if (needed > sdkMajor()) {
    throw new TypeError(
      `The option ${name} needs ai ${needed}, and ai ${sdkMajor()} is installed.`,
    );
  }
}

export const sdkOptionsOf = (options: RequestOptions): SdkOptions =>
  Object.fromEntries(
    Object.entries(options).filter(([name, value]) => value !== undefined && firstMajor(name)),
  );
