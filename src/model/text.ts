/** Text reduced to lower-case letters and digits, so that case, accents, spaces and punctuation do not matter. */
export const fold = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** The address if it is `https:`, else null. Every link and image from a feed passes through here. */
export const httpsOnly = (url: string | null | undefined): string | null =>
  url && /^https:\/\/[^\s"'<>\\]+$/i.test(url) ? url : null;

/** `12:34` as 754; null for anything that is not a clock reading. */
export function clockToSeconds(clock: string | null | undefined): number | null {
  const match = /^\s*(\d+):(\d{1,2})\s*$/.exec(clock ?? '');
  return match ? Number(match[1]) * 60 + Number(match[2]) : null;
}

/** 754 as `12:34`. */
export function secondsToClock(seconds: number): string {
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}
