import { useId, type FormEvent, type ReactNode } from 'react';
import type { Ask } from '../../shared/controls';
import { useSettings } from './settings';

interface AskFormProps {
  /** Names the free text. */
  label: string;
  action: string;
  /** The scripted samples' names. */
  samples: readonly string[];
  /** What the sample was written from. It is shown in a larger box, and a model can take it too. */
  notes?: string;
  /** Nothing can be asked for now. */
  busy?: boolean;
  onSubmit(ask: Ask): void;
  children?: ReactNode;
}

/** A sample is always scripted, and free text always goes to the model. */
export function AskForm(props: AskFormProps) {
  const { label, action, samples, notes, busy, onSubmit, children } = props;
  const { controls, live } = useSettings();
  const id = useId();
  const box = { name: 'text', required: true, 'aria-label': label };

  function askModel(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const text = String(new FormData(event.currentTarget).get('text'));
    onSubmit({ ...controls, text, live: true });
  }

  return (
    <div className="asking">
      <div className="ask">
        <div className="samples" role="group" aria-labelledby={id}>
          <span id={id}>Scripted {samples.length > 1 ? 'samples' : 'sample'}</span>
          {samples.map((text) => (
            <button
              key={text}
              disabled={busy}
              onClick={() => onSubmit({ ...controls, text, live: false })}
            >
              {text}
            </button>
          ))}
        </div>
        {children}
      </div>
      {live ? (
        <form className="ask" onSubmit={askModel}>
          {notes ? (
            <textarea {...box} rows={3} defaultValue={notes} />
          ) : (
            <input {...box} placeholder={label} />
          )}
          <button className="primary" disabled={busy}>
            {action}
          </button>
        </form>
      ) : (
        <>
          {notes && <blockquote className="notes">{notes}</blockquote>}
          <p className="hint">
            Free text needs a model. Start the demo with <code>FIELDSTREAM_BASE_URL</code> for
            Ollama or llama.cpp, or with a provider’s key.
          </p>
        </>
      )}
    </div>
  );
}
