import { experimental_useObject as useObject } from '@ai-sdk/react';
import type { DeepPartial, Field, FieldRef } from 'fieldstream';
import { useField, useStreamingObject } from 'fieldstream/react';
import { StreamList } from 'fieldstream/ui';
import { memo, useEffect, useEffectEvent, useState } from 'react';
import type { Ask } from '../../../shared/controls';
import { CITIES, Trip, type Day } from '../../../shared/schemas';
import { AskForm } from '../../shell/ask-form';
import { Side, useCount } from './counter';

type SideProps = { response?: Promise<Response> };

export default function Compare() {
  const [run, setRun] = useState<{ key: number; abort: AbortController } & SideProps>();
  useEffect(() => () => run?.abort.abort(), [run]);

  function start(ask: Ask) {
    const abort = new AbortController();
    const headers = { 'content-type': 'application/json' };
    const init = { method: 'POST', headers, body: JSON.stringify(ask), signal: abort.signal };
    setRun({ key: Date.now(), abort, response: fetch('/api/trip/text', init) });
  }

  return (
    <>
      <AskForm label="A city" action="Run both" samples={CITIES} onSubmit={start} />
      <div className="halves" key={run?.key}>
        <Side name="useObject">
          <Theirs response={run?.response} />
        </Side>
        <Side name="useStreamingObject">
          <Ours response={run?.response} />
        </Side>
      </div>
      <p className="hint">
        Both sides draw the same components, and the text on the left is memoised. Inject a fault to
        see which side notices.
      </p>
    </>
  );
}

/** Each side reads its own copy of the one response. */
const copyOf = (response?: Promise<Response>) => async () => (await response!).clone();

function Theirs({ response }: SideProps) {
  useCount(true);
  const { object, error, submit, stop } = useObject({
    api: '',
    schema: Trip,
    fetch: copyOf(response),
  });
  const start = useEffectEvent(() => response && submit({}));
  useEffect(() => {
    // A timer, so that StrictMode's second run of this effect does not submit twice.
    const timer = setTimeout(start);
    return () => (clearTimeout(timer), stop());
  }, [stop]);
  return (
    <>
      <Text as="h3" value={object?.title} />
      <Text value={object?.summary} />
      {object?.days?.map((day, i) => (
        <TheirDay key={i} day={day as DeepPartial<Day>} />
      ))}
      {error && <p role="alert">{error.message}</p>}
    </>
  );
}

function TheirDay({ day }: { day?: DeepPartial<Day> }) {
  useCount();
  return (
    <div className="card">
      <Text as="strong" value={day?.theme} />
      {day?.stops?.map((stop, i) => (
        <Text key={i} value={stop?.note} />
      ))}
    </div>
  );
}

type Tag = { as?: 'h3' | 'p' | 'strong' };

const Text = memo(function Text({ as: Tag = 'p', value }: Tag & { value?: string }) {
  useCount();
  return value ? <Tag>{value}</Tag> : null;
});

function Ours({ response }: SideProps) {
  useCount(true);
  const { fields, error } = useStreamingObject({
    api: '/',
    schema: Trip,
    fetch: copyOf(response),
    input: response && {},
  });
  return (
    <>
      <FieldText as="h3" field={fields.title} />
      <FieldText field={fields.summary} />
      <StreamList field={fields.days} placeholders={0}>
        {(day) => <OurDay day={day} />}
      </StreamList>
      {error && <p role="alert">{error.message}</p>}
    </>
  );
}

function OurDay({ day }: { day: Field<Day> }) {
  useCount();
  return (
    <div className="card">
      <FieldText as="strong" field={day.theme} />
      <StreamList field={day.stops} placeholders={0}>
        {(stop) => <FieldText field={stop.note} />}
      </StreamList>
    </div>
  );
}

function FieldText({ as: Tag = 'p', field }: Tag & { field: FieldRef<string> }) {
  useCount();
  const text = useField(field, ({ value }) => String(value ?? ''));
  return text ? <Tag>{text}</Tag> : null;
}
