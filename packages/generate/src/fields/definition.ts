import { isObject, quote, type Json, type JsonObject, type JsonSchema } from '@fieldstream/core';
import type { LanguageModel } from 'ai';
import { mapValues } from '../schema/flat';
import { joinLines } from '../schema/wording';
import { defined } from '../support/checks';
import { dotted, type Keys } from './paths';
import type { Branch, FieldSettings, Operator } from './settings';

export interface DefinitionOptions {
  /** By default it is `objectweaver` if any of that format's keywords occurs, else `isomeric`. */
  format?: 'objectweaver' | 'isomeric';
  /** Gives the model for a name in the definition. Without it, every field uses the run's. */
  model?(name: string): LanguageModel | undefined;
}

/** To be spread into the options of `generateFields`. */
export interface Definition {
  schema: JsonSchema;
  fields: Record<string, FieldSettings>;
}

/** The keywords of both formats. Any others are plain JSON Schema, and are kept. */
interface Node {
  type?: string | string[];
  description?: string;
  properties?: Record<string, Node>;
  required?: string[];
  items?: Node;
  pattern?: string;
  // ObjectWeaver
  instruction?: string;
  model?: string;
  priority?: number;
  selectFields?: string[];
  processingOrder?: string[];
  decisionPoint?: { branches?: NodeBranch[] };
  // Isomeric
  options?: Json[];
  nullable?: boolean;
  max_items?: number;
  max_tokens?: number;
  stop?: string | string[];
}

interface NodeBranch {
  conditions?: { fieldPath: string; operator: Operator; value: Json }[];
  then?: Node;
}

const TYPES = ['object', 'array', 'string', 'number', 'integer', 'boolean', 'null'];
const CALL_KEYWORDS = [
  'model',
  'priority',
  'selectFields',
  'processingOrder',
  'decisionPoint',
] as const;

const childrenOf = (node: Node): Node[] => Object.values(node.properties ?? {});
const descendants = (node: Node): Node[] =>
  [...childrenOf(node), ...(node.items ? [node.items] : [])].flatMap((c) => [c, ...descendants(c)]);
const steersCall = (node: Node) =>
  [...CALL_KEYWORDS, 'stop' as const, 'max_tokens' as const].some((key) => node[key] !== undefined);

function fail(keys: Keys, problem: string): never {
  throw new TypeError(
    `The definition ${keys.length ? `of ${quote(dotted(keys))} ` : ''}${problem}.`,
  );
}

function check(node: Node, keys: Keys): void {
  if (!isObject(node as unknown)) fail(keys, 'must be an object');
  if (![node.type].flat().every((type) => TYPES.includes(type!))) {
    fail(keys, `needs a type out of ${TYPES.join(', ')}, not ${quote(String(node.type))}`);
  }
  if (node.type === 'object' && !isObject(node.properties)) fail(keys, 'needs properties');
  if (node.type === 'array' && !node.items) fail(keys, 'needs items');
  for (const key of ['selectFields', 'processingOrder', 'options'] as const) {
    if (node[key] !== undefined && !Array.isArray(node[key])) fail(keys, `needs a list for ${key}`);
  }
  for (const key of ['priority', 'max_tokens', 'max_items'] as const) {
    if (typeof (node[key] ?? 0) !== 'number') fail(keys, `needs a number for ${key}`);
  }
  for (const name of node.processingOrder ?? []) {
    if (!Object.hasOwn(node.properties ?? {}, name)) {
      fail(keys, `has ${quote(name)} in processingOrder, but not in properties`);
    }
  }
  const { branches = [] } = node.decisionPoint ?? {};
  if (!Array.isArray(branches)) fail(keys, 'needs a list for decisionPoint.branches');
  for (const { then: { type = node.type } = {} } of branches) {
    if (String(type) !== String(node.type)) {
      fail(keys, `has a branch of the type ${type}. A branch cannot change the field's type`);
    }
  }
  for (const [key, child] of Object.entries(node.properties ?? {})) check(child, [...keys, key]);
  if (node.items) check(node.items, keys);
}

/** ObjectWeaver's own examples leave out the type of an object. */
const impliedType = ({ properties, items }: Node) => (properties ? 'object' : items && 'array');

/** SDKs write null for a keyword that is not set. In `const` and `default`, null is a value. */
function tidied(node: Node): Node {
  if (!isObject(node as unknown)) return node;
  const isSet = ([key, value]: [string, unknown]) =>
    value !== null || /^(const|default)$/.test(key);
  const clean: Node = Object.fromEntries(Object.entries(node).filter(isSet));
  const { properties, items, decisionPoint } = clean;
  if (!clean.type && impliedType(clean)) clean.type = impliedType(clean);
  if (isObject(properties as unknown)) clean.properties = mapValues(properties!, tidied);
  if (items) clean.items = tidied(items);
  if (Array.isArray(decisionPoint?.branches)) {
    const branches = decisionPoint.branches.map((branch) => ({
      conditions: branch.conditions ?? [],
      then: tidied(branch.then ?? {}),
    }));
    clean.decisionPoint = { branches };
  }
  return clean;
}

