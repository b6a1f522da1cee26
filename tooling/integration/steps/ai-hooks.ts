import { inApp, nodeServer, tryApp } from '../recipe-app';
import { copyRecipe, writeFiles } from '../recipes';

const CHAT = `
import { useChat } from '@ai-sdk/react';
import { isStaticToolUIPart } from 'ai';
import { Call } from './call';

export default function Chat() {
  const { messages, sendMessage, status } = useChat();
  const calls = messages.flatMap(({ parts }) => parts.filter(isStaticToolUIPart));
  return (
    <>
      <button onClick={() => sendMessage({ text: 'Porto' })}>Send</button>
      {calls.map((part) => <Call key={part.toolCallId} part={part} live={status === 'streaming'} />)}
    </>
  );
}`;

/** The route that an app has for the hook, with no Fieldstream in it. */
const routeOf = (settings: string, respond: string) => `
import { openai } from '@ai-sdk/openai';
import { Output, streamText } from 'ai';
import { schema } from './trip';
const model = openai.chat('gpt-4o-mini');
export const POST = (_: Request) => streamText({ model, prompt: 'Porto', ${settings} }).${respond}();`;

/** `useFields` on the AI SDK's two hooks. */
export default (): Promise<void> =>
  inApp(['ai@6', '@ai-sdk/react@3', '@ai-sdk/openai@3'], async (folder) => {
    copyRecipe(folder, 'useChat');
    const chatRoute = routeOf(
      'tools: { trip: { inputSchema: schema } }',
      'toUIMessageStreamResponse',
    );
    writeFiles(folder, { 'chat.tsx': CHAT, 'route.ts': chatRoute });
    await tryApp(folder, nodeServer(folder), { component: 'chat', button: 'Send' });

    copyRecipe(folder, 'useObject');
    const objectRoute = routeOf('output: Output.object({ schema })', 'toTextStreamResponse');
    writeFiles(folder, { 'route.ts': objectRoute });
    await tryApp(folder, nodeServer(folder), { component: 'object', button: 'Plan' });
  });
