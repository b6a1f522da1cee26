import type { Issue } from '../error';
import { childOf, isContainer, isObject, type Json, type JsonObject } from '../json';
import { joinPointer } from '../patch/pointer';
import { rulesOf, toRegExp } from './keywords';
import { resolveRef } from './ref';
import type { JsonSchema } from './schema';

/** The issues of a value, with paths relative to it. */
type Check = (value: Json) => readonly Issue[];

const NONE: readonly Issue[] = [];
const here = (message: string): Issue[] => [{ path: '', message }];
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/**
 * Every place where `value` breaks a plain JSON Schema. `format` is an annotation, as the
 * standard has it, and only local `$ref`s are followed.
 */
export function checkJsonSchema(root: JsonSchema, value: Json): Issue[] {
  const checks = new Map<unknown, Check>();

  function check(node: unknown, value: Json): readonly Issue[] {
    if (!isObject(node)) return node === false ? here('Not allowed here') : NONE;
    let compiled = checks.get(node);
    if (!compiled) checks.set(node, (compiled = compile(resolveRef(root, node))));
    return compiled(value);
  }

  function compile(schema: JsonSchema): Check {
    const rules = rulesOf(schema);
    const parts = [combinators(schema), members(schema)].filter((part) => !!part);
    const { nullable } = schema;
    return (value) => {
      if (value === null && nullable) return NONE;
      for (const rule of rules) {
        const message = rule(value);
        if (message) return here(message);
      }
      let issues = NONE;
      for (const part of parts) {
        const found = part(value);
        if (found.length) issues = issues.concat(found);
      }
      return issues;
    };
  }

  function combinators(schema: JsonSchema): Check | undefined {
    if (!['allOf', 'anyOf', 'oneOf', 'not', 'if'].some((key) => key in schema)) return undefined;
    const passes = (node: unknown, value: Json) => !check(node, value).length;
    // One verdict for each value, so that nested unions do not multiply.
    const verdicts = new Map<Json, readonly Issue[]>();
    return (value) => {
      if (verdicts.has(value)) return verdicts.get(value)!;
      // The empty verdict ends a schema that refers to itself without descending.
      verdicts.set(value, NONE);
      const found = listOf(schema.allOf).map((part) => check(part, value));
      for (const branches of [schema.anyOf, schema.oneOf]) {
        if (!Array.isArray(branches)) continue;
        const results = branches.map((branch) => check(branch, value));
        const fits = results.filter((issues) => !issues.length).length;
        if (!fits) found.push(closest(results));
        if (fits > 1 && branches === schema.oneOf)
          found.push(here('Fits more than one choice of oneOf'));
      }
      if ('not' in schema && passes(schema.not, value)) found.push(here('Not allowed here'));
      if ('if' in schema)
        found.push(check(passes(schema.if, value) ? schema.then : schema.else, value));
      return verdicts.set(value, found.flat()).get(value)!;
    };
  }

  function members(schema: JsonSchema): Check {
    const { properties, additionalProperties, propertyNames, contains } = schema;
    const tuple = listOf(Array.isArray(schema.items) ? schema.items : schema.prefixItems);
    const items = Array.isArray(schema.items) ? schema.additionalItems : schema.items;
    const named = new Map(Object.entries(properties ?? {}));
    const patterns = Object.entries(schema.patternProperties ?? {}).map(
      ([pattern, node]) => [toRegExp(pattern), node as unknown] as const,
    );
    const required = (listOf(schema.required) as string[]).filter(
      (key) => childOf(named.get(key), 'default') === undefined,
    );

    function checkObject(value: JsonObject, add: Add): void {
      for (const key of required) {
        if (!Object.hasOwn(value, key)) add(key, here('Required, but missing'));
      }
      for (const key of Object.keys(value)) {
        let node: unknown = named.get(key);
        for (const [pattern, patterned] of patterns) {
          if (!pattern.test(key)) continue;
          add(key, check(patterned, value[key]!));
          node ??= true;
        }
        add(key, check(node ?? additionalProperties, value[key]!));
        add(key, check(propertyNames, key));
      }
    }

    return (value) => {
      if (!isContainer(value)) return NONE;
      const issues: Issue[] = [];
      const add: Add = (key, found) => {
        for (const { path, message } of found)
          issues.push({ path: joinPointer('', key) + path, message });
      };
      if (!Array.isArray(value)) {
        checkObject(value, add);
      } else if (contains !== undefined && value.every((item) => check(contains, item).length)) {
        return here('Lacks an item that it must contain');
      } else {
        value.forEach((item, index) => add(index, check(tuple[index] ?? items, item)));
      }
      return issues;
    };
  }

  return [...check(root, value)];
}

type Add = (key: string | number, found: readonly Issue[]) => void;

/** The issues of the branch that came nearest: one of the right type, with the fewest faults. */
function closest(results: (readonly Issue[])[]): readonly Issue[] {
  const isWrongType = ({ path, message }: Issue) => !path && message.includes(', got ');
  const near = results.filter((issues) => !issues.some(isWrongType));
  near.sort((a, b) => a.length - b.length);
  return near[0] ?? here('Fits none of the choices');
}
