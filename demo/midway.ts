// The sample's today is always in the regular season, so a playoff under way is made by winding last season's back.
import type { Answer } from '../src/core/answer.js';
import type { BracketResult } from '../src/core/results.js';
import type { Series, SeriesSide } from '../src/model/bracket.js';
import { addDays, type Day } from '../src/model/day.js';
import type { Handler } from './relays.js';

const VACANT: SeriesSide = { team: null, seed: null, wins: 0 };

/** A series with half of its games played. The first of a round is on the ice. */
function underWay(series: Series, place: number, today: Day): Series {
  const halved = (side: SeriesSide): SeriesSide => ({ ...side, wins: Math.floor(side.wins / 2) });
  const [top, bottom] = [halved(series.top), halved(series.bottom)];
  const date = addDays(today, place % 2);
  const game = { id: place + 1, number: top.wins + bottom.wins + 1, date, start: `${date}T23:00:00Z`, live: !place };
  return { ...series, top, bottom, winner: null, nextGame: game };
}

function woundBack(bracket: BracketResult): BracketResult {
  const today = `${parseInt(bracket.season.name) + 1}-04-02`;
  const current = bracket.rounds.length > 2 ? 1 : 0;
  const rounds = bracket.rounds.map((round, index) => ({
    ...round,
    series: round.series.map((series, place) => {
      if (index === current) return underWay(series, place, today);
      return index < current ? series : { ...series, top: VACANT, bottom: VACANT, winner: null };
    }),
  }));
  return { ...bracket, rounds };
}

/** Answers with a relay's finished brackets as they might have stood halfway. */
export const midway =
  (relay: Handler): Handler =>
  async ({ url }) => {
    const response = await relay(new Request(url));
    if (!response.ok || !new URL(url).pathname.endsWith('/bracket')) return response;
    const answer = (await response.json()) as Answer<BracketResult>;
    return Response.json({ ...answer, data: woundBack(answer.data) });
  };
