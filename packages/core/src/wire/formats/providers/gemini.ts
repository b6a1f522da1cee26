import { childOf, isObject, type Json } from '../../../json';
import { provider } from '../answer/reply';
import { listOf, textOf, type Format } from '../format';
import { PartialArgs } from './partial-args';

function matches(chunk: Json): boolean {
  const candidate = listOf(chunk, 'candidates')[0];
  const content = childOf(candidate, 'content');
  return (
    listOf(content, 'parts').some(isObject) ||
    textOf(content, 'role') === 'model' ||
    /^[A-Z_]+$/.test(textOf(candidate, 'finishReason')) ||
    isObject(childOf(chunk, 'promptFeedback')) ||
    isObject(childOf(chunk, 'usageMetadata'))
  );
}

/** Gemini's `streamGenerateContent`, from Google AI or Vertex. */
export const gemini: Format = provider(matches, (reply) => {
  let calls = 0;
  let partial: PartialArgs | undefined;

  async function readCall(call: Json): Promise<void> {
    const name = textOf(call, 'name');
    const continues = !!childOf(call, 'willContinue');
    const args = childOf(call, 'args');
    if (name) {
      reply.call(`${++calls}`, name);
      partial = args === undefined ? new PartialArgs() : undefined;
    }
    const id = `${calls}`;
    if (!partial) return args === undefined ? undefined : reply.input(id, args);
    for (const arg of listOf(call, 'partialArgs')) await reply.input(id, partial.write(arg));
    if (continues) return;
    await reply.input(id, partial.end());
    partial = undefined;
  }

  return async (chunk) => {
    const blocked = textOf(childOf(chunk, 'promptFeedback'), 'blockReason');
    if (blocked) reply.refusal(`The prompt was blocked: ${blocked}`);
    const candidate = listOf(chunk, 'candidates').find((it) => !childOf(it, 'index'));
    for (const part of listOf(childOf(candidate, 'content'), 'parts')) {
      const call = childOf(part, 'functionCall');
      if (call) await readCall(call);
      else if (childOf(part, 'thought')) reply.reasoning(textOf(part, 'text'));
      else if (childOf(part, 'executableCode')) reply.providerCall('', 'code_execution');
      else if (childOf(part, 'codeExecutionResult')) reply.providerResult();
      else await reply.text(textOf(part, 'text'));
    }
    reply.stop(textOf(candidate, 'finishReason'));
  };
});
