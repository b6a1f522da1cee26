import { usePatchStream } from 'fieldstream/react';
import { StreamBadge, StreamStatus, StreamText } from 'fieldstream/ui';
import { createRoot } from 'react-dom/client';
import { Person } from './schema';

const route = location.hash.slice(1);

function Page() {
  const person = usePatchStream({ api: `/api/${route}`, schema: Person, id: route, resume: true });
  return (
    <>
      <button onClick={() => person.submit({})}>Ask</button>
      <button onClick={() => person.submit({ revise: person.object }, { keep: true })}>
        Revise
      </button>
      <StreamStatus stream={person} />
      <StreamText field={person.fields.name} as="h1" />
      <StreamBadge field={person.fields.job} />
      <StreamText field={person.fields.about} as="p" />
      <output data-error={person.error?.code}>{JSON.stringify(person.result)}</output>
    </>
  );
}

createRoot(document.querySelector('main')!).render(<Page />);
