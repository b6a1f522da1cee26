import { quote, type JsonSchema } from '@fieldstream/core';
import { propertiesOf, requiredOf, type FlatSchema } from '../schema/flat';
import { joinLines } from '../schema/wording';
import { OPERATORS } from './operators';
import { dotted, findPath, objectOf, overlaps, pointerOf, within, type Keys } from './paths';
import { checkSettings, type FieldSettings } from './settings';

/** One call's share of the value. */
export interface Task {
  /** Where its answer goes. Empty for the call that the unnamed fields share. */
  keys: Keys;
  settings: FieldSettings;
  /** The schema at `keys`, without the parts that other tasks write. */
  schema: JsonSchema;
  /** The places that it alone writes: `keys` itself, unless another task writes inside that. */
  owns: Keys[];
  /** Shown to the model, on top of what the chosen branch selects. */
  context: Keys[];
  waitsFor: Set<Task>;
}

export const isDeferred = (task: Task): boolean => (task.settings.priority ?? 0) < 0;

/** The deferred tasks and all that wait for them. `tasks` lists each after what it waits for. */
export function lateTasks(tasks: Task[]): Set<Task> {
  const late = new Set<Task>();
  for (const task of tasks) {
    if (isDeferred(task) || [...task.waitsFor].some((other) => late.has(other))) late.add(task);
  }
  return late;
}

const nameOf = ({ keys }: Task) => (keys.length ? quote(dotted(keys)) : 'the unnamed fields');

function inherit(outer: FieldSettings, own: FieldSettings): FieldSettings {
  return {
    ...own,
    model: own.model ?? outer.model,
    priority: own.priority ?? outer.priority,
    branches: own.branches ?? outer.branches,
    instruction: joinLines(outer.instruction, own.instruction),
    select: [...(outer.select ?? []), ...(own.select ?? [])],
    after: [...(outer.after ?? []), ...(own.after ?? [])],
  };
}

/** Shares the schema out among tasks. `order` lists every owned place in schema order. */
function divide(schema: FlatSchema, named: [Keys, FieldSettings][], sequential: boolean) {
  const tasks: Task[] = [];
  const order: Keys[] = [];
  const settingsAt = new Map(named.map(([keys, settings]) => [pointerOf(keys), settings]));

  /** What is left of `node` for `task`, if anything, once the named fields are taken out. */
  function share(
    node: JsonSchema,
    keys: Keys,
    task: Task,
    oneByOne: boolean,
  ): JsonSchema | undefined {
    const object = objectOf(node, schema.defs);
    const split =
      oneByOne || !keys.length || named.some(([k]) => k.length > keys.length && within(k, keys));
    if (!object || !split) {
      task.owns.push(keys);
      order.push(keys);
      return node;
    }
    const left = Object.entries(propertiesOf(object)).flatMap(([key, child]) => {
      const childKeys = [...keys, key];
      const own = settingsAt.get(pointerOf(childKeys));
      if (own || oneByOne) {
        const settings = inherit(task.settings, own ?? {});
        settings.sequential ??= task.settings.sequential;
        addTask(child, childKeys, settings, !!own?.sequential);
        return [];
      }
      const rest = share(child, childKeys, task, false);
      return rest ? [[key, rest] as const] : [];
    });
    if (!left.length) return undefined;
    const properties = Object.fromEntries(left);
    const required = requiredOf(object).filter((key) => Object.hasOwn(properties, key));
    const { description, 'x-alias': alias } = object;
    return {
      type: 'object',
      description,
      ...(!!alias && { 'x-alias': alias }),
      properties,
      required,
    };
  }

  function addTask(node: JsonSchema, keys: Keys, settings: FieldSettings, oneByOne: boolean): void {
    const task: Task = { keys, settings, schema: node, owns: [], context: [], waitsFor: new Set() };
    const left = share(node, keys, task, oneByOne);
    if (left) tasks.push(Object.assign(task, { schema: left }));
  }

  addTask(schema.root, [], { sequential }, sequential);
  tasks.sort((a, b) => order.indexOf(a.owns[0]!) - order.indexOf(b.owns[0]!));
  return { tasks, order };
}

function link(task: Task, tasks: Task[], order: Keys[], schema: FlatSchema): void {
  const { select = [], after = [], branches = [], sequential } = task.settings;
  const find = (path: string) => {
    const keys = findPath(schema, path, true);
    if (keys) return keys;
    throw new TypeError(
      `${nameOf(task)} refers to ${quote(String(path))}, which is not in the schema.`,
    );
  };
  const conditions = branches.flatMap(({ when = [] }) => when);
  for (const { op = 'eq' } of conditions) {
    if (Object.hasOwn(OPERATORS, op)) continue;
    const known = Object.keys(OPERATORS).join(', ');
    throw new TypeError(`${nameOf(task)} uses the operator ${quote(op)}. Use one of ${known}.`);
  }

  const earlier = sequential ? order.slice(0, order.indexOf(task.owns[0]!)) : [];
  task.context = [...earlier, ...select.map(find)];
  const others = [
    ...after,
    ...conditions.map(({ path }) => path),
    ...branches.flatMap((b) => b.select ?? []),
  ];
  for (const keys of [...task.context, ...others.map(find)]) {
    for (const other of tasks) {
      // A field may select the object around it, and then gets the rest of that object.
      const needed = (own: Keys) => (other === task ? within(keys, own) : overlaps(keys, own));
      if (other.owns.some(needed)) task.waitsFor.add(other);
    }
  }
}

/** The tasks, each after all that it waits for. Throws if they wait in a circle. */
function sortByNeed(tasks: Task[]): Task[] {
  const sorted = new Set<Task>();
  function visit(task: Task, trail: Task[]): void {
    if (sorted.has(task)) return;
    if (trail.includes(task)) {
      const cycle = [...trail.slice(trail.indexOf(task)), task].map(nameOf).join(' → ');
      throw new TypeError(`These fields wait for each other, so none can start: ${cycle}.`);
    }
    for (const other of task.waitsFor) visit(other, [...trail, task]);
    sorted.add(task);
  }
  for (const task of tasks) visit(task, []);
  return [...sorted];
}

export interface PlanOptions {
  fields: Record<string, FieldSettings | undefined>;
  sequential: boolean;
  /** Without a batcher, deferred fields wait for all others. */
  hasBatcher: boolean;
}

/** The calls to make, each after all it waits for. Throws a TypeError for a plan that cannot run. */
export function planTasks(
  schema: FlatSchema,
  { fields, sequential, hasBatcher }: PlanOptions,
): Task[] {
  if (!objectOf(schema.root, schema.defs)) {
    throw new TypeError(
      'generateFields needs the JSON Schema of an object with properties. Use generate for other values.',
    );
  }
  const named = Object.entries(fields).flatMap(([path, settings]): [Keys, FieldSettings][] => {
    const keys = findPath(schema, path, false);
    if (keys) return settings ? [[keys, checkSettings(path, settings)]] : [];
    const problem = findPath(schema, path, true)
      ? 'is inside an array or a union, which one call writes whole. Name that instead'
      : 'is not in the schema';
    throw new TypeError(`The field ${quote(path)} ${problem}.`);
  });

  const { tasks, order } = divide(schema, named, sequential);
  for (const task of tasks) link(task, tasks, order, schema);
  const sorted = sortByNeed(tasks);
  if (hasBatcher) return sorted;

  const late = lateTasks(sorted);
  const early = sorted.filter((task) => !late.has(task));
  for (const task of late) for (const other of early) task.waitsFor.add(other);
  return [...early, ...late];
}
