// Finds the likeliest way to read one value. All readings advance through the text side by side,
// and only the best few are kept, so the work is linear in the text.
import type { Shape } from '../../../schema/shape';
import { COST, TIE } from './costs';
import { findLeftovers } from './leftover';
import { endOf, mix, repair, type Move, type Path, type Search, type Step } from './path';
import { expand } from './places';

/** How many readings are kept, and how far one may trail the best. */
const BEAM = 12;
const MARGIN = 7.5;
const MAX_STALLS = 5;
/** The work that all searches in a text may do, for each of its characters. */
const WORK_PER_CHARACTER = 150;

const TRAILING_CLOSERS = /(?:\s{0,200}[\]}]){0,200}/y;
const OPENING_TAG = /<([\w:-]{1,40})(?:[ =][^<>]*)?>\s*$/;

/** A whole way to read a value. */
export interface Course {
  start: number;
  end: number;
  steps: Step[];
  cost: number;
  cut: boolean;
  /** Structure follows it that it does not account for. */
  leftover: boolean;
  /** Where another reading, of another value, is just as likely. */
  rivalAt: number | undefined;
}

export interface SearchOptions {
  finished: boolean;
  depth: number;
  /** Makes no guesses. */
  strict: boolean;
}

interface Ending {
  path: Path;
  cut: boolean;
  leftover: boolean;
}

export class Searcher implements Search {
  readonly text: string;
  readonly root: Shape;
  readonly finished: boolean;
  plain = true;
  closingTag: string | undefined;
  readonly #options: SearchOptions;
  readonly #isLeftover: (at: number) => boolean;
  #work: number;
  #paths: Path[] = [];
  #best: Ending | undefined;

  constructor(text: string, root: Shape, options: SearchOptions) {
    this.text = text;
    this.root = root;
    this.finished = options.finished;
    this.#options = options;
    this.#isLeftover = findLeftovers(text);
    this.#work = WORK_PER_CHARACTER * (text.length + 1000);
  }

  /** It has done all the work that it may, so what it has found is not all there is. */
  get exhausted(): boolean {
    return this.#work < 0;
  }

