import { otherSide, type Side } from '../../model/game.js';
import type { MergedPlay, Stint } from '../../model/merged-game.js';
import { oppositeZone, strengthOf, type Play, type Situation, type Zone } from '../../model/play.js';
import { BLUE_LINE_X } from '../../model/rink.js';
import type { Lineup } from '../lineup.js';
import { isSound } from './checks.js';
import type { MergeContext } from './context.js';
import { isHighDanger } from './danger.js';
import { isGoal, stintAt } from './stints.js';

type Presence = Pick<Play, 'onIce' | 'situation'>;

/** A faceoff's zone as the home team sees it. */
export function homeZoneOf({ zone, side, x }: Play): Zone | null {
  const byPlace = x === null ? null : x > BLUE_LINE_X ? 'offensive' : x < -BLUE_LINE_X ? 'defensive' : 'neutral';
  return side === 'away' ? oppositeZone(zone ?? byPlace) : (zone ?? byPlace);
}

/** The skaters who wait for a penalty shot have no part in it. */
function duel(lineup: Lineup, play: Play, side: Side, around: Play['onIce']): Presence {
  const goalieId = play.goalieId ?? around?.[otherSide(side)].find((id) => lineup.isGoalie(id)) ?? null;
  const shooter = play.playerId === null ? [] : [play.playerId];
  const goalie = goalieId === null ? [] : [goalieId];
  const home = Number(side === 'home');
  return {
    onIce: home ? { home: shooter, away: goalie } : { home: goalie, away: shooter },
    situation: { homeSkaters: home, awaySkaters: 1 - home, homeGoalie: true, awayGoalie: true },
  };
}

/** Shifts that the rules allow outrank the feed's own count, so that plays and ice time fall under the same strengths. */
function presenceAt(lineup: Lineup, play: Play, stint: Stint | undefined): Presence {
  const trusted = stint && isSound(stint) ? stint : undefined;
  const onIce = trusted?.onIce ?? play.onIce ?? stint?.onIce;
  if (play.penaltyShot && play.side) return duel(lineup, play, play.side, onIce);
  return { onIce, situation: trusted?.situation ?? play.situation ?? stint?.situation ?? null };
}

function isNetEmpty(play: Play, situation: Situation | null): boolean | null {
  if (play.emptyNet !== null || play.result === null || !play.side || !situation) return play.emptyNet;
  return !situation[`${otherSide(play.side)}Goalie`];
}

export function mergePlays(
  { lineup }: MergeContext,
  plays: readonly Play[],
  stints: readonly Stint[],
  xg: readonly (number | null)[],
): MergedPlay[] {
  const score = { home: 0, away: 0 };
  let homeZone: Zone | null = null;
  return plays.map((play, index) => {
    const view = play.side ?? 'home';
    const inPlay = play.periodType !== 'shootout';
    const stint = inPlay ? stintAt(stints, play) : undefined;
    const { onIce, situation } = inPlay ? presenceAt(lineup, play, stint) : play;
    if (play.type === 'faceoff') homeZone = homeZoneOf(play);
    const merged: MergedPlay = {
      ...play,
      situation,
      strength: situation ? strengthOf(situation, view) : play.strength,
      emptyNet: isNetEmpty(play, situation),
      xg: xg[index] ?? null,
      highDanger: isHighDanger(play),
      homeLead: score.home - score.away,
      scoreState: `${score[view]}v${score[otherSide(view)]}`,
      zoneStart: !inPlay ? null : view === 'home' ? homeZone : oppositeZone(homeZone),
      timed: stint !== undefined,
    };
    if (onIce) merged.onIce = onIce;
    if (isGoal(play)) score[view]++;
    return merged;
  });
}
