// The rules by which a page is laid out. They ask the schema, so the answer is known before the data.
import type { HintView, Shape } from '@fieldstream/core';
import { boundOf } from '../../part/shape';
import { lookUp, textOf } from '../../part/status';
import { hintOf } from '../hints';
import { isContainer, kindOf } from '../kind';
import type { AutoKind } from '../options';
import { mentions, names, wordsOf } from '../words';

/** `lead` is prose with no label. `list` leaves the choice to the list, which knows its items. */
export type View = Exclude<HintView, 'hidden'> | 'lead' | 'image' | 'page' | 'group' | 'list';

export interface Slot {
  name: string;
  shape: Shape | undefined;
  kind: AutoKind | undefined;
  /** It is one of a map's entries, all of which are equals. */
  entry?: boolean;
}

const SHORT = 60;
const LONG = 160;
const MAX_COLUMNS = 7;
const MAX_TILES = 4;

/** A hint that does not suit the value, such as a table of one string, is passed over. */
const SUITING: Partial<Record<AutoKind, View[]>> = {
  string: ['heading', 'prose', 'fact', 'code'],
  array: ['chips', 'bullets', 'steps', 'table', 'cards', 'prose'],
  object: [],
};

function hinted({ shape, kind }: Slot): View | undefined {
  const suiting = lookUp(SUITING, kind ?? 'string') ?? ['heading', 'fact'];
  return suiting.find((view) => view === hintOf(shape, 'view'));
}

/** pydantic's `Decimal` is a number or a text, and is set as a number whichever comes. */
export const isFigure = ({ kind, shape }: Slot): boolean =>
  kind === 'number' || (!!shape?.has('number') && shape.has('string'));

export const slotsOf = (shape: Shape | undefined): Slot[] =>
  (shape?.keys ?? []).map((name) => {
    const child = shape!.child(name);
    return { name, shape: child, kind: kindOf(child) };
  });

function isShort(shape: Shape | undefined): boolean {
  const { format, pattern } = shape?.schema ?? {};
  return boundOf(shape, 'maxLength') <= SHORT || !!format || !!pattern;
}

function isProse({ name, shape }: Slot): boolean {
  if (isShort(shape)) return false;
  if (names('lead', name) || names('prose', name)) return true;
  if (names('title', name) || names('link', name)) return false;
  const saysSo = /sentence|paragraph|markdown/i.test(textOf(shape?.schema.description) ?? '');
  const most = boundOf(shape, 'maxLength');
  return saysSo || boundOf(shape, 'minLength') > SHORT || (most > LONG && most < Infinity);
}

function viewOf(slot: Slot): View {
  const { kind, name } = slot;
  if (kind === 'array') return 'list';
  const view = hinted(slot);
  if (view) return view;
  if (kind === 'object') return 'group';
  if (kind === 'image') return 'image';
  if (kind !== 'string') return 'fact';
  if (names('code', name)) return 'code';
  return isProse(slot) ? 'prose' : 'fact';
}

/** `title` or `name` itself, or a first text such as `recipe_name`. A `last_name` names nothing. */
function titleAmong(texts: Slot[]): Slot | undefined {
  const exact = texts.find(({ name }) => wordsOf(name).length === 1 && names('title', name));
  const [first] = texts;
  const qualified = first && names('title', first.name) && !mentions('other', first.name);
  // In `{ full_name, title }` the title is a job, and the name comes first.
  return qualified ? first : exact;
}

/** The member that names the object. An item of a list is named by its first text, if by no other. */
function headingOf(slots: Slot[], isItem: boolean): Slot | undefined {
  const texts = slots.filter(
    (slot) =>
      slot.kind === 'string' && !slot.entry && !hinted(slot) && !names('identifier', slot.name),
  );
  const title = titleAmong(texts);
  const [first] = texts;
  if (title || !isItem || !first || slots.length === 1) return title;
  const special =
    first.shape?.schema.format || names('link', first.name) || names('date', first.name);
  return viewOf(first) === 'fact' && !special ? first : undefined;
}

