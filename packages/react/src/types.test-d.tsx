import { readField, setField, watch, type FieldRef } from 'fieldstream';
import {
  Field,
  useCompleteField,
  useItems,
  usePatchStream,
  useStreamingObject,
} from 'fieldstream/react';
import { jsonSchema } from 'ai';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const Trip = z.object({
  title: z.string(),
  length: z.string().transform(Number),
  note: z.string().optional(),
  at: z.tuple([z.number(), z.string()]),
  days: z.array(z.object({ cost: z.number() })).nullable(),
  costs: z.record(z.string(), z.number()),
});

export function Inferred() {
  const trip = usePatchStream({ api: '/', schema: Trip, initialValue: { days: [] } });
  const { fields } = trip;
  expectTypeOf(trip.result?.length).toEqualTypeOf<number | undefined>();
  expectTypeOf(trip.object?.length).toEqualTypeOf<string | undefined>();
  expectTypeOf(fields.days[0].cost).toExtend<FieldRef<number>>();
  expectTypeOf(fields.at[1]).toExtend<Field<string>>();
  expectTypeOf(useCompleteField(fields.note)).toEqualTypeOf<string | undefined>();
  expectTypeOf(fields.title).not.toExtend<FieldRef<number>>();
  // @ts-expect-error There is no such field.
  void fields.nope;

  const day = readField(fields.days[0]);
  if (day.status === 'complete') expectTypeOf(day.value).toEqualTypeOf<{ cost: number }>();
  if (day.status === 'streaming') expectTypeOf(day.value).toEqualTypeOf<{ cost?: number }>();
  if (day.status === 'invalid') expectTypeOf(day.issue).toBeString();

  watch(fields.title, { onAppend: (piece) => expectTypeOf(piece).toBeString() });
  watch(fields.days, { onAppend: (item) => expectTypeOf(item.cost).toExtend<FieldRef<number>>() });
  return <Field field={fields.title}>{(title) => title.toUpperCase()}</Field>;
}

export function Inputs() {
  const source = async function* (input: { city: string }) {
    yield input.city;
  };
  const trip = useStreamingObject({ source, schema: Trip });
  trip.submit({ city: 'Porto' });
  // @ts-expect-error The source needs a city.
  trip.submit({});

  const plain = useStreamingObject<{ a: string }>({ api: '/', schema: { type: 'object' } });
  plain.submit();
  expectTypeOf(plain.result).toEqualTypeOf<{ a: string } | undefined>();

  const sdk = useStreamingObject({ api: '/', schema: jsonSchema<{ a: string }>({}) });
  expectTypeOf(sdk.result).toEqualTypeOf<{ a: string } | undefined>();
  expectTypeOf(sdk.fields.a).toExtend<FieldRef<string>>();
  return null;
}

export function Editing() {
  const schema = Trip.extend({ due: z.date(), kind: z.enum(['city', 'beach']) });
  const trip = usePatchStream({ api: '/', schema, initialValue: { due: new Date() } });
  const { fields } = trip;
  setField(fields.title, 'Oporto');
  setField(fields.note, undefined);
  setField(fields.due, new Date().toISOString());
  setField(fields.days, [{ cost: 1 }]);
  // @ts-expect-error A title is text.
  setField(fields.title, 1);
  // @ts-expect-error There is no such kind.
  setField(fields.kind, 'moon');

  // The list may be null, and then none of its fields is there.
  expectTypeOf(useCompleteField(fields.days[0].cost)).toEqualTypeOf<number | undefined>();
  const rows = useItems(fields.days, { sort: (a, b) => (a.cost ?? 0) - (b.cost ?? 0) });
  expectTypeOf(rows[0]!.field.cost).toExtend<FieldRef<number>>();

  trip.submit({ ask: 'shorter' }, { keep: true });
  // A caller that passes further arguments of its own still fits.
  ['Porto'].forEach(trip.submit);
  void trip
    .submitAsync()
    .then(({ object }) => expectTypeOf(object?.length).toExtend<number | undefined>());
  return null;
}
