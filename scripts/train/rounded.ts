/** Weights as they ship. Three decimals keep them small. */
export const rounded = <Weights>(weights: Weights): Weights =>
  JSON.parse(
    JSON.stringify(weights, (_, value: unknown) => (typeof value === 'number' ? Number(value.toFixed(3)) : value)),
  ) as Weights;
