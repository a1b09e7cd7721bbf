/** Fits a `Network` to yes-or-no outcomes by Adam on the log loss. The same examples give the same weights. */
import { type Network, logistic } from '../../src/analytics/models/network.js';

export interface Example {
  inputs: number[];
  goal: boolean;
}

export interface Settings {
  /** Networks fitted from different starts, whose log-odds are averaged. */
  members: number;
  /** Hidden units of each. */
  units: number;
  epochs: number;
  learningRate: number;
  weightDecay: number;
}

const BATCH = 128;
/** Weight decay switches off the units that are not needed; those with less say than this are left out. */
const IDLE = 0.005;

/** Lehmer's generator, from 0 to 1. */
function seeded(seed: number): () => number {
  let state = seed * 7919 + 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

function shuffle<T>(items: T[], random: () => number): void {
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [items[last], items[other]] = [items[other] as T, items[last] as T];
  }
}

/** Adds one example's gradient. `weights` holds the units end to end, each laid out as in `Network`, then the bias. */
function addGradient(
  weights: Float64Array,
  { inputs, goal }: Example,
  gradient: Float64Array,
  sums: Float64Array,
): void {
  const width = inputs.length + 2;
  const last = weights.length - 1;
  let logOdds = weights[last] as number;
  for (let unit = 0, row = 0; row < last; unit++, row += width) {
    let sum = weights[row + 1] as number;
    for (let at = 0; at < inputs.length; at++) sum += (weights[row + 2 + at] as number) * (inputs[at] as number);
    sums[unit] = sum;
    if (sum > 0) logOdds += sum * (weights[row] as number);
  }
  const error = logistic(logOdds) - Number(goal);
  (gradient[last] as number) += error;
  for (let unit = 0, row = 0; row < last; unit++, row += width) {
    const sum = sums[unit] as number;
    if (sum <= 0) continue;
    const back = error * (weights[row] as number);
    (gradient[row] as number) += error * sum;
    (gradient[row + 1] as number) += back;
    for (let at = 0; at < inputs.length; at++) (gradient[row + 2 + at] as number) += back * (inputs[at] as number);
  }
}

/** Returns a function that takes one step down a batch's gradient, and clears it. */
function adam(weights: Float64Array, gradient: Float64Array, decay: number): (rate: number) => void {
  const means = new Float64Array(weights.length);
  const squares = new Float64Array(weights.length);
  let steps = 0;
  return (rate) => {
    steps++;
    const unbias = Math.sqrt(1 - 0.999 ** steps) / (1 - 0.9 ** steps);
    for (let at = 0; at < weights.length; at++) {
      const weight = weights[at] as number;
      const slope = (gradient[at] as number) / BATCH + (at < weights.length - 1 ? decay * weight : 0);
      const mean = (means[at] = 0.9 * (means[at] as number) + 0.1 * slope);
      const square = (squares[at] = 0.999 * (squares[at] as number) + 0.001 * slope * slope);
      const next = weight - (rate * unbias * mean) / (Math.sqrt(square) + 1e-8);
      // An unused weight would otherwise decay into denormal numbers, which are very slow.
      weights[at] = Math.abs(next) < 1e-12 ? 1e-12 : next;
    }
    gradient.fill(0);
  };
}

function fitMember(examples: Example[], settings: Settings, random: () => number): Network {
  const width = (examples[0]?.inputs.length ?? 0) + 2;
  const weights = Float64Array.from({ length: settings.units * width + 1 }, () => (random() - 0.5) * 0.4);
  const goals = examples.filter((example) => example.goal).length;
  weights[weights.length - 1] = Math.log((goals + 1) / (examples.length - goals + 1));
  const gradient = new Float64Array(weights.length);
  const sums = new Float64Array(settings.units);
  const step = adam(weights, gradient, settings.weightDecay);
  let seen = 0;
  for (let epoch = 0; epoch < settings.epochs; epoch++) {
    shuffle(examples, random);
    for (const example of examples) {
      addGradient(weights, example, gradient, sums);
      if (++seen % BATCH === 0) step(settings.learningRate * (1 - seen / (settings.epochs * examples.length)));
    }
  }
  const units = Array.from({ length: settings.units }, (_, unit) => [
    ...weights.subarray(unit * width, (unit + 1) * width),
  ]);
  return { bias: weights.at(-1) ?? 0, units };
}

/** An average of log-odds is itself one wider network. */
export function fitNetwork(examples: readonly Example[], settings: Settings): Network {
  const members = Array.from({ length: settings.members }, (_, seed) =>
    fitMember([...examples], settings, seeded(seed + 1)),
  );
  return {
    bias: members.reduce((sum, member) => sum + member.bias, 0) / members.length,
    units: members
      .flatMap(({ units }) => units)
      .filter(([output = 0]) => Math.abs(output) > IDLE)
      .map(([output = 0, ...rest]) => [output / members.length, ...rest]),
  };
}