function readJson(text: string): unknown {
  try {
    // `trim` also drops a byte-order mark.
    return JSON.parse(text.trim());
  } catch (error) {
    fail([], `is not JSON: ${(error as Error).message}`);
  }
}

/** In a bare map, a field may itself be called `properties`. Its `type` is then text, and no field. */
const hasProperties = ({ properties }: JsonObject) =>
  isObject(properties) && Object.values(properties).every(isObject);

/** Takes a definition out of the body of a request, or makes one of a bare map of properties. */
function rootOf(json: unknown): Node {
  const body = (typeof json === 'string' ? readJson(json) : json) as JsonObject;
  if (!isObject(body)) fail([], 'must be an object');
  if (typeof body.type === 'string' || hasProperties(body)) return body as Node;
  const isPropertyMap = Object.values(body).every(isObject) && Object.keys(body).length > 1;
  const inner = body.definition ?? body.schema;
  return inner && !isPropertyMap ? rootOf(inner) : ({ type: 'object', properties: body } as Node);
}

/**
 * Reads an ObjectWeaver definition or an Isomeric schema, as JSON text or a value, alone or in
 * the body of its request. ObjectWeaver's fields run in parallel and Isomeric's one by one.
 * A malformed definition throws a TypeError that names the field.
 */
export function readDefinition(json: unknown, options: DefinitionOptions = {}): Definition {
  const root = tidied(rootOf(json));
  check(root, []);
  if (root.type !== 'object') fail([], 'must have the type object');
  const isWeaver = (node: Node) => [...CALL_KEYWORDS, 'instruction'].some((key) => key in node);
  const { format = [root, ...descendants(root)].some(isWeaver) ? 'objectweaver' : 'isomeric' } =
    options;
  const fields = new Map<string, FieldSettings>();
  const modelOf = (name?: string) => (name === undefined ? undefined : options.model?.(name));

  const readBranch = ({ conditions = [], then = {} }: NodeBranch): Branch =>
    defined({
      when: conditions.map(({ fieldPath, operator, value }) => ({
        path: fieldPath,
        op: operator,
        value,
      })),
      instruction: then.instruction,
      model: modelOf(then.model),
      select: then.selectFields,
    });

  function readSettings(node: Node, keys: Keys, parent: Node, isWhole: boolean): FieldSettings {
    const order = parent.processingOrder ?? [];
    const before = order.slice(0, Math.max(0, order.indexOf(keys.at(-1)!)));
    // What a list's items select is given to the one call that writes the list.
    const selected = [node, ...(isWhole ? descendants(node) : [])].flatMap(
      (n) => n.selectFields ?? [],
    );
    const path = dotted(keys);
    const select = selected.filter(
      (other) => node.selectFields?.includes(other) || !other.startsWith(`${path}.`),
    );
    const top = keys.length === 1 ? root : {};
    return defined({
      instruction: node.instruction,
      model: modelOf(node.model ?? top.model),
      priority: node.priority ?? top.priority,
      maxTokens: node.max_tokens,
      stop: node.stop,
      select: select.length ? select : undefined,
      after: before.length ? before.map((key) => dotted([...keys.slice(0, -1), key])) : undefined,
      sequential: format === 'isomeric' || undefined,
      branches: node.decisionPoint?.branches?.map(readBranch),
    });
  }

  /** `parent` is given for a node that gets a call, or whose fields do. */
  function read(node: Node, keys: Keys, parent?: Node): JsonSchema {
    const { instruction, options, nullable, max_items, max_tokens, stop, pattern, ...rest } = node;
    const { model, priority, selectFields, processingOrder, decisionPoint, ...plain } = rest;
    const splits = (inner: Node): boolean =>
      !!inner.processingOrder ||
      childrenOf(inner).some((child) => steersCall(child) || splits(child));
    const isSplit =
      !keys.length || (!!parent && !!node.properties && (format === 'isomeric' || splits(node)));
    if (parent) fields.set(dotted(keys), readSettings(node, keys, parent, !isSplit));

    // Inside a list there is no call to limit, so the model is told instead.
    const told = parent
      ? []
      : [
          instruction,
          max_tokens && `At most ${max_tokens} tokens.`,
          stop && `End before ${JSON.stringify(stop)}.`,
        ];
    const properties = Object.entries(node.properties ?? {}).map(([key, child]) => [
      key,
      read(child, [...keys, key], isSplit ? node : undefined),
    ]);
    return defined({
      ...plain,
      type: nullable ? [...new Set([node.type, 'null'].flat())] : node.type,
      description: joinLines(node.description, ...told),
      // Isomeric's pattern shapes the whole text, where JSON Schema's may match any part of it.
      pattern: pattern && format === 'isomeric' ? `^(?:${pattern})$` : pattern,
      ...(options && { enum: nullable ? [...options, null] : options }),
      ...(max_items !== undefined && { maxItems: max_items }),
      ...(node.items && { items: read(node.items, keys) }),
      ...(node.properties && {
        properties: Object.fromEntries(properties),
        required: node.required ?? Object.keys(node.properties),
      }),
    });
  }

  const schema = read(root, []);
  return { schema, fields: Object.fromEntries(fields) };
}
