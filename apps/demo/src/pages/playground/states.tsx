import { childField, fieldPath, type FieldRef, type JsonSchema } from 'fieldstream';
import { useField } from 'fieldstream/react';

export function States({ field, schema }: { field: FieldRef; schema?: JsonSchema }) {
  return (
    <ul className="rows" aria-label="Field states">
      <State field={field} schema={schema} />
    </ul>
  );
}

/** A field and its members: those that have come, and those that the schema expects. */
function State({ field, schema }: { field: FieldRef; schema?: JsonSchema }) {
  const { status, value, issue } = useField(field);
  const expected = Object(schema?.properties) as Record<string, JsonSchema>;
  const keys = Object.keys({ ...expected, ...(typeof value === 'object' && value) });
  return (
    <>
      <li>
        <code>{fieldPath(field) || '(root)'}</code>
        <span className="state" data-state={status}>
          {status}
        </span>
        {issue && <small>{issue}</small>}
      </li>
      {keys.map((key) => (
        <State
          key={key}
          field={childField(field, key)}
          schema={expected[key] ?? (schema?.items as JsonSchema)}
        />
      ))}
    </>
  );
}
