import { useChat } from '@ai-sdk/react';
import type { UIMessage } from 'ai';
import { memo, useEffect, useState } from 'react';
import type { Ask } from '../../../shared/controls';
import { CITIES } from '../../../shared/schemas';
import { AskForm } from '../../shell/ask-form';
import { DayCall, PackingCall } from './cards';
import { loadHistory, saveHistory } from './history';

const SAMPLES = CITIES.map((city) => `One day in ${city}`);

export default function ChatPage() {
  const [history, setHistory] = useState<UIMessage[]>();
  useEffect(() => void loadHistory().then(setHistory), []);
  return history && <Chat history={history} />;
}

function Chat({ history }: { history: UIMessage[] }) {
  const { messages, setMessages, sendMessage, stop, status, error } = useChat({
    messages: history,
  });
  const busy = status === 'submitted' || status === 'streaming';
  useEffect(() => saveHistory(messages), [messages]);
  useEffect(() => () => void stop(), [stop]);

  const send = (ask: Ask) => void sendMessage({ text: ask.text }, { body: { ask } });

  return (
    <>
      <section className="panel chat" aria-label="Conversation" tabIndex={0}>
        <div className="panel-body">
          <h2 className="eyebrow">Conversation</h2>
          {!messages.length && <p className="hint">Choose a sample to start the conversation.</p>}
          {messages.map((message) => (
            <Message
              key={message.id}
              message={message}
              open={busy && message === messages.at(-1)}
            />
          ))}
          {error && <p role="alert">{error.message}</p>}
        </div>
      </section>
      <AskForm label="A message" action="Send" samples={SAMPLES} busy={busy} onSubmit={send}>
        {busy ? (
          <button onClick={stop}>Stop</button>
        ) : (
          <button onClick={() => setMessages([])} disabled={!messages.length}>
            Clear
          </button>
        )}
      </AskForm>
    </>
  );
}

const Message = memo(function Message({ message, open }: { message: UIMessage; open: boolean }) {
  return (
    <div className="message" data-role={message.role}>
      {message.parts.map((part, i) => {
        if (part.type === 'text') return <p key={i}>{part.text}</p>;
        if (part.type === 'tool-showDay') return <DayCall key={i} part={part} open={open} />;
        if (part.type === 'tool-showPacking')
          return <PackingCall key={i} part={part} open={open} />;
        return null;
      })}
    </div>
  );
});