/** Prose needs no label where it opens an item, or follows the heading that it belongs to. */
function leadOf(slots: Slot[], views: View[], isItem: boolean): number {
  if (!isItem && !views.includes('heading')) return -1;
  const index = views.findIndex(
    (view) => view !== 'heading' && view !== 'fact' && view !== 'image',
  );
  const slot = slots[index];
  const labelled = typeof hintOf(slot?.shape, 'label') === 'string';
  if (views[index] !== 'prose' || labelled) return -1;
  const opensItem = isItem && index === 0 && !views.includes('heading');
  return opensItem || names('lead', slot!.name) ? index : -1;
}

/** The view of each member of an object, in order. */
export function memberViews(slots: Slot[], isItem: boolean): View[] {
  const views = slots.map(viewOf);
  const heading = views.includes('heading') ? undefined : headingOf(slots, isItem);
  if (heading) views[slots.indexOf(heading)] = 'heading';
  const lead = leadOf(slots, views, isItem);
  if (lead >= 0) views[lead] = 'lead';
  return views;
}

/** On the page itself, a text of any length that has no fact or heading beside it is a section of its own. */
export function pageViews(slots: Slot[]): View[] {
  return memberViews(slots, false).map((view, index, views) => {
    const slot = slots[index]!;
    const free = view === 'fact' && slot.kind === 'string' && !hinted(slot) && !isShort(slot.shape);
    const beside = [views[index - 1], views[index + 1]];
    return free && !beside.includes('fact') && !beside.includes('heading') ? 'prose' : view;
  });
}

/** Records are flat if each fits on a line: single values, with at most one text among figures. */
function isFlat(slots: Slot[]): boolean {
  const views = memberViews(slots, true);
  const count = (...some: View[]) => views.filter((view) => some.includes(view)).length;
  const [facts, prose] = [count('fact'), count('prose', 'lead')];
  const single = facts + prose + count('heading') === slots.length;
  const fitsLine = prose === 0 || (prose === 1 && facts >= 2 && count('heading') === 0);
  return single && fitsLine && slots.length >= 2 && slots.length <= MAX_COLUMNS;
}

export const shownSlots = (item: Shape | undefined): Slot[] =>
  slotsOf(item).filter(({ shape }) => hintOf(shape, 'view') !== 'hidden');

/** How to draw a list whose items are of the shape `item`. */
export function listView(name: string, list: Shape | undefined, item: Shape | undefined): View {
  const view = hinted({ name, shape: list, kind: 'array' });
  const kind = kindOf(item);
  if (view && (view !== 'table' || kind === 'object')) return view;
  if (names('steps', name)) return 'steps';
  if (kind === 'object') return isFlat(shownSlots(item)) ? 'table' : 'cards';
  if (kind === 'image' || item?.has('object')) return 'cards';
  if (isContainer(kind) || kind === 'link') return 'bullets';
  if (names('paragraphs', name)) return 'prose';
  const brief = (kind && kind !== 'string') || boundOf(item, 'maxLength') <= SHORT / 2;
  return brief || names('tags', name) ? 'chips' : 'bullets';
}

/** True if cards go side by side: they are few, pictures, or hold nothing that wants a long line. */
export function areTiles(list: Shape | undefined, item: Shape | undefined): boolean {
  const slots = shownSlots(item);
  const views = memberViews(slots, true).map((view, index) => {
    const { name, shape } = slots[index]!;
    return view === 'list' ? listView(name, shape, shape?.child(0)) : view;
  });
  if (views.some((view) => view === 'table' || view === 'steps' || view === 'code')) return false;
  if (boundOf(list, 'maxItems') <= MAX_TILES) return true;
  if (kindOf(item) === 'image' || views.includes('image')) return true;
  const brief = (view: View) => view === 'heading' || view === 'fact' || view === 'chips';
  return views.length > 0 && views.every(brief);
}

/** True for a member that is narrow enough to stand beside another such. */
export function pairs({ name, shape, kind }: Slot): boolean {
  if (kind === 'array') return names('sides', name) && kindOf(shape?.child(0)) === 'string';
  const slots = shownSlots(shape);
  const views = memberViews(slots, false);
  return slots.length > 0 && views.every((view) => view === 'fact' || view === 'heading');
}
