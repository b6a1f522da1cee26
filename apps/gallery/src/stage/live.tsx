import type { Field } from 'fieldstream';
import { useField } from 'fieldstream/react';
import { useEffect, useMemo, useSyncExternalStore, type ReactNode } from 'react';
import type { Player } from './player';
import { playerOf, type Scene } from './scene';

export interface LiveArgs {
  autoplay: boolean;
  tokensPerSecond: number;
}

export function PlayerBar<T>({ player }: { player: Player<T> }) {
  const { position, playing } = useSyncExternalStore(player.subscribe, () => player.state);
  const { status } = useField(player.store.fields as Field<unknown>);
  const open = status === 'pending' || status === 'streaming';
  return (
    <div className="panel-bar player" data-state={status} dir="ltr">
      <button type="button" className="primary" onClick={playing ? player.pause : player.play}>
        {playing ? 'Pause' : 'Play'}
      </button>
      <button type="button" onClick={player.fail} disabled={!open}>
        Fail
      </button>
      <input
        type="range"
        aria-label="Position"
        max={player.length}
        value={position}
        onChange={(event) => {
          player.pause();
          player.seek(event.target.valueAsNumber);
        }}
      />
      <span className="state">{status}</span>
    </div>
  );
}

interface StageProps<T> {
  player: Player<T>;
  autoplay: boolean;
  children: ReactNode;
}

/** A panel with the player's bar. It runs the player for as long as it is mounted. */
export function Stage<T>({ player, autoplay, children }: StageProps<T>) {
  useEffect(() => {
    if (autoplay) player.play();
    else player.seek(0);
    return player.stop;
  }, [player, autoplay]);

  return (
    <div className="panel live">
      <PlayerBar player={player} />
      <div className="panel-body">{children}</div>
    </div>
  );
}

interface LiveProps<T> extends LiveArgs {
  scene: Scene<T>;
  controls?: object;
}

/** An example on a scripted stream that can be played, paused, scrubbed and failed. */
export function Live<T>({ scene, autoplay, tokensPerSecond, controls = {} }: LiveProps<T>) {
  const player = useMemo(
    () => playerOf(scene.schema, scene.value, { tokensPerSecond, activity: scene.activity }),
    [scene, tokensPerSecond],
  );
  const field = player.store.fields.value as unknown as Field<T>;
  return (
    <Stage player={player} autoplay={autoplay}>
      <scene.View field={field} stream={player} controls={controls} />
    </Stage>
  );
}
