/** Feet from centre ice. */
export const GOAL_LINE_X = 89;
export const BLUE_LINE_X = 25;

export const roundTenth = (value: number): number => Math.round(value * 10) / 10 + 0;

/** Distance (feet) and angle (degrees; over 90 behind the net) from a point to the net at +x. */
export function shotGeometry(x: number, y: number): { distance: number; angle: number } {
  const depth = GOAL_LINE_X - x;
  return {
    distance: roundTenth(Math.hypot(depth, y)),
    angle: roundTenth((Math.atan2(Math.abs(y), depth) * 180) / Math.PI),
  };
}
