import { BlurError } from '@gpu-blur/math';

/** Rejects if `work` takes longer than `seconds`, or with the signal's reason once that is aborted. */
export async function inTime<Result>(
  work: Result | Promise<Result>,
  { name, seconds, signal }: { name: string; seconds: number; signal: AbortSignal },
): Promise<Result> {
  const done = new AbortController();
  const givenUp = new Promise<never>((_, reject) => {
    const error = (): BlurError =>
      new BlurError('timed-out', `The ${name} took more than ${seconds} seconds, so the frame was dropped.`);
    const timer = setTimeout(() => reject(error()), 1000 * seconds);
    done.signal.addEventListener('abort', () => clearTimeout(timer));
    signal.addEventListener('abort', () => reject(signal.reason), { signal: done.signal });
    if (signal.aborted) reject(signal.reason);
  });
  try {
    return await Promise.race([work, givenUp]);
  } finally {
    done.abort();
  }
}
