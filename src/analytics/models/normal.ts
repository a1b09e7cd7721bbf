/** The standard normal distribution. */

const normalDensity = (x: number): number => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);

/** Past this many deviations the series loses digits to cancellation, and the continued fraction converges fast. */
const TAIL = 3;

/** The area beyond `x` over the density at `x` (Mills' ratio), by Laplace's continued fraction. */
function tailOverDensity(x: number): number {
  let fraction = x;
  for (let term = 60; term > 0; term--) fraction = x + term / fraction;
  return 1 / fraction;
}

function normalCdf(x: number): number {
  if (x < -TAIL) return normalDensity(x) * tailOverDensity(-x);
  if (x > TAIL) return 1 - normalCdf(-x);
  let sum = 0;
  for (let term = x, odd = 3; Math.abs(term) > 1e-17; term *= (x * x) / odd, odd += 2) sum += term;
  return 0.5 + normalDensity(x) * sum;
}

/** The area below `x` over the density at `x`. It stays finite far to the left, where both round to zero. */
export const cdfOverDensity = (x: number): number =>
  x < -TAIL ? tailOverDensity(-x) : normalCdf(x) / normalDensity(x);

/** The inverse of `normalCdf`, by Newton's method, which cannot overshoot when it starts from the centre. */
export function normalQuantile(probability: number): number {
  let x = 0;
  for (let step = 0; step < 50; step++) {
    const miss = (normalCdf(x) - probability) / normalDensity(x);
    x -= miss;
    if (Math.abs(miss) < 1e-13) break;
  }
  return x;
}
