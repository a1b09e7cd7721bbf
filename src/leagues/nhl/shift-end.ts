/** Some rows of the chart and of the reports leave a shift's end blank or at 0:00, and still give its duration. */
export const shiftEnd = (start: number, end: number | null, duration: number | null): number | null =>
  !end && duration ? start + duration : end;
