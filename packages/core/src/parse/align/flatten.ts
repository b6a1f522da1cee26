import { isObject } from '../../json';
import { resolveRef } from '../../schema/ref';
import type { JsonSchema } from '../../schema/schema';

export interface Flattened {
  /** The schema itself, with its `$ref` followed. It holds the annotations. */
  outer: JsonSchema;
  /** Its alternatives, free of `$ref`, `allOf`, `anyOf` and `oneOf`. */
  branches: JsonSchema[];
}

const STRUCTURE = ['type', 'properties', 'required', 'items', 'enum', 'const', 'nullable'];

function merge(a: JsonSchema, b: JsonSchema): JsonSchema {
  // Where `a` only annotates, `b` keeps its identity and is compiled once.
  if (!STRUCTURE.some((keyword) => keyword in a)) return b;
  const merged = { ...a, ...b, required: [a.required ?? [], b.required ?? []].flat() };
  if (!isObject(a.properties) || !isObject(b.properties)) return merged;
  return { ...merged, properties: { ...a.properties, ...b.properties } };
}

/** Opens the unions and intersections in the schemas of one document. */
export function createFlattener(root: JsonSchema): (schema: JsonSchema) => Flattened {
  const known = new Map<JsonSchema, JsonSchema[]>();

  function branchesOf(given: unknown): JsonSchema[] {
    if (!isObject(given)) return given ? [{}] : [];
    const schema = resolveRef(root, given);
    const cached = known.get(given) ?? known.get(schema);
    if (cached) return cached;
    // A union that lists itself adds nothing by that.
    known.set(given, []).set(schema, []);

    const { allOf, anyOf, oneOf, ...own } = schema;
    const parts = Array.isArray(allOf) ? allOf.map((part) => [part]) : [];
    let branches = [allOf || anyOf || oneOf ? own : schema];
    for (const union of [...parts, anyOf, oneOf]) {
      if (!Array.isArray(union)) continue;
      const next = [...new Set(union.flatMap(branchesOf))];
      branches = branches.flatMap((branch) => next.map((other) => merge(branch, other)));
    }
    known.set(given, branches).set(schema, branches);
    return branches;
  }

  return (schema) => ({ outer: resolveRef(root, schema), branches: branchesOf(schema) });
}
