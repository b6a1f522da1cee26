import type { JsonSchema } from 'fieldstream';
import { useStreamingObject } from 'fieldstream/react';
import { useState } from 'react';
import { MODES, PROVIDERS } from '../../../shared/schemas';
import { Code } from '../../shell/code';
import { Segments } from '../../shell/segments';

export function Preview({ schema }: { schema?: JsonSchema }) {
  const [provider, setProvider] = useState<(typeof PROVIDERS)[number]>('openai');
  const [mode, setMode] = useState<(typeof MODES)[number]>('schema');
  // Any JSON response will do as a stream, and the hook drops the answer to an older input.
  const { result, error } = useStreamingObject({
    api: '/api/preview',
    input: { provider, mode, schema },
  });
  return (
    <section className="box preview">
      <h2>The request that would be sent for this schema</h2>
      <div className="ask">
        <Segments label="Provider" options={PROVIDERS} value={provider} onChange={setProvider} />
        <Segments label="Mode" options={MODES} value={mode} onChange={setMode} />
      </div>
      <Code label="Request" code={error?.message ?? JSON.stringify(result, null, 2) ?? ''} />
    </section>
  );
}
