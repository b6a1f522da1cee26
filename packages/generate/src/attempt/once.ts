import { equalJson, type Json } from '@fieldstream/core';
import type { Tool, ToolSet } from 'ai';
import { mapValues } from '../schema/flat';

interface Execution {
  tool: Tool;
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

/**
 * Gives the tools for each attempt. A call that an earlier attempt made, to the same tool with the
 * same input, gets that call's result and does not run again.
 */
export function runOnce(tools: ToolSet): () => ToolSet {
  const made: Execution[] = [];

  return () => {
    const earlier = [...made];
    const guard =
      (tool: Tool): Tool['execute'] =>
      (given, context) => {
        const input = toJson(given);
        const index = earlier.findIndex(
          (each) => each.tool === tool && equalJson(each.input, input),
        );
        if (index >= 0) return earlier.splice(index, 1)[0]!.replay();

        const execution: Execution = { tool, input, replay: interrupted };
        made.push(execution);
        const output: unknown = tool.execute!(given, context);
        if (isAsyncIterable(output)) return keepLast(output, execution);
        execution.replay = () => output;
        return output;
      };
    return mapValues(tools, (tool) =>
      tool.execute ? { ...tool, execute: guard(tool) } : tool,
    ) as ToolSet;
  };
}
