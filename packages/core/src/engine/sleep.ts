/** Waits for some milliseconds, or for a promise that never rejects. An abort rejects at once. */
export async function sleep(until: number | Promise<void>, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  await new Promise<void>((resolve) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wake = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', wake);
      resolve();
    };
    signal.addEventListener('abort', wake);
    if (typeof until === 'number') timer = setTimeout(wake, until);
    else void until.then(wake);
  });
  signal.throwIfAborted();
}