  /** The best reading of the value that begins at `start`, if there is any. */
  read(start: number): Course | undefined {
    const tag = OPENING_TAG.exec(this.text.slice(Math.max(0, start - 200), start))?.[1];
    this.closingTag = tag && `</${tag}>`;
    const plain = this.#run(start, true);
    if (this.#options.strict) return plain;
    // Text that stops short is cut off, unless it stops at a closer and the schema or the layout
    // shows that closer to be the last.
    const mayBeWhole = this.finished || /[\]}`]\s*$/.test(this.text.slice(-200));
    const isClean = plain && !plain.leftover && plain.steps.at(-1)?.type !== 'repair';
    if (isClean && !(plain.cut && (mayBeWhole || plain.cost > COST.cutOff))) return plain;
    return this.#run(start, false) ?? plain;
  }

  #run(start: number, plain: boolean): Course | undefined {
    this.plain = plain;
    this.#best = undefined;
    this.#paths = [
      {
        at: start,
        place: 'value',
        level: undefined,
        string: undefined,
        cost: 0,
        steps: undefined,
        digest: 0,
        rivalAt: undefined,
        stalls: 0,
      },
    ];
    for (let path = this.#take(); path && !this.exhausted; path = this.#take()) {
      this.spend(1);
      expand(this, path);
    }
    const best = this.#best as Ending | undefined;
    if (!best || this.exhausted) return undefined;
    const { path, cut, leftover } = best;
    const steps: Step[] = [];
    for (let link = path.steps; link; link = link.earlier) steps.push(link.item);
    const { at: end, cost, rivalAt } = path;
    return { start, end, steps: steps.reverse(), cost, cut, leftover, rivalAt };
  }

  /** Takes the path that is furthest behind, and drops those that cannot win. */
  #take(): Path | undefined {
    let paths = this.#paths;
    let least = Infinity;
    for (const { cost } of paths) least = Math.min(least, cost);
    const most = Math.min(least + MARGIN, (this.#best?.path.cost ?? Infinity) + TIE);
    if (paths.some(({ cost }) => cost > most)) paths = paths.filter(({ cost }) => cost <= most);
    if (paths.length > BEAM) paths = paths.sort((a, b) => a.cost - b.cost).slice(0, BEAM);
    this.#paths = paths;
    let next = 0;
    for (let i = 1; i < paths.length; i++) {
      if ((paths[i]!.at - paths[next]!.at || paths[i]!.cost - paths[next]!.cost) < 0) next = i;
    }
    return paths.splice(next, 1)[0];
  }

  spend(work: number): void {
    this.#work -= work;
  }

  move(from: Path, move: Move): void {
    if (this.plain && (move.cost ?? 0) >= COST.guess) return;
    const path = this.#advance(from, move);
    if (path.stalls > MAX_STALLS || (path.level?.depth ?? 0) > this.#options.depth) return;
    if (!path.level && path.place === 'separator') return this.#finish(path);
    if (!path.level && path.place === 'member') return;
    const twin = this.#paths.findIndex((other) => haveSameFuture(path, other));
    if (twin < 0) this.#paths.push(path);
    else this.#paths[twin] = likelier(this.#paths[twin]!, path);
  }

  cutOff(from: Path, move: Move): void {
    const closers = Array<Step>(from.level?.depth ?? 0).fill({ type: 'close', cut: true });
    const steps = [...(move.steps ?? []), ...closers];
    const path = this.#advance(from, {
      ...move,
      cost: (move.cost ?? 0) + COST.cutOff + this.#costOfRest(move.at ?? from.at),
      steps,
    });
    this.#offer({ path, cut: true, leftover: this.#isLeftover(path.at) });
  }

  #finish(path: Path): void {
    const end = endOf(TRAILING_CLOSERS, this.text, path.at);
    const extra = this.text.slice(path.at, end).replace(/\s/g, '').length;
    const leftover = this.#isLeftover(end);
    const cost = extra * COST.trailingCloser + this.#costOfRest(end);
    const steps = extra > 0 ? [repair('extra-closer')] : [];
    this.#offer({ path: this.#advance(path, { at: end, cost, steps }), cut: false, leftover });
  }

  #costOfRest(at: number): number {
    const unread = this.text.length - at;
    return this.#isLeftover(at) ? COST.leftover + unread * COST.leftoverCharacter : 0;
  }

  #offer(ending: Ending): void {
    const best = this.#best ?? ending;
    // A text that may be cut off is, so that reading has no rival.
    if (best.cut !== ending.cut) {
      const [cut, whole] = best.cut ? [best, ending] : [ending, best];
      this.#best = whole.path.cost < cut.path.cost ? whole : cut;
      return;
    }
    const winner = ending.path.cost < best.path.cost ? ending : best;
    this.#best = { ...winner, path: likelier(best.path, ending.path) };
  }

  #advance(from: Path, move: Move): Path {
    const { at = from.at, place = from.place, cost = 0, doubt = 0 } = move;
    let { steps, digest } = from;
    for (const item of move.steps ?? []) {
      steps = { item, earlier: steps };
      if (item.type !== 'repair') digest = mix(digest, codeOf(item));
    }
    return {
      at,
      place,
      level: 'level' in move ? move.level : from.level,
      string: 'string' in move ? move.string : from.string,
      cost: from.cost + cost + (this.plain ? 0 : doubt),
      steps,
      digest,
      rivalAt: from.rivalAt ?? (move.unsure ? at : undefined),
      stalls: at === from.at ? from.stalls + 1 : 0,
    };
  }
}

function codeOf(step: Exclude<Step, { type: 'repair' }>): number {
  if (step.type === 'open') return step.isList ? 1 : 2;
  if (step.type === 'close') return 3;
  return step.type === 'key' ? 4 + step.key.length : mix(step.start, step.end);
}

const haveSameFuture = (a: Path, b: Path) =>
  a.at === b.at &&
  a.place === b.place &&
  a.level?.id === b.level?.id &&
  a.level?.keys?.item === b.level?.keys?.item &&
  a.string?.style === b.string?.style &&
  a.string?.isKey === b.string?.isKey &&
  a.string?.quotations === b.string?.quotations &&
  a.string?.brackets === b.string?.brackets;

/** The cheaper of two paths, which remembers the other if that was a close call. */
function likelier(a: Path, b: Path): Path {
  const winner = b.cost < a.cost ? b : a;
  const differ = a.digest !== b.digest || a.string?.start !== b.string?.start;
  const isClose = differ && Math.abs(a.cost - b.cost) < TIE;
  return isClose ? { ...winner, rivalAt: winner.rivalAt ?? winner.at } : winner;
}
