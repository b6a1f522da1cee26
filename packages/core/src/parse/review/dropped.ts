// What was dropped can show that a value which fits its schema is not the answer.
import type { Issue } from '../../error';
import { isContainer, type Json } from '../../json';
import type { Repair } from '../../stream';

/** What was dropped from the root and what is left of it, when it is something else that fits. */
const LOOKALIKES = [
  {
    dropped: [/^\/properties$/, /^\/(?:type|required|\$schema)$/],
    kept: /^(?:title|description|type|required)$/,
    message: 'The answer repeats its schema instead of filling it in',
  },
  {
    dropped: [/^\/(?:arguments|args|parameters)$/],
    kept: /^(?:name|type|id)$/,
    message: 'The answer is a call of a tool, whose arguments do not fit the schema',
  },
];

const isEmpty = (value: Json) => value === null || (Array.isArray(value) && value.length === 0);
const nameAt = (path: string) => path.slice(path.lastIndexOf('/') + 1);

function issuesOfKeys(value: Json, repairs: Repair[]): Issue[] {
  const paths = repairs.filter(({ kind }) => kind === 'unknown-key').map(({ path }) => path);
  if (!paths.length || !isContainer(value)) return [];
  const isUnwrapped = repairs.some(({ kind }) => /^(?:tool-call|schema-shape)$/.test(kind));
  const lookalike = LOOKALIKES.find(
    ({ dropped, kept }) =>
      dropped.every((pattern) => paths.some((path) => pattern.test(path))) &&
      Object.entries(value).every(([key, member]) => kept.test(key) || isEmpty(member)),
  );
  if (lookalike && !isUnwrapped) return [{ path: '', message: lookalike.message }];

  // A member that was written at another level is no gap to fill.
  const places = new Map(paths.map((path) => [nameAt(path), path]));
  return repairs
    .filter(
      ({ kind, path }) => /^missing-(?:list|nullable)$/.test(kind) && places.has(nameAt(path)),
    )
    .map(({ path }) => ({
      path,
      message: `Missing here, but written at ${places.get(nameAt(path))}`,
    }));
}

/** `[[1, 2], [3, 4]]` is not the list `[1, 3]`. */
const issuesOfItems = (repairs: Repair[]): Issue[] =>
  repairs
    .filter(({ kind, lossy, path }) => kind === 'list-for-one' && lossy && /\/\d+$/.test(path))
    .map(({ path }) => ({ path, message: 'Expected one item, got a list of several' }));

/** One repeated key may be a correction. Several are another object, which would replace this one. */
function issuesOfRepeats(repairs: Repair[]): Issue[] {
  const counts = new Map<string, number>();
  for (const { path } of repairs.filter(({ kind }) => kind === 'duplicate-key')) {
    const parent = path.slice(0, path.lastIndexOf('/'));
    counts.set(parent, (counts.get(parent) ?? 0) + 1);
  }
  return [...counts]
    .filter(([, count]) => count > 1)
    .map(([path]) => ({ path, message: 'Several of its keys come again, with other values' }));
}

export const issuesOfDropped = (value: Json, repairs: Repair[]): Issue[] => [
  ...issuesOfKeys(value, repairs),
  ...issuesOfItems(repairs),
  ...issuesOfRepeats(repairs),
];
