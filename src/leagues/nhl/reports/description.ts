import { otherSide, type Side } from '../../../model/game.js';
import { oppositeZone, type Zone } from '../../../model/play.js';
import { reportZone, type ReportFacts, type Sweater } from '../../../model/report.js';

/** The side that an abbreviation in a description stands for. */
export type SideOf = (abbrev: string) => Side | null;

const ATTEMPTS = new Set(['GOAL', 'SHOT', 'MISS', 'BLOCK']);
const SHOT_TYPE = /, (wrist|snap|slap|backhand|tip-in|deflected|wrap-around|poke|bat|between legs|cradle) ?(?:,|$)/i;
const MISS_REASON = /, ((?:wide|high|over|above|hit|short|goalpost|crossbar|failed)\b[^,]*),/i;
/** `BOS #55`, or `#55` alone for a player of the event's own team. The scorers sometimes leave the number out. */
const MENTION = /(?:\b([A-Z][A-Z.][A-Z]) )?#(\d{1,2}\b)?/g;

/** The players that a text names, in order. One with no number keeps a place, so that nobody takes their role. */
function mentions(text: string, side: Side | null, sideOf: SideOf): (Sweater | null)[] {
  const found: (Sweater | null)[] = [];
  for (const [, abbrev, number] of text.matchAll(MENTION)) {
    const whose = (abbrev ? sideOf(abbrev) : null) ?? side;
    found.push(whose && number ? { side: whose, number: Number(number) } : null);
  }
  return found;
}

function penaltyFacts(text: string, side: Side | null, sideOf: SideOf): Partial<ReportFacts> {
  // The player who serves a bench penalty did not take it.
  const [offence = ''] = text.split(/Served By:|Drawn By:/i);
  const drawnBy = text.split(/Drawn By:/i)[1] ?? '';
  // A misconduct reads `Misconduct (10 min)(10 min)`. The offender's name is in capitals, and the infraction is not.
  const minutes = /\((\d{1,2}) min\)/.exec(offence);
  const infraction = /(?:PS-)?[A-Z][a-z][^(]*/.exec(offence)?.[0];
  return {
    player: mentions(offence, side, sideOf)[0] ?? null,
    otherPlayer: mentions(drawnBy, side && otherSide(side), sideOf)[0] ?? null,
    penaltyMinutes: minutes ? Number(minutes[1]) : null,
    detail: infraction?.trim().toLowerCase() ?? null,
  };
}

function attemptFacts(event: string, text: string, named: (Sweater | null)[]): Partial<ReportFacts> {
  const feet = /(\d{1,3}) ft\./.exec(text)?.[1];
  const reason = event === 'MISS' ? MISS_REASON.exec(text)?.[1]?.trim().toLowerCase() : null;
  return {
    otherPlayer: event === 'BLOCK' ? (named[1] ?? null) : null,
    assists: event === 'GOAL' ? named.slice(1, 3).filter((assist) => assist !== null) : [],
    shotType: SHOT_TYPE.exec(text)?.[1]?.toLowerCase().replace(' ', '-') ?? null,
    distance: feet ? Number(feet) : null,
    penaltyShot: text.includes('Penalty Shot'),
    detail: text.includes('BY TEAMMATE') ? 'teammate-blocked' : (reason ?? null),
  };
}

/** A block names the shooter first but gives the defenders' zone. A teammate's block is written either way. */
const blockZone = (zone: Zone | null, text: string): Zone | null =>
  zone === 'offensive' && text.includes('BY TEAMMATE') ? zone : oppositeZone(zone);

/** Reads a description such as `BOS #55 BOYCHUK BLOCKED BY T.B #4 LECAVALIER, Slap, Def. Zone`. */
export function readDescription(event: string, text: string, sideOf: SideOf): ReportFacts {
  const side = sideOf(text.split(' ', 1)[0] ?? '');
  // With no team there is no telling who won a faceoff.
  const named = side ? mentions(text, side, sideOf) : [];
  // A faceoff names the visitor first, whoever won.
  if (event === 'FAC' && side === 'home' && named[0]?.side !== side) named.reverse();
  const zone = reportZone(/\b(Off|Neu|Def)\. Zone/.exec(text)?.[1] ?? '');
  return {
    side,
    player: named[0] ?? null,
    otherPlayer: named[1] ?? null,
    assists: [],
    zone: event === 'BLOCK' ? blockZone(zone, text) : zone,
    shotType: null,
    distance: null,
    penaltyShot: false,
    penaltyMinutes: null,
    detail: event === 'STOP' && text ? text.toLowerCase() : null,
    ...(event === 'PENL' && penaltyFacts(text, side, sideOf)),
    ...(ATTEMPTS.has(event) && attemptFacts(event, text, named)),
  };
}
