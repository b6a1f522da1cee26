import { isContainer, type Json } from '../../json';
import type { Patch } from '../../patch/patch';
import { joinPointer } from '../../patch/pointer';
import type { Repair } from '../../stream';
import { notesOf, type Fit } from './fit';
import type { Node } from './shape';

/** A place in the value that readers see. */
export interface Slot {
  path: string;
  node: Node;
  /** What the patches have put there. A container is known by its identity. */
  shown: Json | undefined;
}

/** Writes the patches, and reports repairs as their values are shown. */
export class Display {
  patches: Patch[] = [];
  repairs: Repair[] = [];
  #reported: Set<string> | undefined;

  put(slot: Slot, value: Json | undefined): void {
    const { path, shown } = slot;
    slot.shown = value;
    if (value === undefined) {
      if (shown !== undefined) this.patches.push({ op: 'remove', path });
      return;
    }
    // Its members are finished and never change, so a shallow copy is enough.
    const copy = isContainer(value) ? (Array.isArray(value) ? [...value] : { ...value }) : value;
    this.patches.push({ op: shown === undefined ? 'add' : 'replace', path, value: copy });
  }

  /** Shows a value in one piece, with the issues of its members. */
  show(slot: Slot, fit: Fit): void {
    this.put(slot, fit.value);
    for (const { path, message } of fit.bad ? notesOf(fit, slot.path).issues : []) {
      if (path !== slot.path) this.done(path, message);
    }
  }

  /** Grows the string that was put last. */
  append(path: string, value: string): void {
    const { patches } = this;
    if (patches.length) (patches[patches.length - 1] as { value: string }).value += value;
    else patches.push({ op: 'append', path, value });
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
    if (fit.repairs) for (const kind of fit.repairs) this.report({ kind, path });
    // Numbers, booleans and null are complete on arrival.
    if (!open && (issue || !path || typeof value === 'string' || isContainer(value))) {
      this.done(path, issue);
    }
  }

  done(path: string, issue?: string): void {
    this.patches.push(issue ? { op: 'done', path, issue } : { op: 'done', path });
  }

  report(repair: Repair): void {
    const reported = (this.#reported ??= new Set());
    if (reported.size < reported.add(`${repair.kind}${repair.path}`).size)
      this.repairs.push(repair);
  }
}
