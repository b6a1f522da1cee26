import { setField } from 'fieldstream';
import { useField } from 'fieldstream/react';
import { StreamText } from 'fieldstream/ui';
import type { TextProps } from './day';

/** Text while the model writes it, and an input that looks the same once it has finished. */
export function Editable({ label, ...props }: TextProps) {
  const { field, as: Tag, className = '' } = props;
  const { status, value, issue } = useField(field);
  if (status !== 'complete' && status !== 'invalid') return <StreamText {...props} />;

  const text = String(value ?? '');
  return (
    <Tag className={`editable ${className}`} data-status={status} data-text={text}>
      <textarea
        rows={1}
        value={text}
        onChange={(event) => setField(field, event.target.value)}
        aria-label={label}
        aria-invalid={status === 'invalid'}
        placeholder={issue}
        spellCheck={false}
      />
    </Tag>
  );
}
