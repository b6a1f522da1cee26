import type { Issue } from '../error';
import { joinPointer } from '../patch/pointer';
import type { StandardResult } from './schema';

export type Validation<Output> = { value: Output; issues?: undefined } | { issues: Issue[] };

/** A Standard Schema's result, with JSON Pointers for paths. */
export function toValidation<Output>(result: StandardResult<Output>): Validation<Output> {
  if (!result.issues) return result;
  return {
    // Array.from, because ArkType's lists are subclasses with constructors of their own.
    issues: Array.from(result.issues, ({ message, path = [] }) => ({
      path: path.reduce<string>((at, key) => joinPointer(at, String(Object(key).key ?? key)), ''),
      message,
    })),
  };
}
