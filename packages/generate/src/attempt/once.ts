import { equalJson, quote, type Json } from '@fieldstream/core';
import type { ModelMessage, Tool, ToolSet } from 'ai';

interface Execution {
  name: string;
  /** The last call that got its result. */
  callId: string;
  input: Json;
  /** Gives the result again, or throws again. */
  replay(): unknown;
}

const toJson = (input: unknown): Json =>
  JSON.parse(
    JSON.stringify([input], (_, value) => (typeof value === 'bigint' ? `${value}` : value)),
  );

const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  Symbol.asyncIterator in Object(value);

function interrupted(): never {
  throw new Error('This call was made before and did not finish. It is not made again.');
}

/** A tool may yield its progress. The last thing that it yields is its result. */
async function* keepLast(progress: AsyncIterable<unknown>, execution: Execution) {
  let last: unknown;
  for await (last of progress) yield last;
  execution.replay = () => last;
}

const holdsResult = (messages: ModelMessage[], { callId }: Execution) =>
  messages.some(
    ({ role, content }) =>
      role === 'tool' && content.some((part) => 'toolCallId' in part && part.toolCallId === callId),
  );

const ranUnseen = (name: string) =>
  `The tool ${quote(name)} runs again, with other input. It ran in an attempt that failed before the model saw its result.`;

/**
 * Gives the tools for each attempt. A call that an earlier attempt made, to the same tool with the
 * same input, gets that call's result and does not run again. One that may only be worded
 * differently cannot be told from a new one, so it runs, with a warning.
 */
export function runOnce(tools: ToolSet): (warn: (message: string) => void) => ToolSet {
  const made: Execution[] = [];

  return (warn) => {
    const earlier = new Set(made);
    const guard =
      (name: string, tool: Tool): Tool['execute'] =>
      (given, context) => {
        const input = toJson(given);
        const { toolCallId: callId, messages } = context;
        const ofTool = [...earlier].filter((each) => each.name === name);
        const same = ofTool.find((each) => equalJson(each.input, input));
        if (same) {
          earlier.delete(same);
          same.callId = callId;
          return same.replay();
        }
        if (ofTool.some((each) => !holdsResult(messages, each))) warn(ranUnseen(name));

        const execution: Execution = { name, callId, input, replay: interrupted };
        made.push(execution);
        const output: unknown = tool.execute!(given, context);
        if (isAsyncIterable(output)) return keepLast(output, execution);
        execution.replay = () => output;
        return output;
      };
    const guarded = Object.entries(tools).map(([name, tool]) => [
      name,
      tool.execute ? { ...tool, execute: guard(name, tool) } : tool,
    ]);
    return Object.fromEntries(guarded);
  };
}
