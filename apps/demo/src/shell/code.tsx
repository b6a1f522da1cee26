import { highlight } from 'sugar-high';

/** `highlight` escapes its input, so this is safe for model text too. */
export function Code({ code, label }: { code: string; label: string }) {
  return (
    <pre className="code" tabIndex={0} role="group" aria-label={label}>
      <code dangerouslySetInnerHTML={{ __html: highlight(code) }} />
    </pre>
  );
}
