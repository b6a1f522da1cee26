import { useState, type ReactNode } from 'react';
import type { Ask } from '../../shared/controls';
import { useSettings } from './settings';

interface ChoiceProps<T extends string> {
  label: string;
  options: readonly T[];
  value: T;
  onChange(value: NoInfer<T>): void;
}

export function Segments<T extends string>({ label, options, value, onChange }: ChoiceProps<T>) {
  return (
    <div className="segments" role="group" aria-label={label}>
      {options.map((option) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          onClick={() => onChange(option)}
        >
          {option}
        </button>
      ))}
    </div>
  );
}

interface AskFormProps {
  label: string;
  action: string;
  /** The texts that have a scripted sample. A live model takes any text. */
  samples: string[];
  rows?: number;
  onSubmit(ask: Ask): void;
  children?: ReactNode;
}

export function AskForm({ label, action, samples, rows, onSubmit, children }: AskFormProps) {
  const { controls, live } = useSettings();
  const [text, setText] = useState(samples[0]!);
  const props = {
    value: text,
    required: true,
    onChange: (event: { target: { value: string } }) => setText(event.target.value),
  };
  return (
    <form
      className="ask"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit({ ...controls, text });
      }}
    >
      <label className={rows ? 'wide' : undefined}>
        {label}
        {rows ? (
          <textarea {...props} rows={rows} readOnly={!live} />
        ) : live || samples.length === 1 ? (
          <input {...props} readOnly={!live} />
        ) : (
          <select {...props}>
            {samples.map((sample) => (
              <option key={sample}>{sample}</option>
            ))}
          </select>
        )}
      </label>
      <button className="primary">{action}</button>
      {children}
    </form>
  );
}
