import { useMemo, type ReactNode } from 'react';
import { Stage, type LiveArgs } from '../stage/live';
import { Player } from '../stage/player';
import type { Sample } from './samples';

interface PlaybackProps extends LiveArgs {
  sample: Sample;
  children(store: Player['store']): ReactNode;
}

/** Plays a sample as the root of a stream, which is how a schema with `$defs` has to stand. */
export function Playback({ sample, autoplay, tokensPerSecond, children }: PlaybackProps) {
  const { schema, value } = sample;
  const player = useMemo(
    () => new Player(JSON.stringify(value), schema, { tokensPerSecond }),
    [schema, value, tokensPerSecond],
  );
  return (
    <Stage player={player} autoplay={autoplay}>
      {children(player.store)}
    </Stage>
  );
}
