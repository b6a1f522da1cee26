import type { Field } from 'fieldstream';
import { usePatchStream, useStreamingObject, type Stream } from 'fieldstream/react';
import { StreamBadge, StreamList, StreamNumber, StreamText } from 'fieldstream/ui';
import { StreamMarkdown } from 'fieldstream/ui/markdown';
import { useEffect } from 'react';
import { Catalogue } from '../schema';
import type { ContenderProps } from './probe';

const money = { style: 'currency', currency: 'EUR' } as const;

function Cards({ fields }: { fields: Field<Catalogue> }) {
  return (
    <>
      <StreamText field={fields.title} as="h1" />
      <StreamList field={fields.cards} className="cards">
        {(card) => (
          <article>
            <StreamText field={card.title} as="h2" />
            <StreamBadge field={card.kind} />
            <StreamNumber field={card.price} format={money} locale="en-US" />
            <StreamText field={card.body} as="p" lines={2} />
            <StreamList field={card.tags} as="ul">
              {(tag) => <StreamText field={tag} as="li" width="4em" />}
            </StreamList>
          </article>
        )}
      </StreamList>
    </>
  );
}

/** Reports the end without making the page read the stream's state. */
function useFields<T>({ fields, store }: Stream<T>, onDone: () => void): Field<T> {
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
  return <Cards fields={useFields(useStreamingObject(options), onDone)} />;
}

export function PatchStream({ stream, onDone }: ContenderProps) {
  const options = { api: `${stream}/patches`, schema: Catalogue, input: {} };
  return <Cards fields={useFields(usePatchStream(options), onDone)} />;
}

function useDocument<T>({ stream, onDone }: ContenderProps): Field<T> {
  return useFields(useStreamingObject<T>({ api: `${stream}/text`, input: {} }), onDone);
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
