// What every benchmark shares: the rows that it gives, and the way in which its sides take turns.

/** `detail` holds the two figures behind the ratio. */
export const atMost = (target, what, against, ratio, detail) => ({
  what,
  against,
  ratio,
  target,
  met: ratio <= target,
  detail,
});

export const atLeast = (target, what, against, ratio, detail) => ({
  ...atMost(target, what, against, ratio, detail),
  least: true,
  met: ratio >= target,
});

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export const figure = (value, digits = 0) => value.toLocaleString('en', { maximumFractionDigits: digits });

/**
 * Runs each side once to warm it up, and then `rounds` times, in an order that reverses each round, so that whatever
 * else the machine does falls on all alike. Gives each side's results by its name.
 */
export async function takeTurns(rounds, sides) {
  const order = Object.keys(sides);
  const results = Object.fromEntries(order.map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const name of order.reverse()) {
      const result = await sides[name]();
      if (round > 0) results[name].push(result);
    }
  }
  return results;
}
