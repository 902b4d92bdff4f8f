/** `setTimeout` fires at once on a longer delay. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Waits for any number of milliseconds, or until `sooner` resolves. An abort rejects at once. */
export async function sleep(
  ms: number,
  signal: AbortSignal,
  sooner?: Promise<void>,
): Promise<void> {
  signal.throwIfAborted();
  await new Promise<void>((resolve) => {
    let timer: ReturnType<typeof setTimeout> | undefined = undefined;
    const wake = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', wake);
      resolve();
    };
    const wait = (left: number): void => {
      timer =
        left > LONGEST_TIMER_MS
          ? setTimeout(() => wait(left - LONGEST_TIMER_MS), LONGEST_TIMER_MS)
          : setTimeout(wake, left);
    };
    signal.addEventListener('abort', wake);
    wait(ms);
    void sooner?.then(wake);
  });
  signal.throwIfAborted();
}
