import type { Field, FieldStatus } from 'fieldstream';
import { useField } from 'fieldstream/react';
import { useEffect, useState, type CSSProperties, type ReactNode } from 'react';
import { playerOf, type Scene, type ScenePlayer } from './scene';

const midway = ({ length, textStart }: ScenePlayer) =>
  Math.min(length - 3, Math.round(5 + textStart * 0.45 + length * 0.55));
const toEnd = (player: ScenePlayer) => player.seek(player.length);

const STATES: Record<FieldStatus, [note: string, reach: (player: ScenePlayer) => void]> = {
  idle: ['Nothing has started', () => {}],
  pending: ['It may still come', (player) => player.seek(player.textStart || 1)],
  streaming: ['It has begun', (player) => player.seek(midway(player))],
  complete: ['It is final', toEnd],
  absent: ['It was left out', toEnd],
  invalid: ['It breaks the schema', toEnd],
  interrupted: ['The stream failed', (player) => (player.seek(midway(player)), player.fail())],
};

export function StateGrid({ width, children }: { width?: string; children: ReactNode }) {
  return (
    <div className="states" style={{ '--state-width': width } as CSSProperties}>
      {children}
    </div>
  );
}

export function StateCard(props: { state: string; note?: string; children: ReactNode }) {
  return (
    <div className="panel" data-state={props.state}>
      <div className="panel-bar" dir="ltr">
        <span className="state">{props.state}</span>
        <span className="muted">{props.note}</span>
      </div>
      <div className="panel-body">{props.children}</div>
    </div>
  );
}

interface StatesProps<T> {
  scene: Scene<T>;
  controls?: object;
}

function State<T>({ scene, controls = {}, status }: StatesProps<T> & { status: FieldStatus }) {
  const [note, reach] = STATES[status];
  const [player] = useState(() => {
    const value = status === 'invalid' ? scene.invalid : scene.value;
    return playerOf(scene.schema, status === 'absent' ? undefined : value, {
      guided: false,
      activity: scene.activity,
    });
  });
  useEffect(() => {
    reach(player);
    return player.stop;
  }, [player, reach]);

  const field = player.store.fields.value;
  // The caption is the field's real status, not the one that was asked for.
  const actual = useField(field).status;
  const whole = status === 'streaming' && typeof scene.value === 'number';
  return (
    <StateCard state={actual} note={whole ? 'Numbers never stream' : note}>
      <scene.View field={field as unknown as Field<T>} stream={player} controls={controls} />
    </StateCard>
  );
}

/** One example in each of the seven field states. */
export function AllStates<T>({ scene, controls }: StatesProps<T>) {
  return (
    <StateGrid width={scene.width}>
      {(Object.keys(STATES) as FieldStatus[]).map((status) => (
        <State key={status} scene={scene} controls={controls} status={status} />
      ))}
    </StateGrid>
  );
}
