// The keys of an answer that is shaped like its schema, or like a call of a tool.

const SCHEMA_KEY =
  /^(?:type|title|description|required|additionalProperties|\$schema|enum|format)$/;
const CALL_KEY =
  /^(?:id|index|role|content|thought|action|tool|(?:tool_?|function_|recipient_)?name|\w*(?:call|use)_?id)$/i;
const SCHEMA_HOLDER = /^(?:properties|value|items?)$/;
const CALL_HOLDER =
  /^(?:arguments|args|param(?:eter)?s|(?:\w+_)?input|function(?:_call)?|tool_calls)$/;

export const holdsArguments = (key: string): boolean => CALL_HOLDER.test(key);

export const holdsAnswer = (key: string): boolean => SCHEMA_HOLDER.test(key) || holdsArguments(key);

/** It stands beside the key that holds the answer. */
export const labelsAnswer = (key: string): boolean => SCHEMA_KEY.test(key) || CALL_KEY.test(key);
