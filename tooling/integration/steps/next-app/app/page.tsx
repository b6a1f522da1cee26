'use client';

import { useFields, usePatchStream, useStreamingObject, type Stream } from 'fieldstream/react';
import { StreamList, StreamText } from 'fieldstream/ui';
import { useState } from 'react';
import type { z } from 'zod';
import { Trip } from './schema';

function Plan({ id, trip }: { id: string; trip: Stream<z.infer<typeof Trip>> }) {
  return (
    <section id={id}>
      <button onClick={() => trip.submit('Porto')}>Plan</button>
      <output>{trip.status}</output>
      <StreamText field={trip.fields.title} as="h1" />
      <StreamList field={trip.fields.days} placeholders={3} as="ul">
        {(day) => <StreamText field={day} as="li" />}
      </StreamList>
    </section>
  );
}

export default function Page() {
  const patches = usePatchStream({ api: '/api/patches', schema: Trip });
  const text = useStreamingObject({ api: '/api/text', schema: Trip });
  const saved = useFields({ title: 'Braga', days: [] }, { schema: Trip });
  // Only the compiler keeps this object the same from one render to the next.
  const probe = {};
  const [first] = useState(probe);
  return (
    <main>
      <Plan id="patches" trip={patches} />
      <Plan id="text" trip={text} />
      <StreamText field={saved.fields.title} as="h2" />
      <p id="compiled">{String(probe === first)}</p>
    </main>
  );
}
