import { experimental_useObject as useObject } from '@ai-sdk/react';
import { parse } from 'jsonriver';
import { useEffect, useState } from 'react';
import { Catalogue } from '../schema';
import { PlainCard, type PartialCard } from './cards';
import { textOf, useDone, type ContenderProps } from './probe';

type PartialCatalogue = { title?: string; cards?: (PartialCard | undefined)[] };

function View({ value }: { value: PartialCatalogue | undefined }) {
  return (
    <>
      <h1>{value?.title}</h1>
      <div className="cards">
        {value?.cards?.map((card, i) => (
          <PlainCard key={i} {...card} tags={card?.tags?.join('\n')} />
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

/** The plain page: jsonriver, and one render a frame or one in `everyMs`. */
export function Plain({ stream, everyMs, onDone }: ContenderProps) {
  const [state, setState] = useState<{ value?: PartialCatalogue; done: boolean }>({ done: false });
  useEffect(() => {
    void (async () => {
      let value: PartialCatalogue | undefined;
      let waiting = 0;
      const draw = () => {
        waiting = 0;
        setState({ value, done: false });
      };
      for await (const next of parse(textOf(stream))) {
        value = next as PartialCatalogue;
        waiting ||= everyMs ? window.setTimeout(draw, everyMs) : requestAnimationFrame(draw);
      }
      (everyMs ? clearTimeout : cancelAnimationFrame)(waiting);
      setState({ value: Catalogue.parse(value), done: true });
    })();
  }, [stream, everyMs]);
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
