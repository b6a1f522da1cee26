import {
  createStreamStore,
  engineOf,
  isLoading,
  type Engine,
  type StreamStore,
} from '@fieldstream/client';
import {
  isContainer,
  splitPointer,
  type ActivityChange,
  type Json,
  type Patch,
  type StreamEvent,
} from '@fieldstream/core';

/** An event and its time in milliseconds from the start of the stream. */
export type TimedEvent = StreamEvent & { at: number };

/** Version 1 of the format that `replayStream` plays. */
export interface Fixture {
  fieldstreamFixture: 1;
  events: TimedEvent[];
  error?: { code: string; message: string };
}

/** One stream's events. */
export class Recording {
  events: TimedEvent[] = [];
  /** How many events have been folded away, so that positions keep their meaning. */
  folded = 0;
  patchCount = 0;
  firstFieldAt: number | undefined;
  readonly #start = performance.now();

  /** `value` is what the first patch applies to. */
  constructor(value?: unknown) {
    if (value !== undefined) this.events.push({ at: 0, type: 'patch', patches: [whole(value)] });
  }

  add(event: StreamEvent, maxEvents: number): void {
    const at = Math.round(performance.now() - this.#start);
    this.events.push({ at, ...event });
    if (event.type === 'patch') {
      this.patchCount += event.patches.length;
      if (event.patches.some(showsSomething)) this.firstFieldAt ??= at;
    }
    if (this.events.length > Math.max(maxEvents, 8)) this.#fold(this.events.length >> 1);
  }

  /** Puts `engine` in the state that the stream had after `count` events. */
  playInto(engine: Engine, count: number): void {
    engine.begin();
    for (const event of this.events.slice(0, Math.max(0, count - this.folded))) engine.push(event);
    engine.commit();
  }

  /** Replaces the oldest events with two that leave a store in the same state. */
  #fold(count: number): void {
    const engine = engineOf(createScratchStore());
    this.playInto(engine, this.folded + count);
    const { value, meta, repairs } = engine.api.getState();
    const isFinal = (keys: string[]) => engine.marks.read(keys).final;
    const folded = this.events.slice(0, count).filter((event) => event.type === 'patch');
    const finished = folded
      .flatMap((event) => event.patches)
      .filter((patch) => {
        if (patch.op !== 'done') return false;
        const keys = splitPointer(patch.path);
        return isFinal(keys) && (patch.issue || !patch.path || !isFinal(keys.slice(0, -1)));
      });
    const { at } = this.events[count - 1]!;
    const patches = value === undefined ? finished : [whole(value), ...finished];
    this.events.splice(
      0,
      count,
      { at, type: 'meta', meta },
      { at, type: 'patch', patches, repairs: [...repairs], ...sumOfActivity(folded) },
    );
    this.folded += count - 2;
  }

  toFixture({ api }: Engine): Fixture {
    const fixture: Fixture = { fieldstreamFixture: 1, events: [...this.events] };
    const { status, error } = api.getState();
    if (error) {
      const { code, message, path, status, retryAfterMs, issues } = error;
      fixture.error = JSON.parse(
        JSON.stringify({ code, message, path, status, retryAfterMs, issues }),
      );
    } else if (status === 'stopped' || isLoading(status)) {
      fixture.error = { code: 'aborted', message: 'The recording ends before its stream did.' };
    }
    return fixture;
  }
}

/** A store that commits only when told to. */
export const createScratchStore = (): StreamStore => createStreamStore({ throttle: () => {} });

/** One change that does the work of all those in `events`, if they have any. */
function sumOfActivity(events: { activity?: ActivityChange }[]): { activity?: ActivityChange } {
  const changes = events.flatMap(({ activity }) => activity ?? []);
  if (changes.length === 0) return {};
  const reasoning = changes.map((change) => change.reasoning ?? '').join('') || undefined;
  const tool = changes.findLast((change) => change.tool !== undefined)?.tool;
  return { activity: { reasoning, tool } };
}

const whole = (value: unknown): Patch => ({ op: 'add', path: '', value: value as Json });

const hasContent = (value: unknown): boolean =>
  isContainer(value) ? Object.values(value).some(hasContent) : value !== '' && value !== undefined;

const showsSomething = (patch: Patch) => 'value' in patch && hasContent(patch.value);
