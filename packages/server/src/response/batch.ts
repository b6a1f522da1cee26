import {
  enqueuePatch,
  eventFrames,
  isContainer,
  type Frame,
  type Patch,
  type Repair,
  type StreamEvent,
} from '@fieldstream/core';
import type { ResponseOptions } from './options';
import { standardizer } from './standard';

/** About what a patch takes on the wire besides its path and value. */
const PATCH_OVERHEAD = 32;

/** Events that wait to be sent, merged into as few frames as their order allows. */
export class Batch {
  /** Roughly the characters taken in. Zero only if there is nothing to send. */
  size = 0;
  hasPatches = false;
  private frames: Frame[] = [];
  private patches: Patch[] = [];
  private repairs: Repair[] = [];
  private readonly standardize: ReturnType<typeof standardizer> | undefined;

  constructor({ standard, initialValue }: ResponseOptions) {
    this.standardize = standard ? standardizer(initialValue) : undefined;
  }

  add(event: StreamEvent): void {
    if (event.type === 'meta') {
      this.seal();
      for (const frame of eventFrames(event)) {
        this.frames.push(frame);
        this.size += frame.data.length + PATCH_OVERHEAD;
      }
    } else if (event.type === 'patch') {
      for (const patch of event.patches) this.addPatch(patch);
      for (const repair of event.repairs ?? []) {
        this.repairs.push(repair);
        this.size += repair.path.length + PATCH_OVERHEAD;
      }
    } else {
      throw new TypeError(
        'A PatchStream yields patch and meta events. Wrap text in parseStream().',
      );
    }
  }

  take(): Frame[] {
    this.seal();
    this.size = 0;
    this.hasPatches = false;
    return this.frames.splice(0);
  }

  private addPatch(patch: Patch): void {
    let size = patch.path.length + PATCH_OVERHEAD;
    if ('value' in patch && typeof patch.value === 'string') {
      size += patch.value.length;
    } else if ('value' in patch) {
      // Now, not at the flush: the producer may go on changing the value, or it may not be JSON.
      const json = JSON.stringify(patch.value) ?? '';
      if (isContainer(patch.value)) patch = { ...patch, value: JSON.parse(json) };
      size += json.length;
    }

    const sent = this.standardize ? this.standardize(patch) : patch;
    if (!sent) return;
    const last = this.patches.at(-1);
    if (
      sent !== patch &&
      last?.path === sent.path &&
      (last.op === 'add' || last.op === 'replace')
    ) {
      // An append that became a replace holds all that the patch before it wrote.
      this.patches[this.patches.length - 1] = { ...sent, op: last.op } as Patch;
    } else {
      enqueuePatch(this.patches, sent);
    }
    this.size += size;
    this.hasPatches = true;
  }

  private seal(): void {
    const [patches, repairs] = [this.patches, this.repairs];
    [this.patches, this.repairs] = [[], []];
    this.frames.push(...eventFrames({ type: 'patch', patches, repairs }));
  }
}
