export type Fields = Record<string, string | number | undefined>;
export type Log = (event: string, fields: Fields) => void;

/** Quoting keeps a feed's or a client's text from starting a line of its own. */
const spell = (value: string | number): string =>
  /^[!#-~]+$/.test(String(value))
    ? String(value)
    : JSON.stringify(value).replace(/[\x7f-\x9f\u2028\u2029]/g, (char) => encodeURIComponent(char));

/** Writes each event as one line: the time, its name, then `key=value` pairs. */
export function lineLog(write: (line: string) => void, now: () => number): Log {
  return (event, fields) => {
    const pairs = Object.entries(fields).flatMap(([key, value]) =>
      value === undefined ? [] : `${key}=${spell(value)}`,
    );
    write([new Date(now()).toISOString(), event, ...pairs].join(' '));
  };
}
