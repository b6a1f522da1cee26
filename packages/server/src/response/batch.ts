import {
  enqueuePatch,
  eventFrames,
  isContainer,
  type ActivityChange,
  type Frame,
  type Patch,
  type Repair,
  type StreamEvent,
} from '@fieldstream/core';
import type { ResponseOptions } from './options';
import { Standardizer } from './standard';

/** About what a patch takes on the wire besides its path and value. */
const OVERHEAD = 32;

/** Neighbouring patch events, merged. Its parts are sent in this order. */
interface Merged {
  type: 'patch';
  activity?: ActivityChange;
  patches: Patch[];
  repairs: Repair[];
}

/** Events that wait to be sent, merged into as few frames as their order allows. */
export class Batch {
  /** Roughly the characters taken in. Zero only if there is nothing to send. */
  size = 0;
  hasPatches = false;
  private readonly events: StreamEvent[] = [];
  /** The last of `events`, while more can be merged into it. */
  private open: Merged | undefined;
  private readonly standardizer: Standardizer | undefined;

  constructor({ standard, initialValue }: ResponseOptions) {
    this.standardizer = standard ? new Standardizer(initialValue) : undefined;
  }

  add(event: StreamEvent): void {
    if (event.type === 'meta') {
      this.events.push({ type: 'meta', meta: this.copy(event.meta) });
      this.open = undefined;
    } else if (event.type === 'patch') {
      if (event.activity) this.addActivity(this.copy(event.activity));
      for (const patch of event.patches) this.addPatch(patch);
      for (const repair of event.repairs ?? []) this.merged().repairs.push(this.copy(repair));
    } else {
      throw new TypeError(
        'A PatchStream yields patch and meta events. Wrap text in parseStream().',
      );
    }
  }

  take(): Frame[] {
    this.size = 0;
    this.hasPatches = false;
    this.open = undefined;
    this.standardizer?.seal();
    return this.events.splice(0).flatMap(eventFrames);
  }

  private addActivity(change: ActivityChange): void {
    const { activity, patches = [] } = this.open ?? {};
    // Each tool is named, however briefly it ran.
    const isNextTool = activity?.tool !== undefined && change.tool !== undefined;
    if (patches.length > 0 || isNextTool) this.open = undefined;

    const merged = this.merged();
    const reasoning = (merged.activity?.reasoning ?? '') + (change.reasoning ?? '');
    merged.activity = { ...merged.activity, ...change, ...(reasoning && { reasoning }) };
  }

  private addPatch(patch: Patch): void {
    if ('value' in patch && typeof patch.value === 'string') {
      this.size += patch.value.length;
    } else if ('value' in patch && (isContainer(patch.value) || typeof patch.value === 'bigint')) {
      patch = this.copy(patch);
    }
    const sent = this.standardizer ? this.standardizer.rewrite(patch) : patch;
    if (sent) enqueuePatch(this.merged().patches, sent);
    if (sent || patch.op === 'append') {
      this.size += patch.path.length + OVERHEAD;
      this.hasPatches = true;
    }
  }

  /** Now, not at the flush: the producer may go on changing the value, or it may not be JSON. */
  private copy<T>(value: T): T {
    const json = JSON.stringify(value);
    this.size += json.length + OVERHEAD;
    return JSON.parse(json);
  }

  private merged(): Merged {
    if (!this.open) {
      this.open = { type: 'patch', patches: [], repairs: [] };
      this.events.push(this.open);
    }
    return this.open;
  }
}
