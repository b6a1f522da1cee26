import type { ModelRequest } from '../request/request';
import { sdkMajor, type Part } from '../request/sdk';

const ANSWER_ID = 'fieldstream-answer';

/**
 * Turns the tool call that holds the answer into text, so that `streamText` neither checks it nor
 * takes another step for it. Of several such calls, the first is the answer.
 */
export function answerAsText({ call, answerTool }: ModelRequest): (part: Part) => Part[] {
  // With no tool to look things up with, a call under any name can only be meant as the answer.
  const hasOwnTools = call.tools?.some(({ name }) => name !== answerTool);
  const answerCalls = new Set<string>();
  const started = new Set<string>();
  let hasText = false;

  function text(id: string, delta: string): Part[] {
    const [first] = answerCalls;
    if (id !== first || !delta) return [];
    const parts: Part[] = [{ type: 'text-delta', id: ANSWER_ID, delta }];
    if (hasText) return parts;
    hasText = true;
    const providerMetadata = { fieldstream: { phase: 'final_answer' } };
    return [{ type: 'text-start', id: ANSWER_ID, providerMetadata }, ...parts];
  }

  function isAnswer(id: string, part: { toolName: string; providerExecuted?: boolean }): boolean {
    if (!part.providerExecuted && (!hasOwnTools || part.toolName === answerTool))
      answerCalls.add(id);
    return answerCalls.has(id);
  }

  /** ai 5 fails on the call of a tool that it was not given, as one set in `providerOptions`. */
  const isUnknownToSdk = (toolName: string) =>
    sdkMajor() === 5 && !call.tools?.some(({ name }) => name === toolName);

  return (part) => {
    switch (part.type) {
      case 'tool-input-start':
        return isAnswer(part.id, part) ? [] : [part];
      case 'tool-input-delta':
        return answerCalls.has(part.id) ? text(part.id, part.delta) : [part];
      case 'tool-input-end':
        return answerCalls.has(part.id) ? [] : [part];
      case 'tool-call':
        if (part.providerExecuted && isUnknownToSdk(part.toolName)) {
          const { toolCallId: id, toolName } = part;
          return [{ type: 'tool-input-start', id, toolName, providerExecuted: true }];
        }
        if (!isAnswer(part.toolCallId, part)) return [part];
        return hasText ? [] : text(part.toolCallId, part.input);
      case 'finish':
        return hasText ? [{ type: 'text-end', id: ANSWER_ID }, part] : [part];
      case 'text-start':
      case 'reasoning-start':
        started.add(`${part.type} ${part.id}`);
        return [part];
      case 'text-delta':
      case 'reasoning-delta': {
        // Hand-written models often leave the start out, and `streamText` fails without one.
        const type = part.type === 'text-delta' ? 'text-start' : 'reasoning-start';
        if (started.has(`${type} ${part.id}`)) return [part];
        started.add(`${type} ${part.id}`);
        return [{ type, id: part.id }, part];
      }
      default:
        return [part];
    }
  };
}
