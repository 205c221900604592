/** Runs `run` once the calls have paused for `ms`, with the arguments of the last. */
export default function debounce<Values extends unknown[]>(
  run: (...values: Values) => unknown,
  ms = 0,
): (...values: Values) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return function (this: unknown, ...values) {
    clearTimeout(timer);
    timer = setTimeout(() => run.apply(this, values), ms);
  };
}
