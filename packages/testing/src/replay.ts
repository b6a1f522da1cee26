import type { Schema } from '@fieldstream/core';
import { fixtureSteps, isFixture } from './fixture';
import { checkPace, paced, type PaceOptions } from './pace';
import { sourceOf, type TestSource } from './source';

export interface ReplayOptions extends PaceOptions {
  /** Guides the parser when patches are expected, as on a server: enums arrive whole. */
  schema?: Schema;
}

/**
 * A `source` that plays the same answer from its start at every submit.
 *
 * A string is played as it is, so it may be fenced or malformed. A fixture from `StreamInspector`
 * is played at its recorded pace. Any other value is played as its JSON.
 */
export function replayStream(valueOrText: unknown, options: ReplayOptions = {}): TestSource {
  checkPace(options);
  if (isFixture(valueOrText)) {
    return sourceOf(({ signal, expects }) => fixtureSteps(valueOrText, expects, options, signal));
  }
  const text = typeof valueOrText === 'string' ? valueOrText : JSON.stringify(valueOrText);
  if (text === undefined) throw new TypeError('Pass a JSON value, text or a fixture to replay.');
  return sourceOf(({ signal }) => paced(text, options, signal), options.schema);
}
