import { quote, type Issue } from '../error';
import { childOf, equalJson, isContainer, isObject, type Json, type JsonObject } from '../json';
import { joinPointer } from '../patch/pointer';
import { resolveRef } from './ref';
import type { JsonSchema } from './schema';

const typeOf = (value: Json) =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;

function matches(pattern: string, text: string): boolean {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(pattern, flags).test(text);
    } catch {
      // Many patterns in the wild are valid only without the Unicode flag.
    }
  }
  return true;
}

/** What `value` itself breaks, leaving its members aside. */
function* faults(schema: JsonSchema, value: Json): Generator<string> {
  const type = typeOf(value);
  const types = [schema.type ?? []].flat().map((name) => String(name).toLowerCase());
  const isInteger = types.includes('integer') && Number.isInteger(value);
  if (types.length && !types.includes(type) && !isInteger) {
    return yield `Expected ${types.join(' or ')}, got ${type}`;
  }
  const options = ('const' in schema ? [schema.const] : schema.enum) as Json[] | undefined;
  if (options && !options.some((option) => equalJson(option, value))) {
    yield `Expected ${options.map((option) => JSON.stringify(option)).join(' or ')}`;
  }

  const limits = schema as Record<string, number>;
  function* between(size: number, min: string, max: string, unit: string) {
    if (size < limits[min]!) yield `Expected at least ${limits[min]}${unit}`;
    if (size > limits[max]!) yield `Expected at most ${limits[max]}${unit}`;
  }
  if (typeof value === 'number') {
    yield* between(value, 'minimum', 'maximum', '');
    // Draft 4 and OpenAPI 3.0 write an exclusive bound as a flag beside the inclusive one.
    const bound = (key: string, flagged: string) =>
      schema[key] === true ? limits[flagged]! : schema[key] === false ? NaN : limits[key]!;
    const [low, high] = [
      bound('exclusiveMinimum', 'minimum'),
      bound('exclusiveMaximum', 'maximum'),
    ];
    if (value <= low) yield `Expected more than ${low}`;
    if (value >= high) yield `Expected less than ${high}`;
    const steps = value / limits.multipleOf!;
    if (Math.abs(steps - Math.round(steps)) > 1e-9) {
      yield `Expected a multiple of ${limits.multipleOf}`;
    }
  } else if (typeof value === 'string') {
    if ('minLength' in schema || 'maxLength' in schema) {
      yield* between([...value].length, 'minLength', 'maxLength', ' characters');
    }
    if (typeof schema.pattern === 'string' && !matches(schema.pattern, value)) {
      yield `Expected text that matches ${quote(schema.pattern)}`;
    }
  } else if (Array.isArray(value)) {
    yield* between(value.length, 'minItems', 'maxItems', ' items');
    if (schema.uniqueItems && new Set(value.map(canonical)).size < value.length) {
      yield 'Expected no item twice';
    }
  } else if (isObject(value)) {
    yield* between(Object.keys(value).length, 'minProperties', 'maxProperties', ' properties');
  }
}

const canonical = (value: Json) =>
  JSON.stringify(value, (_, member: Json) =>
    isObject(member)
      ? Object.fromEntries(Object.entries(member).sort(([a], [b]) => (a < b ? -1 : 1)))
      : member,
  );

/** The schemas that apply to one member of a container. */
function memberSchemas(schema: JsonSchema, container: Json[] | JsonObject, key: string): unknown[] {
  if (Array.isArray(container)) {
    return Array.isArray(schema.items)
      ? [childOf(schema.items, key) ?? schema.additionalItems]
      : [childOf(schema.prefixItems, key) ?? schema.items];
  }
  const named = Object.entries(schema.patternProperties ?? {})
    .filter(([pattern]) => matches(pattern, key))
    .map(([, member]) => member as unknown)
    .concat(childOf(schema.properties, key) ?? []);
  return named.length ? named : [schema.additionalProperties];
}

/**
 * Every place where `value` breaks a plain JSON Schema. `format` is an annotation, as the
 * standard has it, and only local `$ref`s are followed.
 */
export function checkJsonSchema(root: JsonSchema, value: Json): Issue[] {
  // One verdict for each schema and container, so that nested unions do not multiply.
  const verdicts = new Map<unknown, Map<Json, Issue[]>>();

  function check(node: unknown, value: Json, path: string): Issue[] {
    if (node === false) return [{ path, message: 'Not allowed here' }];
    if (!isContainer(node)) return [];
    const known = verdicts.get(node) ?? verdicts.set(node, new Map()).get(node)!;
    if (known.has(value)) return known.get(value)!;
    // The empty verdict ends a schema that refers to itself without descending.
    known.set(value, []);
    const issues = [...inspect(resolveRef(root, node as JsonSchema), value, path)];
    if (isContainer(value)) known.set(value, issues);
    else known.delete(value);
    return issues;
  }

  function* inspect(schema: JsonSchema, value: Json, path: string): Generator<Issue> {
    const passes = (node: unknown, subject = value) => !check(node, subject, path).length;
    if (value === null && schema.nullable) return;
    for (const message of faults(schema, value)) yield { path, message };

    for (const part of (schema.allOf ?? []) as unknown[]) yield* check(part, value, path);
    for (const branches of [schema.anyOf, schema.oneOf] as (unknown[] | undefined)[]) {
      if (!branches) continue;
      const results = branches.map((branch) => check(branch, value, path));
      const fits = results.filter((issues) => !issues.length).length;
      if (!fits) yield* closest(results, path);
      if (fits > 1 && branches === schema.oneOf) {
        yield { path, message: 'Fits more than one choice of oneOf' };
      }
    }
    if ('not' in schema && passes(schema.not)) yield { path, message: 'Not allowed here' };
    if ('if' in schema) yield* check(passes(schema.if) ? schema.then : schema.else, value, path);

    if (!isContainer(value)) return;
    if (isObject(value)) {
      for (const key of Array.isArray(schema.required) ? (schema.required as string[]) : []) {
        const hasDefault = childOf(childOf(schema.properties, key), 'default') !== undefined;
        if (!Object.hasOwn(value, key) && !hasDefault) {
          yield { path: joinPointer(path, key), message: 'Required, but missing' };
        }
      }
    } else if ('contains' in schema && !value.some((item) => passes(schema.contains, item))) {
      yield { path, message: 'Lacks an item that it must contain' };
    }
    for (const [key, member] of Object.entries(value)) {
      const at = joinPointer(path, key);
      if (isObject(value)) yield* check(schema.propertyNames, key, at);
      for (const node of memberSchemas(schema, value, key)) yield* check(node, member, at);
    }
  }

  return check(root, value, '');
}

/** The issues of the branch that came nearest: one of the right type, with the fewest faults. */
function closest(results: Issue[][], path: string): Issue[] {
  const isWrongType = (issue: Issue) => issue.path === path && issue.message.includes(', got ');
  const near = results.filter((issues) => !issues.some(isWrongType));
  near.sort((a, b) => a.length - b.length);
  return near[0] ?? [{ path, message: 'Fits none of the choices' }];
}
