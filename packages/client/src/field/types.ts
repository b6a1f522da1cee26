import type { DeepPartial } from '../store/state';

export const NODE: unique symbol = Symbol('fieldstream.field');
declare const VALUE: unique symbol;

/** Any handle to a `T`. Use it for props: it accepts a `Field` of `T` or of a narrower type. */
export interface FieldRef<T = unknown> {
  /** @internal */
  readonly [NODE]: object;
  /** For the compiler only. */
  readonly [VALUE]: T;
}

/** A stable, typed reference to a path. Its properties are the handles of its members. */
export type Field<T = unknown> = FieldRef<Streamed<T>> &
  (unknown extends T ? UnknownMembers : Members<Extract<Streamed<T>, object>>);

/** JSON has no dates, so a schema's Date streams as text. */
type Streamed<T> = T extends Date ? string : T;

interface UnknownMembers {
  readonly [key: string]: Field<unknown>;
}

type Members<T> = [T] extends [never]
  ? unknown
  : [T] extends [readonly unknown[]]
    ? number extends T['length']
      ? Items<T[number]>
      : { readonly [K in Extract<keyof T, `${number}`>]: Field<T[K]> }
    : { readonly [K in KeyOf<Exclude<T, readonly unknown[]>>]: Field<MemberOf<T, K>> };

/** The small indexes are spelled out, so that `days[0]` passes `noUncheckedIndexedAccess`. */
type Items<Item> = { readonly [index: number]: Field<Item> } & {
  readonly [K in 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9]: Field<Item>;
};

type KeyOf<T> = T extends unknown ? keyof T : never;
type MemberOf<T, K> = T extends unknown ? (K extends keyof T ? T[K] : undefined) : never;

export type FieldState<T = unknown> =
  /** No stream has started, and there is no initial value. */
  | { status: 'idle'; value: undefined; issue?: undefined }
  /** It may still come. */
  | { status: 'pending'; value: undefined; issue?: undefined }
  /** It has begun. */
  | { status: 'streaming'; value: DeepPartial<NonNullable<T>>; issue?: undefined }
  /** It is final and of the right type. */
  | { status: 'complete'; value: Exclude<T, undefined>; issue?: undefined }
  /** Its parent finished without it. */
  | { status: 'absent'; value: undefined; issue?: undefined }
  /** It is finished but breaks the schema, or is required and missing. */
  | { status: 'invalid'; value: unknown; issue: string }
  /** The stream stopped or failed first. */
  | { status: 'interrupted'; value: DeepPartial<NonNullable<T>> | undefined; issue?: undefined };

export type FieldStatus = FieldState['status'];

/** What the model is doing before its answer, if the server says. */
export interface ActivityFields {
  /** Its reasoning so far. It is complete once the answer begins. */
  readonly reasoning: Field<string>;
  /** The name of a tool, for as long as that tool runs. */
  readonly tool: Field<string | undefined>;
}
