import { BlurError, type Pixels } from '@gpu-blur/math';
import { checkInteger, invalidOption } from '@gpu-blur/math/internal';
import { allocate } from './allocate.js';
import { checkRequest, type PixelOptions, type Request } from './request.js';
import { withThread } from './workers/pool.js';
import { cutBand, splitRows } from './workers/split.js';
import { countCores, type Thread } from './workers/thread.js';

/** Options of {@link blurPixelsAsync}. */
export interface AsyncPixelOptions extends PixelOptions {
  /** Stops the work, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** The most workers to keep busy, 1 to 64. By default one for each core, up to 4. */
  workers?: number;
}

/** More workers than this mostly wait for memory. */
const DEFAULT_MAX_WORKERS = 4;

/**
 * {@link blurPixels} on a pool of workers, with the same result. The input is read band by band, so leave
 * it unchanged until the promise settles.
 */
export async function blurPixelsAsync(pixels: Pixels, options: AsyncPixelOptions = {}): Promise<Pixels> {
  const { signal } = options ?? {};
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function')
    throw invalidOption('signal', signal, 'an AbortSignal');
  if (options?.workers !== undefined) checkInteger('workers', options.workers, 1, 64);
  signal?.throwIfAborted();
  return runOnWorkers(checkRequest(pixels, options), options);
}

export async function runOnWorkers(
  { band: whole, result }: Request,
  options: AsyncPixelOptions = {},
): Promise<Pixels> {
  const { signal } = options;
  const workers = options.workers ?? Math.min(await countCores(), DEFAULT_MAX_WORKERS);
  const ranges = splitRows(whole, workers);
  const output = whole.isInPlace ? allocate(whole.output.length) : whole.output;

  async function work(thread: Thread): Promise<void> {
    let spare: ArrayBufferLike[] = [];
    for (let range = ranges.shift(); range; range = ranges.shift()) {
      const band = cutBand(whole, range, spare);
      const length = band.output.length;
      const { buffers, error } = await thread.run(band);
      if (error) throw new BlurError(error.code ?? 'worker-failed', error.message);
      output.set(new Uint8Array(buffers[1], 0, length), range.start * whole.width * whole.channels);
      spare = buffers;
    }
  }

  // One signal ends every worker of this call, whether the caller aborts or one of them fails.
  const ending = new AbortController();
  const abort = (): void => ending.abort(signal?.reason);
  signal?.addEventListener('abort', abort);
  try {
    signal?.throwIfAborted();
    await new Promise((resolve, reject) => {
      ending.signal.addEventListener('abort', () => reject(ending.signal.reason));
      const shifts = Array.from({ length: Math.min(workers, ranges.length) }, () =>
        withThread(workers, ending.signal, work),
      );
      Promise.all(shifts).then(resolve, (error: unknown) => ending.abort(error));
    });
  } finally {
    signal?.removeEventListener('abort', abort);
  }
  if (whole.isInPlace) whole.output.set(output);
  return result;
}
