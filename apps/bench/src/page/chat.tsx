// One chat on the AI SDK's useChat, whose cards are drawn by hand or through useFields.
import { useChat } from '@ai-sdk/react';
import { DefaultChatTransport, type ToolUIPart, type UIMessage } from 'ai';
import { useFields } from 'fieldstream/react';
import { memo, useEffect, type ComponentType } from 'react';
import { Card } from '../schema';
import { KitCard, PlainCard, type PartialCard } from './cards';
import type { ContenderProps } from './probe';

type CallView = ComponentType<{ part: ToolUIPart }>;

const PlainCall: CallView = ({ part }) => {
  const card = part.input as PartialCard | undefined;
  return <PlainCard {...card} tags={card?.tags?.join('\n')} />;
};

const FieldsCall: CallView = ({ part }) => {
  const status = part.state === 'input-streaming' ? 'streaming' : 'complete';
  return <KitCard card={useFields(part.input, { schema: Card, status }).fields} />;
};

const Message = memo(function Message({ message, Call }: { message: UIMessage; Call: CallView }) {
  return message.parts.map((part, i) => part.type === 'tool-card' && <Call key={i} part={part} />);
});

/** The finished calls of a stream's chat, as messages. */
export async function loadHistory(stream: string): Promise<UIMessage[]> {
  const inputs: unknown[] = await (await fetch(`${stream}/history`)).json();
  return inputs.map((input, i) => ({
    id: `${i}`,
    role: 'assistant',
    parts: [{ type: 'tool-card', toolCallId: `${i}`, state: 'input-available', input }],
  }));
}

export interface ChatProps extends ContenderProps {
  history: UIMessage[];
  /** Is given the function that asks for the next card. */
  onReady(send: () => void): void;
}

function Chat({ stream, history, onReady, onDone, Call }: ChatProps & { Call: CallView }) {
  const { messages, sendMessage } = useChat({
    messages: history,
    transport: new DefaultChatTransport({ api: `${stream}/chat` }),
    onFinish: onDone,
  });
  useEffect(() => onReady(() => sendMessage({ text: 'One more' })), [onReady, sendMessage]);
  // Newest first, so that the card that streams is on screen.
  return (
    <div className="cards">
      {messages.toReversed().map((message) => (
        <Message key={message.id} message={message} Call={Call} />
      ))}
    </div>
  );
}

export const chats = {
  PlainChat: (props: ChatProps) => <Chat {...props} Call={PlainCall} />,
  FieldsChat: (props: ChatProps) => <Chat {...props} Call={FieldsCall} />,
};
export type ChatName = keyof typeof chats;
