import type { Day } from '../../model/day.js';
import { converted, textOf } from './fields.js';

/** An ISO time that states its offset, in UTC. */
function instantOf(value: unknown): string | null {
  const text = textOf(value) ?? '';
  const time = /^\d{4}-\d\d-\d\dT[\d:]{8}[-+]\d\d:\d\d$/.test(text) ? Date.parse(text) : NaN;
  return Number.isNaN(time) ? null : new Date(time).toISOString().replace('.000', '');
}

/** For `GameDateISO8601`. Its neighbour `date_time_played` ends in Z but holds local time. */
export const maybeInstant = converted(instantOf);

function offsetIn(timeZone: string, day: Day): string | null {
  try {
    // Clocks change in the small hours, so the offset of midday holds for any game.
    const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    return /GMT([-+][\d:]{5})/.exec(format.format(Date.parse(`${day}T18:00:00Z`)))?.[1] ?? '+00:00';
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

/** The instant of a local `19:05:00` in a named zone. */
export const instantIn = (zone: string | null, day: Day, time: string | null): string | null =>
  zone && time ? instantOf(`${day}T${time}${offsetIn(zone, day)}`) : null;

const HOURS_BEHIND: Record<string, number> = { A: 4, E: 5, C: 6, M: 7, P: 8 };

/** The instant of `7:05 pm EDT`. Null for an abbreviation that we do not trust, such as the WHL's `PCT`. */
export function instantOfLabel(day: Day, label: string | null): string | null {
  const [, hour, minute, half, zone = '', daylight] =
    /^(\d\d?):(\d\d) ([ap])m ([AECMP])([SD])T$/.exec(label ?? '') ?? [];
  const behind = HOURS_BEHIND[zone];
  if (!behind) return null;
  const hours = String((Number(hour) % 12) + (half === 'p' ? 12 : 0)).padStart(2, '0');
  return instantOf(`${day}T${hours}:${minute}:00-0${behind - (daylight === 'D' ? 1 : 0)}:00`);
}
