import { isContainer, shallowCopy, type Json } from '../../json';
import type { Patch } from '../../patch/patch';
import { joinPointer } from '../../patch/pointer';
import type { Repair } from '../../stream';
import { isLossy, notesOf, type Fit } from './fit';
import type { Shape } from '../../schema/shape';

/** A place in the value that readers see. */
export interface Slot {
  path: string;
  node: Shape;
  /** What the patches have put there. A container is known by its identity. */
  shown: Json | undefined;
}

/** Writes the patches, and reports repairs as their values are shown. */
export class Display {
  repairs: Repair[] = [];
  #patches: Patch[] | undefined;
  readonly #reported = new Set<string>();

  put(slot: Slot, value: Json | undefined): void {
    const { path, shown } = slot;
    slot.shown = value;
    if (value === undefined) {
      if (shown !== undefined) this.#emit({ op: 'remove', path });
      return;
    }
    // Its members are finished and never change, so a shallow copy is enough.
    const copy = isContainer(value) ? shallowCopy(value) : value;
    this.#emit({ op: shown === undefined ? 'add' : 'replace', path, value: copy });
  }

  /** Shows a value in one piece, with the issues of its members. */
  show(slot: Slot, fit: Fit): void {
    this.put(slot, fit.value);
    for (const { path, message } of fit.bad ? notesOf(fit, slot.path).issues : []) {
      if (path !== slot.path) this.done(path, message);
    }
  }

  /** Shows an open container. The members that it has so far are finished. */
  showBegun(slot: Slot, fit: Fit): void {
    this.show(slot, fit);
    for (const [key, member] of Object.entries(fit.value!)) {
      const needsDone = typeof member === 'string' || isContainer(member);
      const notes = fit.members?.get(Array.isArray(fit.value) ? +key : key);
      if (needsDone && !notes?.bad) this.done(joinPointer(slot.path, key));
    }
  }

  /** Grows the string that was put last. */
  append(path: string, value: string): void {
    if (this.#patches) (this.#patches.at(-1) as { value: string }).value += value;
    else this.#emit({ op: 'append', path, value });
  }

  #emit(patch: Patch): void {
    // Most tokens give one patch, and pushing onto an empty array reserves room for many.
    if (this.#patches) this.#patches.push(patch);
    else this.#patches = [patch];
  }

  take(): Patch[] {
    const patches = this.#patches ?? [];
    this.#patches = undefined;
    return patches;
  }

  /** Brings a slot in line with its final reading. An `open` value gets no `done`. */
  settle(slot: Slot, fit: Fit, open: boolean): void {
    const { path } = slot;
    const { value, issue } = fit;
    if (fit.base && slot.shown === fit.base) {
      slot.shown = value;
      for (const key of fit.missing!) {
        const member = { ...slot, path: joinPointer(path, key), shown: undefined };
        this.settle(member, fit.members!.get(key)!, false);
      }
    } else if (!Object.is(slot.shown, value)) {
      this.show(slot, fit);
    }
    // The review may yet find a place for what seems lost, so that is reported at the end.
    if (fit.repairs) {
      for (const kind of fit.repairs) if (!isLossy(fit, kind)) this.report({ kind, path });
    }
    // Numbers, booleans and null are complete on arrival.
    if (!open && (issue || !path || typeof value === 'string' || isContainer(value))) {
      this.done(path, issue);
    }
  }

  done(path: string, issue?: string): void {
    this.#emit(issue ? { op: 'done', path, issue } : { op: 'done', path });
  }

  report(repair: Repair): void {
    const key = `${repair.lossy}${repair.kind}${repair.path}`;
    if (this.#reported.has(key)) return;
    this.#reported.add(key);
    this.repairs.push(repair);
  }
}
