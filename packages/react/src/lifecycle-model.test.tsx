import { act, cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { Activity, Fragment, StrictMode, useEffect } from 'react';
import { expect, it } from 'vitest';
import { useField, useStreamingObject, type Stream } from '.';
import { fakeServer, step, throttle } from '../test/server';

/** Each answer names the input that it is for, so a wrong pairing shows. */
type Answer = { for: string };

interface Props {
  id: string | null;
  input: string | undefined;
  initial: string | undefined;
  hidden: boolean;
}

/** The third hook has only an `id`. */
const SLOTS = [0, 1, 2];
const isOwner = (slot: number) => slot < 2;

const slot = fc.constantFrom(...SLOTS);
const props = fc.record({
  id: fc.constantFrom('a', 'a', 'b', null),
  input: fc.constantFrom(undefined, undefined, 'x', 'y'),
  initial: fc.constantFrom(undefined, 'saved', 'draft'),
  hidden: fc.constantFrom(false, false, true),
});
const action = fc.oneof(
  fc.record({ type: fc.constant('mount'), slot, props }),
  fc.record({
    type: fc.constant('change'),
    slot,
    props,
    key: fc.constantFrom('id', 'input', 'initial', 'hidden'),
  }),
  fc.record({ type: fc.constantFrom('submit', 'stop', 'clear', 'unmount'), slot }),
  fc.record({ type: fc.constantFrom('data', 'data', 'end'), slot }),
);

/** What the hooks with one id share, as the docs describe it. */
interface Shared {
  users: Set<number>;
  status: string;
  input?: string;
  request?: number;
  hasData?: boolean;
  wanted?: { input: string | undefined; by: object };
}

interface Hook {
  props: Props;
  shared: Shared;
  /** The input that it has acted on, once it has been visible under its id. */
  acted?: { input: string | undefined };
}

class Model {
  readonly hooks = new Map<number, Hook>();
  /** Each request's input, and whether it should still be open. */
  readonly requests: { input: string; open: boolean }[] = [];
  readonly #byId = new Map<string, Shared>();

  set(slot: number, props: Props): void {
    let hook = this.hooks.get(slot);
    if (!hook || hook.props.id !== props.id) {
      this.unmount(slot);
      const shared = this.#byId.get(props.id!) ?? { users: new Set(), status: 'idle' };
      if (props.id) this.#byId.set(props.id, shared);
      shared.users.add(slot);
      hook = { props, shared };
      this.hooks.set(slot, hook);
    }
    hook.props = props;
    const { shared } = hook;
    if (props.hidden || (hook.acted && hook.acted.input === props.input)) return;
    hook.acted = { input: props.input };
    if (props.input === shared.wanted?.input || (!props.input && shared.wanted?.by !== hook))
      return;
    shared.wanted = { input: props.input, by: hook };
    if (props.input) this.submit(shared, props.input);
  }

  unmount(slot: number): void {
    const hook = this.hooks.get(slot);
    this.hooks.delete(slot);
    hook?.shared.users.delete(slot);
    if (!hook || hook.shared.users.size) return;
    this.end(hook.shared, 'stopped');
    this.#byId.delete(hook.props.id!);
  }

  submit(shared: Shared, input: string): void {
    this.end(shared, 'stopped');
    const request = this.requests.push({ input, open: true }) - 1;
    Object.assign(shared, { status: 'connecting', input, request, hasData: false });
  }

  end(shared: Shared, status: string): void {
    if (shared.request === undefined) return;
    this.requests[shared.request]!.open = false;
    Object.assign(shared, { status, request: undefined });
  }

  /** The values that may show: with two owners, either's initial value. */
  values(shared: Shared): (string | undefined)[] | 'any' {
    if (shared.hasData) return [shared.input];
    if (shared.status !== 'idle') return 'any';
    const given = [...shared.users].map((user) => this.hooks.get(user)!.props);
    const initials = given.map(({ initial }) => initial).filter(Boolean);
    // A hidden hook's options take effect when it is shown, and a reader keeps those of one that left.
    if (given.some(({ hidden }) => hidden) || !initials.length) return 'any';
    return initials;
  }
}

it('follows a simple model through random mounts, hides, submits and changes of options', async () => {
  const actions = fc.array(action, { minLength: 15, maxLength: 30 });
  await fc.assert(
    fc
      .asyncProperty(actions, fc.boolean(), async (actions, strict) => {
        const { calls, fetch } = fakeServer();
        const model = new Model();
        const streams = new Map<number, Stream<Answer>>();
        const stalePairs: string[] = [];
        let submits = 0;

        function Page({ slot, id, input, initial }: Props & { slot: number }) {
          const owner = {
            api: '/api',
            fetch,
            throttle,
            input,
            initialValue: initial ? { for: initial } : undefined,
          };
          const stream = useStreamingObject<Answer>(isOwner(slot) ? { id, ...owner } : { id });
          const { status, object, result } = stream;
          const { value } = useField(stream.fields.for);
          useEffect(() => void streams.set(slot, stream));
          // Only for a hook of its own: another with its id, or a submit, may ask for something else.
          if (!id && input && result && /^[xy]$/.test(result.for) && result.for !== input) {
            stalePairs.push(`${input}: ${result.for}`);
          }
          return <p data-slot={slot}>{`${status} ${object?.for} ${value}`}</p>;
        }
        const app = () =>
          [...model.hooks].sort().map(([slot, { props }]) => (
            <Activity key={slot} mode={props.hidden ? 'hidden' : 'visible'}>
              <Page slot={slot} {...props} />
            </Activity>
          ));
        const { container, rerender } = render(app(), { wrapper: strict ? StrictMode : Fragment });

        for (const action of actions) {
          const { slot, type } = action;
          const hook = model.hooks.get(slot);
          const shared = hook?.shared;
          const stream = hook && !hook.props.hidden ? streams.get(slot) : undefined;
          const call = calls[shared?.request ?? -1];
          if ('props' in action && (type === 'mount' || hook)) {
            const change = 'key' in action && { [action.key]: action.props[action.key] };
            const next = change ? { ...hook!.props, ...change } : action.props;
            model.set(
              slot,
              isOwner(slot) ? next : { ...next, input: undefined, initial: undefined },
            );
            await step(() => rerender(app()));
          } else if (type === 'unmount') {
            model.unmount(slot);
            await step(() => rerender(app()));
          } else if (type === 'submit' && stream && [...shared!.users].some(isOwner)) {
            model.submit(shared!, `submit${++submits}`);
            await step(() => stream.submit(shared!.input));
            // A change of id in the same breath would take the stream along.
            await act(() => new Promise((resolve) => setTimeout(() => setTimeout(resolve))));
          } else if (type === 'stop' && stream) {
            model.end(shared!, 'stopped');
            await step(() => stream.stop());
          } else if (type === 'clear' && stream) {
            model.end(shared!, 'stopped');
            Object.assign(shared!, { status: 'idle', hasData: false });
            await step(() => stream.clear());
          } else if (type === 'data' && call && !shared!.hasData) {
            Object.assign(shared!, { status: 'streaming', hasData: true });
            await step(() => call.send(`{"for":"${shared!.input}"`));
          } else if (type === 'end' && call && shared!.hasData) {
            model.end(shared!, 'complete');
            await step(() => (call.send('}'), call.close()));
          }

          const requests = calls.map(({ init }) => ({
            input: JSON.parse(init.body as string),
            open: !init.signal.aborted,
          }));
          expect(requests).toEqual(model.requests);
          for (const [slot, { props, shared }] of model.hooks) {
            if (props.hidden) continue;
            const text = container.querySelector(`[data-slot="${slot}"]`)!.textContent!;
            const [status, object, field] = text.split(' ');
            expect([status, field]).toEqual([shared.status, object]);
            const values = model.values(shared);
            if (values !== 'any') expect(values).toContain(object);
            else expect(['undefined', 'saved', 'draft']).toContain(object);
          }
        }
        expect(stalePairs).toEqual([]);
      })
      .afterEach(() => step(cleanup)),
    { seed: 13, numRuns: 120, endOnFailure: true },
  );
});
