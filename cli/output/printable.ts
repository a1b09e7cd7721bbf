/** Control characters, line separators and the marks that reverse the direction of text. */
export const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Text that cannot move a terminal's cursor, change its colours or title, or break a line. */
export const printable = (text: string): string => text.replace(UNPRINTABLE, (char) => (/\s/.test(char) ? ' ' : ''));
