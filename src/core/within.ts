/** What `work` gives if it settles in time, else what `late` returns. The work itself goes on. */
export function within<Value, Late>(seconds: number, work: Promise<Value>, late: () => Late): Promise<Value | Late> {
  if (seconds === Infinity) return work;
  let timer: ReturnType<typeof setTimeout>;
  const deadline = new Promise<Late>((resolve) => {
    timer = setTimeout(() => resolve(late()), seconds * 1000);
  });
  return Promise.race([work, deadline]).finally(() => clearTimeout(timer));
}
