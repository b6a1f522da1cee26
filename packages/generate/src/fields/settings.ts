import { quote, type Json, type Schema } from '@fieldstream/core';
import type { LanguageModel } from 'ai';
import type { Batcher } from '../batch/batcher';
import { checkModel } from '../request/sdk';
import type { GenerateOptions } from '../run/options';
import { checkNumbers } from '../support/checks';

type Step<Value, Across extends boolean, Depth extends unknown[]> = Depth['length'] extends 6
  ? never
  : Value extends readonly (infer Item)[]
    ? Across extends true
      ? Step<Item, Across, [...Depth, 0]>
      : never
    : Value extends Date
      ? never
      : Value extends object
        ? {
            [Key in keyof Value & string]:
              Key | `${Key}.${Step<Value[Key], Across, [...Depth, 0]>}`;
          }[keyof Value & string]
        : never;

/** A dotted path through objects, such as `seo.title`. Any text, where the type is unknown. */
export type FieldPath<Value> = unknown extends Value ? string : Step<Value, false, []>;

/** A dotted path that may also cross arrays, such as `reviews.rating`. */
export type SelectPath<Value> = unknown extends Value ? string : Step<Value, true, []>;

export type Operator = 'eq' | 'neq' | 'gt' | 'gte' | 'lt' | 'lte' | 'in' | 'nin' | 'contains';

export interface Condition<Path extends string = string> {
  path: Path;
  /** The default is `eq`. */
  op?: Operator;
  value: Json;
}

export interface Branch<Path extends string = string> {
  /** All must hold. A branch without conditions always matches. */
  when?: Condition<Path> | readonly Condition<Path>[];
  instruction?: string;
  model?: LanguageModel;
  /** Context, on top of the field's own. */
  select?: readonly Path[];
  /** Makes no call. The field is absent, so the schema must have it as optional. */
  skip?: boolean;
}

/** How one field is generated. Named fields inside it inherit all but `maxTokens` and `stop`. */
export interface FieldSettings<Path extends string = string> {
  instruction?: string;
  model?: LanguageModel;
  maxTokens?: number;
  /** A string field ends before the first of these. */
  stop?: string | readonly string[];
  /** Higher starts first. Below 0, the field goes to the batcher, or runs last without one. */
  priority?: number;
  /** Fields to wait for and show to the model. */
  select?: readonly Path[];
  /** Fields to wait for. */
  after?: readonly Path[];
  /** Waits for and sees every field before it in the schema. An object's fields go one by one. */
  sequential?: boolean;
  /** The first that matches applies. */
  branches?: readonly Branch<Path>[];
}

/** Returns `settings`, or throws a TypeError that names the field. */
export function checkSettings(path: string, settings: FieldSettings): FieldSettings {
  const { select = [], after = [], branches = [], maxTokens, priority } = settings;
  const of = `of ${quote(path)}`;
  for (const [name, list] of Object.entries({ select, after, branches })) {
    if (!Array.isArray(list)) throw new TypeError(`${name} ${of} must be a list.`);
  }
  checkNumbers({ [`maxTokens ${of}`]: maxTokens }, 1);
  checkNumbers({ [`priority ${of}`]: priority }, -Infinity);
  for (const { model } of [settings, ...branches]) if (model) checkModel(`model ${of}`, model);
  return settings;
}

export interface GenerateFieldsOptions<Input = unknown, Output = Input> extends Omit<
  GenerateOptions<Output>,
  'schema' | 'priority'
> {
  /** An object schema that has a JSON Schema. */
  schema: Schema<Input, Output>;
  /** Each named field gets a call of its own. The others share one. */
  fields?: NoInfer<{ [Path in FieldPath<Input>]?: FieldSettings<SelectPath<Input>> }>;
  /** One call for each top-level field, in schema order, each seeing all before it. */
  sequential?: boolean;
  /** The most calls of this run in flight at once. The default is 8. */
  concurrency?: number;
  /** Takes the fields whose priority is negative. */
  batcher?: Batcher;
}
