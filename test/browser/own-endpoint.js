let count = 0;

/** An `endpoint` that no other tag has. A page keeps an answer for a moment after its tag has gone, and would share it. */
export const ownEndpoint = () => `endpoint="/invented/${count++}"`;
