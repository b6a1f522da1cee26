import { quote, StreamError } from '../../error';
import { childOf, type Json } from '../../json';
import { agUi } from './ag-ui';
import { wrapsText } from './event-text';
import { namesAll, suits } from './expected';
import { textOf, type Format, type FormatContext } from './format';
import { objectWeaver } from './objectweaver';
import { jsonLines, langDiff } from './patch-lists';
import { anthropic } from './providers/anthropic';
import { gemini } from './providers/gemini';
import { ollama } from './providers/ollama';
import { openAiChat } from './providers/openai-chat';
import { openAiResponses } from './providers/openai-responses';
import { baml, snapshots } from './snapshots';
import { opensUiMessage, uiMessage } from './ui-message';
import type { Message } from './values';

const NAMED: Record<string, Format> = {
  langdiff: langDiff,
  'json-lines': jsonLines,
  'ag-ui': agUi,
  objectweaver: objectWeaver,
  'ui-message': uiMessage,
  snapshots,
};

/** No answer is likely to look like a message of these. */
const UNMISTAKABLE = [openAiChat, openAiResponses, anthropic, gemini, ollama, baml];
const PATCH_FORMATS = [langDiff, jsonLines, agUi, objectWeaver, uiMessage];

export function checkFormatName(name: string | undefined): void {
  if (!name || Object.hasOwn(NAMED, name)) return;
  const known = ['fieldstream', ...Object.keys(NAMED)].join(', ');
  throw new StreamError('bad-patch', `There is no format ${quote(name)}. Use one of ${known}.`);
}

/** The format that a body's first message shows, or is said to be in. */
export function detect(message: Message, { options, text }: FormatContext): Format | undefined {
  const { json = null, event } = message;
  if (options.format) {
    const named = NAMED[options.format]!;
    if (named === snapshots && baml.matches(json) && !namesAll(options.schema, json)) return baml;
    return named.matches(json) ? named : undefined;
  }
  // Chunk objects have no text, and an event that was never closed may be of our own format.
  const mayBeValue = !!message.text && !message.cut && suits(options.schema, json);
  if (mayBeValue && namesAll(options.schema, json)) return snapshots;
  const format =
    UNMISTAKABLE.find(({ matches }) => matches(json)) ??
    (text ? agentFormat(json) : patchFormat(json, event));
  if (format || (text && event && wrapsText(json, options.schema))) return format;
  return mayBeValue ? snapshots : undefined;
}

/** Where an answer is expected, only the event that opens an agent's stream is taken for one. */
function agentFormat(json: Json): Format | undefined {
  if (textOf(json, 'type') === 'RUN_STARTED' && childOf(json, 'runId')) return agUi;
  return opensUiMessage(json) ? uiMessage : undefined;
}

function patchFormat(json: Json, event: string | undefined): Format | undefined {
  // Bare patches look alike in two formats, which differ in their framing.
  if (!event && jsonLines.matches(json)) return jsonLines;
  return PATCH_FORMATS.find(({ matches }) => matches(json));
}
