/** What one game's source records, so that the rest is null and not zero. */
import type { MergedGame, MergedPlay } from '../../model/merged-game.js';
import type { Need } from './stats.js';

export interface Coverage {
  /** What is known of teams, and of what a player did. */
  team: Record<Need, boolean>;
  /** What is known of the players on the ice. */
  onIce: Record<Need, boolean>;
  /** Some feeds give the strength of goals alone, which would part the goals from their shots. */
  strength: boolean;
}

const mostly = (plays: readonly MergedPlay[], test: (play: MergedPlay) => boolean): boolean =>
  plays.filter(test).length * 2 > plays.length;

export function coverageOf({ plays, published, stints }: MergedGame): Coverage {
  const { shots, misses, blocks, faceoffs, hits, coordinates } = published;
  const listed = plays.length > 0;
  const penalties = plays.filter((play) => play.type === 'penalty');
  const team: Record<Need, boolean> = {
    goals: listed,
    penalties: listed,
    minutes: listed && (penalties.length === 0 || penalties.some((play) => play.penaltyMinutes !== null)),
    shots,
    fenwick: shots && misses,
    corsi: shots && misses && blocks,
    blocks,
    xg: shots && (coordinates || plays.some((play) => play.xg !== null)),
    placedShots: shots && coordinates,
    placedFenwick: shots && misses && coordinates,
    faceoffs,
    hits,
    turnovers: plays.some((play) => play.type === 'giveaway' || play.type === 'takeaway'),
  };
  if (stints.length > 0) return { team, onIce: team, strength: true };

  const inPlay = plays.filter((play) => play.periodType !== 'shootout' && play.side !== null);
  const goals = inPlay.filter((play) => play.type === 'goal');
  const others = inPlay.filter((play) => play.type !== 'goal');
  const everyPlay = mostly(others, (play) => play.onIce !== undefined);
  const onIce = { ...team };
  for (const need of Object.keys(onIce) as Need[]) onIce[need] &&= everyPlay;
  onIce.goals ||= mostly(goals, (play) => play.onIce !== undefined);
  return { team, onIce, strength: mostly(inPlay, (play) => play.situation !== null) };
}
