import { render, screen } from '@testing-library/react';
import { usePatchStream, useStreamingObject } from 'fieldstream/react';
import { replayStream } from 'fieldstream/testing';
import { StreamText } from 'fieldstream/ui';
import { StreamMarkdown } from 'fieldstream/ui/markdown';
import 'fieldstream/ui/styles.css';

// A plain JSON Schema, since its checker is one of the parts that load on demand.
const schema = {
  type: 'object',
  properties: { title: { type: 'string' }, body: { type: 'string' } },
};
const source = replayStream({ title: 'Tides', body: 'High at **noon**' }, { tokensPerSecond: 500 });

test.each([
  ['useStreamingObject', useStreamingObject],
  ['usePatchStream', usePatchStream],
])(
  '%s streams into the kit',
  async (_, useStream) => {
    function Page() {
      const { fields, status } = useStream({ source, schema, input: 1 });
      return (
        <>
          <StreamText field={fields.title} as="h1" />
          <StreamMarkdown field={fields.body} />
          <output>{status}</output>
        </>
      );
    }
    const { container } = render(<Page />);
    await screen.findByText('complete', undefined, { timeout: 20_000 });
    expect(screen.getByRole('heading').textContent).toBe('Tides');
    expect(container.querySelector('strong').textContent).toBe('noon');
  },
  30_000,
);
