import type { Ref } from 'react';
import { useWhile } from '../../part/refs';

/** What an unfinished container holds. Nothing moves inside one that is finished. */
const MOVABLE = ['[data-kind]', 'dl', 'dl > *', 'table > tbody > *']
  .map((child) => `[aria-busy] > ${child}`)
  .join();
/** Writing goes on at the end, so this bounds the cost of a frame in a long list. */
const MAX_WATCHED = 120;
/** In this time, a block covers half of the way that is left. */
const HALF_LIFE_MS = 40;

type Distances = Map<HTMLElement, number>;

/** An element's top within its parent, whatever transform either of them has. */
function topOf(element: HTMLElement): number {
  const parent = element.parentElement!;
  if (element.offsetParent !== parent.offsetParent) return element.offsetTop + parent.clientTop;
  return element.offsetTop - parent.offsetTop;
}

/** Draws each block that the layout has moved where it was, and then eases it into its place. */
class Glide {
  readonly #root: HTMLElement;
  #width = 0;
  #tops: Distances = new Map();
  /** How far from its place each gliding block is drawn: in this frame, and in the last. */
  #lags: Distances = new Map();
  #painted: Distances = new Map();
  #paintedAt = 0;
  /** The layout has changed in this frame, so everything is drawn exactly where it was. */
  #holding = false;
  // A new observation is the one callback that comes after all of a frame's other work.
  readonly #frameEnd = new ResizeObserver(() => this.#endFrame());

  constructor(root: HTMLElement) {
    this.#root = root;
    this.#measure();
  }

  /** To be called when the DOM has changed, before the frame is painted. */
  follow(): void {
    const moves = this.#measure();
    if (moves.size === 0) return;
    const lags = new Map(this.#holding ? this.#lags : this.#painted);
    for (const [element, move] of moves) lags.set(element, (lags.get(element) ?? 0) - move);
    this.#holding = true;
    this.#draw(lags);
  }

  #ease(): void {
    if (this.#holding) return;
    const left = 0.5 ** ((performance.now() - this.#paintedAt) / HALF_LIFE_MS);
    const lags: Distances = new Map();
    for (const [element, lag] of this.#lags) {
      if (Math.abs(lag * left) >= 0.5) lags.set(element, lag * left);
      else element.style.translate = '';
    }
    this.#draw(lags);
  }

  #draw(lags: Distances): void {
    for (const [element, lag] of lags) element.style.translate = `0 ${lag}px`;
    this.#lags = lags;
    this.#frameEnd.observe(this.#root);
  }

  #endFrame(): void {
    this.#frameEnd.disconnect();
    this.#holding = false;
    this.#painted = this.#lags;
    this.#paintedAt = performance.now();
    if (this.#lags.size > 0) requestAnimationFrame(() => this.#ease());
  }

  /** How far down each block has moved since the last call. A change of width is not followed. */
  #measure(): Distances {
    const moves: Distances = new Map();
    for (const [element, top] of this.#root.offsetWidth === this.#width ? this.#tops : []) {
      const move = element.offsetParent ? topOf(element) - top : 0;
      // Offsets are rounded, so one pixel is no move.
      if (Math.abs(move) > 1) moves.set(element, move);
    }
    const watched = [...this.#root.querySelectorAll<HTMLElement>(MOVABLE)].slice(-MAX_WATCHED);
    this.#tops = new Map(watched.map((element) => [element, topOf(element)]));
    this.#width = this.#root.offsetWidth;
    return moves;
  }
}

function glide(root: HTMLElement): (() => void) | undefined {
  const still = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
  if (still || typeof ResizeObserver === 'undefined') return undefined;
  const blocks = new Glide(root);
  const changes = new MutationObserver(() => blocks.follow());
  changes.observe(root, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['data-status'],
  });
  return () => {
    changes.disconnect();
    // For the commit that ended the stream.
    if (root.isConnected) blocks.follow();
  };
}

/**
 * No schema says how long a text or a list will be, so what lies ahead of the writer has to make
 * room. While `active`, it slides there from where it was, and never jumps.
 */
export const useGlide = (active: boolean, ref: Ref<HTMLElement>): Ref<HTMLElement> =>
  useWhile(active, glide, ref);
