import { experimental_useObject as useObject } from '@ai-sdk/react';
import { parse } from 'jsonriver';
import { memo, useEffect, useState } from 'react';
import { Catalogue, type Card } from '../schema';
import { textOf, useDone, type ContenderProps } from './probe';

type PartialCard = Partial<Omit<Card, 'tags'>> & { tags?: (string | undefined)[] };
type PartialCatalogue = { title?: string; cards?: (PartialCard | undefined)[] };

const money = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'EUR' });

/** Neither peer keeps identities that `memo` could use, so the card takes only primitives. */
const CardView = memo(function CardView(card: Omit<PartialCard, 'tags'> & { tags?: string }) {
  return (
    <article>
      <h2>{card.title}</h2>
      <span>{card.kind}</span>
      <span>{card.price === undefined ? null : money.format(card.price)}</span>
      <p>{card.body}</p>
      <ul>
        {card.tags?.split('\n').map((tag, i) => (
          <li key={i}>{tag}</li>
        ))}
      </ul>
    </article>
  );
});

function View({ value }: { value: PartialCatalogue | undefined }) {
  return (
    <>
      <h1>{value?.title}</h1>
      <div className="cards">
        {value?.cards?.map((card, i) => (
          <CardView key={i} {...card} tags={card?.tags?.join('\n')} />
        ))}
      </div>
    </>
  );
}

export function UseObject({ stream, onDone }: ContenderProps) {
  const [done, setDone] = useState(false);
  const { object, submit } = useObject({
    api: `${stream}/text`,
    schema: Catalogue,
    onFinish: () => setDone(true),
  });
  // eslint-disable-next-line react-hooks/exhaustive-deps -- `submit` is new in every render.
  useEffect(() => void submit(null), []);
  useDone(done, onDone);
  return <View value={object} />;
}

/** One render a frame. */
export function Jsonriver({ stream, onDone }: ContenderProps) {
  const [state, setState] = useState<{ value?: PartialCatalogue; done: boolean }>({ done: false });
  useEffect(() => {
    void (async () => {
      let value: PartialCatalogue | undefined;
      let frame = 0;
      for await (const next of parse(textOf(stream))) {
        value = next as PartialCatalogue;
        frame ||= requestAnimationFrame(() => {
          frame = 0;
          setState({ value, done: false });
        });
      }
      cancelAnimationFrame(frame);
      setState({ value: Catalogue.parse(value), done: true });
    })();
  }, [stream]);
  useDone(state.done, onDone);
  return <View value={state.value} />;
}

/** Reads the text and shows nothing. */
export function Floor({ stream, onDone }: ContenderProps) {
  useEffect(() => {
    void (async () => {
      for await (const chunk of textOf(stream)) void chunk;
      onDone();
    })();
  }, [stream, onDone]);
  return null;
}
