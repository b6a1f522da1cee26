import type { Json } from '../../json';
import type { PatchStream, StreamEvent } from '../../stream';
import { Mirror } from './mirror';

/** Creates the missing parents of an `add` or `replace`, and adds what a `replace` misses. */
export async function* mend(
  stream: PatchStream,
  initialValue: Json | undefined,
): AsyncGenerator<StreamEvent, void> {
  const mirror = new Mirror(initialValue);
  for await (const event of stream) {
    if (event.type === 'patch') {
      mirror.report(event.repairs);
      for (const patch of event.patches) mirror.report(mirror.mend(patch));
      yield* mirror.take();
    } else {
      yield event;
    }
  }
}
