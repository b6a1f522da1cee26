// Opens and closes levels, and weighs each member against the schema and the layout.
import { ANY, type Shape } from '../../../schema/shape';
import { holdsAnswer, labelsAnswer } from '../../align/envelope-keys';
import { hasDefault, propertyFor, soleMember } from '../../align/expect';
import { COST } from './costs';
import { isNamedIn } from './names';
import { mix, type Level, type Path, type Search, type Sort } from './path';

/** How many keys back a repeat is looked for. */
const RECENT_KEYS = 32;
const NAME = /^[\p{L}_$@][\p{L}\p{N}_ -]*$/u;

export const wantedAt = ({ root }: Search, { level }: Path): Shape[] => level?.wanted ?? [root];

const takes = (branch: Shape, sort: Sort) =>
  sort === 'scalar' ? branch.kind !== 'object' && branch.kind !== 'array' : branch.kind === sort;

const isKnown = (shapes: Shape[]) => shapes.length > 0 && !shapes.some((s) => s.has('any'));

/** False only if the schema rules this sort of value out. */
export const allows = (shapes: Shape[], sort: Sort): boolean =>
  !isKnown(shapes) || shapes.some(({ branches }) => branches.some((b) => takes(b, sort)));

/** The indent of what begins at `at`, if it begins a line. */
function indentAt(text: string, at: number): number | undefined {
  let start = at;
  while (at - start < 200 && (text[start - 1] === ' ' || text[start - 1] === '\t')) start--;
  return text[start - 1] === '\n' ? at - start : undefined;
}

/** A level after a member or a value begins, and how much speaks against that. */
interface Weighed {
  level: Level | undefined;
  doubt: number;
}

const misaligned = ({ indent }: Level, own: number | undefined) =>
  indent !== undefined && own !== undefined && indent !== own ? COST.wrongIndent : 0;

export function beginValue(search: Search, path: Path, sort: Sort, written = true): Weighed {
  const { level } = path;
  // What looks like an envelope's holder may be a spare key, of any type.
  const fits = search.plain || level?.isEnvelope || allows(wantedAt(search, path), sort);
  let doubt = fits ? 0 : COST.wrongType;
  if (!level?.isList) return { level, doubt };
  const indent = written ? indentAt(search.text, path.at) : undefined;
  doubt += misaligned(level, indent);
  if (level.sort && level.sort !== sort) doubt += COST.unlikeItem;
  return {
    level: { ...level, count: level.count + 1, sort, indent: level.indent ?? indent },
    doubt,
  };
}

export const hasNoPlace = ({ branches }: Level, wanted: Shape[]): boolean =>
  branches.length > 0 && !wanted.length;

export function openLevel(search: Search, path: Path, isList: boolean, closer: string): Weighed {
  const sort = isList ? 'array' : 'object';
  const { level: parent, doubt } = beginValue(search, path, sort, closer !== '');
  const all = wantedAt(search, path).flatMap(({ branches }) => branches);
  const direct = all.filter((branch) => takes(branch, sort));
  // The list or the one-property object around it may be missing.
  const inner = (branch: Shape) =>
    (branch.kind === 'array' ? branch.members.rest : soleMember(branch)?.[1])?.branches ?? [];
  const found = direct.length ? direct : all.flatMap(inner).filter((b) => takes(b, sort));
  const branches = all.includes(ANY) ? [] : [...new Set(found)];
  const items = isList ? branches.flatMap(({ members: m }) => [...m.named.values(), m.rest!]) : [];
  const level: Level = {
    parent,
    isList,
    closer,
    id: mix(parent?.id ?? 1, path.at * 4 + closer.length * 2 + Number(isList)),
    depth: (parent?.depth ?? 0) + 1,
    count: 0,
    doubled: false,
    dropped: !!parent && (parent.dropped || (!parent.isList && hasNoPlace(parent, parent.wanted))),
    isEnvelope: false,
    keys: undefined,
    indent: undefined,
    sort: undefined,
    branches,
    // The first item of a tuple says nothing of the second.
    wanted: branches.some(({ members }) => members.named.size > 0) ? [] : items,
  };
  return { level, doubt };
}

/** The shapes that `key` may have in `level`. */
function shapesOfKey({ branches }: Level, key: string): Shape[] {
  return branches.flatMap((branch) => {
    const { named, rest } = branch.members;
    return named.get(key) ?? named.get(propertyFor(branch, key) ?? key) ?? rest ?? [];
  });
}

function hasKey({ keys }: Level, key: string): boolean {
  for (let link = keys, left = RECENT_KEYS; link && left > 0; link = link.earlier, left--) {
    if (link.item === key) return true;
  }
  return false;
}

function hasOnlyLabels({ keys, count }: Level): boolean {
  if (count > RECENT_KEYS) return false;
  for (let link = keys; link; link = link.earlier) if (!labelsAnswer(link.item)) return false;
  return true;
}

/** `start` is where the key begins in the text. */
export function beginMember(search: Search, level: Level, key: string, start: number): Weighed {
  const own = shapesOfKey(level, key);
  const holds = hasNoPlace(level, own) && holdsAnswer(key) && hasOnlyLabels(level);
  const wanted = holds ? level.branches : own;
  const isEnvelope = holds || (level.isEnvelope && labelsAnswer(key));
  const indent = indentAt(search.text, start);
  let doubt = misaligned(level, indent);
  if (!search.plain && (level.dropped || hasNoPlace(level, wanted))) {
    // Models add keys of their own. If each counted, the reading that hid the most would win.
    const isAddition = NAME.test(key) && !isNamedIn(search.root, key);
    if (!isAddition) doubt += COST.unknownKey;
  }
  if (hasKey(level, key)) doubt += COST.repeatedKey;
  const keys = { item: key, earlier: level.keys };
  return {
    level: {
      ...level,
      count: level.count + 1,
      keys,
      wanted,
      isEnvelope,
      indent: level.indent ?? indent,
    },
    doubt,
  };
}

/** How much speaks against `level` ending as it is: in every branch, it lacks a required key. */
export function doubtOfEnd(search: Search, level: Level): number {
  if (search.plain || level.isList || !level.branches.length || level.count > RECENT_KEYS) return 0;
  if (level.isEnvelope) return 0;
  const lacksKey = ({ members: { required, named } }: Shape) =>
    required.some((key) => !hasKey(level, key) && !hasDefault(named.get(key) ?? ANY));
  return level.branches.every(lacksKey) ? COST.missingKey : 0;
}

/** A closer that begins a line stands left of its own members, and under those of its parent. */
export function doubtOfCloser(search: Search, level: Level, at: number): number {
  const indent = indentAt(search.text, at);
  if (indent === undefined || !level.indent) return 0;
  const expected = level.parent?.indent;
  const fits = indent < level.indent && (expected === undefined || indent >= expected);
  return fits ? 0 : COST.wrongIndent;
}
