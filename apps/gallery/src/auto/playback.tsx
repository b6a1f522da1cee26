import { useEffect, useMemo, type ReactNode } from 'react';
import { PlayerBar, type LiveArgs } from '../stage/live';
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
  useEffect(() => {
    if (autoplay) player.play();
    else player.seek(0);
    return player.stop;
  }, [player, autoplay]);

  return (
    <div className="panel live">
      <PlayerBar player={player} />
      <div className="panel-body">{children(player.store)}</div>
    </div>
  );
}
