import type { Json } from '../../json';
import type { PatchLimits } from '../../patch/limits';
import type { Schema } from '../../schema/schema';

export type StreamFormat =
  'fieldstream' | 'langdiff' | 'json-lines' | 'ag-ui' | 'objectweaver' | 'ui-message' | 'snapshots';

export interface FormatOptions {
  /** Whose format the body is in. By default it is detected. */
  format?: StreamFormat;
  /** Mends patches that miss their target, such as a `replace` of a missing key, and reports each. */
  lenient?: boolean;
  /** The value that the first patch applies to. */
  initialValue?: Json;
  /** In a stream with tool calls: read the input of the first good call of this tool. */
  tool?: string;
  /** In a UI message stream: read the data part of this name, such as `dish` for `data-dish`. */
  dataPart?: string;
}

export interface ReadOptions extends FormatOptions {
  /** Says what to hold back in a tool's input or a snapshot, so that half an enum never shows. */
  schema?: Schema;
  limits?: PatchLimits;
  /** Passes a model's reasoning and tool names on as `activity`. The hooks always get them. */
  sendActivity?: boolean;
}

/** What the clients of OpenAI, Anthropic, Gemini and Ollama, and the AI SDK, yield. */
export type ProviderChunk =
  | { choices: unknown }
  | { type: string; patches?: undefined; meta?: undefined }
  | { candidates?: unknown; promptFeedback?: unknown }
  | { model: string; done: boolean };
