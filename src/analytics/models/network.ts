/** A neural network with one hidden layer of rectified units, which is all that expected goals need. */
export interface Network {
  bias: number;
  /** For each hidden unit: its weight in the output, its bias, then a weight for each input. */
  units: number[][];
}

/** What a set of shipped weights learned from. */
export interface TrainedOn {
  games: number;
  /** The days of the first and last game. */
  from: string;
  to: string;
}

export const logistic = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));

export function predict({ bias, units }: Network, inputs: readonly number[]): number {
  let logOdds = bias;
  for (const unit of units) {
    let sum = unit[1] ?? 0;
    for (let at = 0; at < inputs.length; at++) sum += (unit[at + 2] as number) * (inputs[at] as number);
    if (sum > 0) logOdds += sum * (unit[0] ?? 0);
  }
  return logistic(logOdds);
}
