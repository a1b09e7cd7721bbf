/** The faults of the replay server and the invented league, with the error that the relay makes of each. */
export const FAULTS = {
  429: { code: 'rate-limited', status: 503 },
  500: { code: 'upstream', status: 502 },
  html: { code: 'shape', status: 502 },
  shape: { code: 'shape', status: 502 },
  cut: { code: 'upstream', status: 502 },
  reset: { code: 'upstream', status: 502 },
  hang: { code: 'timeout', status: 504 },
};

/** A time-out that is short only while the upstream hangs, so that a busy machine cannot fail a good request. */
export const timeoutFor = (control) => ({ [Symbol.toPrimitive]: () => (control.fault === 'hang' ? 0.05 : 30) });
