import type { StreamError } from '@fieldstream/core';
import type { ModelMessage } from 'ai';

const MOST_ISSUES_SHOWN = 20;

/** Shows a model its answer and what is wrong with it. Each issue's path is put after `root`. */
export function correction(answer: string, error: StreamError, root: string): ModelMessage[] {
  const faults = error.issues
    ?.slice(0, MOST_ISSUES_SHOWN)
    .map(({ path, message }) => `- ${root + path || 'the whole answer'}: ${message}`);
  const problem = faults ? `has these faults:\n${faults.join('\n')}` : 'holds no usable JSON.';
  return [
    // Providers refuse an empty message.
    ...(answer.trim() ? [{ role: 'assistant' as const, content: answer }] : []),
    { role: 'user', content: `That answer ${problem}\nGive the whole answer again, corrected.` },
  ];
}
