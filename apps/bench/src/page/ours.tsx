import type { Field } from 'fieldstream';
import { usePatchStream, useStreamingObject, type Stream } from 'fieldstream/react';
import { StreamList, StreamNumber, StreamText } from 'fieldstream/ui';
import { StreamMarkdown } from 'fieldstream/ui/markdown';
import { useEffect } from 'react';
import { Catalogue } from '../schema';
import { KitCard } from './cards';
import type { ContenderProps } from './probe';

function Cards({ fields }: { fields: Field<Catalogue> }) {
  return (
    <>
      <StreamText field={fields.title} as="h1" />
      <StreamList field={fields.cards} className="cards">
        {(card) => <KitCard card={card} />}
      </StreamList>
    </>
  );
}

/** Reports the end without making the page read the stream's state. */
function useWatched<T>({ fields, store }: Stream<T>, onDone: () => void): Field<T> {
  useEffect(
    () =>
      store.subscribe(({ status, error }) => {
        if (error) reportError(error);
        if (error || status === 'complete') onDone();
      }),
    [store, onDone],
  );
  return fields;
}

export function StreamingObject({ stream, onDone }: ContenderProps) {
  const options = { api: `${stream}/text`, schema: Catalogue, input: {} };
  return <Cards fields={useWatched(useStreamingObject(options), onDone)} />;
}

export function PatchStream({ stream, onDone }: ContenderProps) {
  const options = { api: `${stream}/patches`, schema: Catalogue, input: {} };
  return <Cards fields={useWatched(usePatchStream(options), onDone)} />;
}

function useDocument<T>({ stream, onDone }: ContenderProps): Field<T> {
  return useWatched(useStreamingObject<T>({ api: `${stream}/text`, input: {} }), onDone);
}

export function LongText(props: ContenderProps) {
  return <StreamText field={useDocument<{ text: string }>(props).text} as="p" />;
}

export function LongMarkdown(props: ContenderProps) {
  return <StreamMarkdown field={useDocument<{ text: string }>(props).text} />;
}

export function Rows(props: ContenderProps) {
  const { rows } = useDocument<{ rows: { name: string; price: number }[] }>(props);
  return (
    <StreamList field={rows} skipOffscreen>
      {(row) => (
        <p>
          <StreamText field={row.name} /> <StreamNumber field={row.price} />
        </p>
      )}
    </StreamList>
  );
}
