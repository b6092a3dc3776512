import { BlurError, type DeepPixels, type LenientOptions, type Pixels } from '@gpu-blur/math';
import { invalidOption, isGiven, readInteger } from '@gpu-blur/math/internal';
import { checkRequest, withSeparateOutput, type Request } from './request.js';
import { pixelBytesOf } from './rows/converter.js';
import type { AnyPixels } from './output.js';
import type { AnyOptions, DeepOptions, NewPixels, PixelOptions, WithOutput, WithoutOutput } from './types.js';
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

/** Additional workers would mostly wait for memory. */
const DEFAULT_MAX_WORKERS = 4;

/**
 * Runs {@link blurPixels} on a pool of workers, with the same result. The input is read band by band, so leave it
 * unchanged until the promise settles.
 */
export function blurPixelsAsync(
  pixels: Pixels,
  options?: WithoutOutput<AsyncPixelOptions>,
): Promise<NewPixels>;
/** Writes into `output`, an `ImageData` or other pixels, and returns the same object. */
export function blurPixelsAsync<Output extends Pixels>(
  pixels: Pixels,
  options: WithOutput<AsyncPixelOptions, Output>,
): Promise<Output>;
/** Blurs float or 16-bit pixels into an array of the same type. */
export function blurPixelsAsync<Data extends Float32Array | Uint16Array>(
  pixels: DeepPixels<Data>,
  options?: DeepOptions<AsyncPixelOptions, Data>,
): Promise<DeepPixels<Data>>;
/** Accepts options as a form gives them (numeric strings and nulls), and a `resize` with only one side. */
export function blurPixelsAsync(
  pixels: Pixels,
  options: LenientOptions<WithoutOutput<AsyncPixelOptions>>,
): Promise<NewPixels>;
/** Accepts the same lenient options for float or 16-bit pixels. */
export function blurPixelsAsync<Data extends Float32Array | Uint16Array>(
  pixels: DeepPixels<Data>,
  options: LenientOptions<DeepOptions<AsyncPixelOptions, Data>>,
): Promise<DeepPixels<Data>>;
/** Writes into the array given as `output`. */
export function blurPixelsAsync(pixels: Pixels, options?: AsyncPixelOptions): Promise<Pixels>;
export async function blurPixelsAsync(
  pixels: AnyPixels,
  options: AnyOptions<AsyncPixelOptions> = {},
): Promise<AnyPixels> {
  const signal = options?.signal ?? undefined;
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function')
    throw invalidOption('signal', signal, 'an AbortSignal');
  const workers = isGiven(options?.workers) ? readInteger('workers', options.workers, 1, 64) : undefined;
  signal?.throwIfAborted();
  return runOnWorkers(checkRequest(pixels, options), { signal, workers });
}

export async function runOnWorkers(
  request: Request,
  options: Pick<AsyncPixelOptions, 'signal' | 'workers'> = {},
): Promise<AnyPixels> {
  const { signal } = options;
  const workers = options.workers ?? Math.min(await countCores(), DEFAULT_MAX_WORKERS);
  const { frames, finish } = withSeparateOutput(request);
  const workersPerFrame = Math.ceil(workers / frames.length);
  const tasks = frames.flatMap((frame) =>
    splitRows(frame, workersPerFrame).map((range) => ({ frame, range })),
  );

  async function work(thread: Thread): Promise<void> {
    let spare: ArrayBufferLike[] = [];
    for (let task = tasks.shift(); task; task = tasks.shift()) {
      const { frame, range } = task;
      const band = cutBand(frame, range, spare);
      const length = band.output.length;
      const { buffers, error } = await thread.run(band).catch((cause: unknown) => {
        // Requeue the task for the worker that replaces the dead one.
        tasks.unshift({ frame, range });
        throw cause;
      });
      if (error) throw new BlurError(error.code ?? 'worker-failed', error.message);
      frame.output.set(
        new Uint8Array(buffers[1], 0, length),
        range.start * frame.width * pixelBytesOf(frame),
      );
      spare = buffers;
    }
  }

  // A single signal stops every worker of this call, whether the caller aborts or a worker fails.
  const controller = new AbortController();
  const abort = (): void => controller.abort(signal?.reason);
  signal?.addEventListener('abort', abort);
  try {
    signal?.throwIfAborted();
    await new Promise((resolve, reject) => {
      controller.signal.addEventListener('abort', () => reject(controller.signal.reason));
      const workerLoops = Array.from({ length: Math.min(workers, tasks.length) }, () =>
        withThread(workers, controller.signal, work),
      );
      Promise.all(workerLoops).then(resolve, (error: unknown) => controller.abort(error));
    });
  } finally {
    signal?.removeEventListener('abort', abort);
  }
  finish();
  return request.result;
}
