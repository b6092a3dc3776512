import { BlurError, type BlurOptions, type Pixels } from '@gpu-blur/math';
import { checkOptions, show } from '@gpu-blur/math/internal';
import { BlurPicture } from '../picture.js';
import { decode, type BlurSource } from '../shared/decode.js';
import { rasterize, toImageData } from '../shared/upload.js';
import { hasFrameStreams, pumpCanvas, pumpFrames, type DrawFrame } from './pumps.js';

/** Options of {@link blurTrack}. */
export interface TrackOptions extends BlurOptions {
  /** Stretched over each frame; its premultiplied red scales sigma. Read anew for each frame. */
  sigmaMap?: BlurSource;
  /** The subject to keep sharp: a picture that is read anew for each frame, or a function that makes one from the frame. */
  mask?:
    | BlurSource
    | ((frame: VideoFrame | HTMLVideoElement) => BlurSource | undefined | Promise<BlurSource | undefined>);
  /** Used where there is no WebGL2: pass `blurPixels` of `@gpu-blur/cpu`. */
  fallback?: (
    pixels: Pixels,
    options: BlurOptions & { sigmaMap?: Pixels; mask?: Pixels },
  ) => Pixels | Promise<Pixels>;
  /** Told when a frame could not be blurred. That frame is dropped, never passed on sharp. By default, a console warning. */
  onError?: (error: unknown) => void;
}

/** A running blur of a video track. */
export interface BlurredTrack {
  /** The blurred video. It ends when the source does. */
  readonly track: MediaStreamTrack;
  /** Settles when the blurred track has ended, for any reason. */
  readonly ended: Promise<void>;
  /** Changes the given options from the next frame on. Throws, and changes nothing, if they are not valid. */
  update(options: TrackOptions): void;
  /** Ends the blurred track. The source keeps running. */
  stop(): void;
}

/** `stop()` on a track fires no event, so both tracks are looked at this often. */
const WATCH_MILLISECONDS = 200;

async function toPixels(source: BlurSource | undefined, name: string): Promise<Pixels | undefined> {
  const decoded = source && (await decode(source, name, 'premultiplied'));
  try {
    return decoded && { data: rasterize(decoded, 'srgb'), width: decoded.width, height: decoded.height };
  } finally {
    decoded?.close?.();
  }
}

async function drawBlurred(
  context: CanvasRenderingContext2D,
  frame: BlurSource,
  options: TrackOptions & { mask?: BlurSource },
): Promise<void> {
  const picture = new BlurPicture(frame);
  try {
    await picture.drawTo(context, options);
  } catch (error) {
    if (!options.fallback || !['webgl-unavailable', 'context-lost'].includes((error as BlurError).code))
      throw error;
    const [pixels, sigmaMap, mask] = await Promise.all([
      toPixels(frame, 'frame'),
      toPixels(options.sigmaMap, 'sigmaMap'),
      toPixels(options.mask, 'mask'),
    ]);
    const blurred = await options.fallback(pixels as Pixels, { ...options, sigmaMap, mask });
    Object.assign(context.canvas, { width: blurred.width, height: blurred.height });
    context.putImageData(toImageData(blurred), 0, 0);
  } finally {
    picture.dispose();
  }
}

/** Turns a video track, such as a camera's, into a blurred one. Frames that it cannot keep up with are dropped. */
export async function blurTrack(source: MediaStreamTrack, options: TrackOptions = {}): Promise<BlurredTrack> {
  checkOptions(options);
  if (source?.kind !== 'video' || source.readyState !== 'live') {
    const given = source?.kind ? `a ${source.kind} track that is ${source.readyState}` : show(source);
    throw new BlurError(
      'invalid-source',
      `blurTrack needs a live video track, such as stream.getVideoTracks()[0], but got ${given}.`,
    );
  }
  let current = { ...options };
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  // One black pixel first, so that a machine that cannot blur fails here and not silently on every frame.
  await drawBlurred(
    context,
    { data: Uint8Array.of(0, 0, 0, 255), width: 1, height: 1 },
    { ...current, mask: undefined, sigmaMap: undefined },
  );
  const { width = 2, height = 2 } = source.getSettings();
  Object.assign(canvas, { width, height });

  let lastProblem = '';
  const draw: DrawFrame = async (frame) => {
    const { mask, onError = console.warn } = current;
    try {
      await drawBlurred(context, frame, {
        ...current,
        mask: typeof mask === 'function' ? await mask(frame) : mask,
      });
      lastProblem = '';
      return true;
    } catch (error) {
      if (String(error) !== lastProblem && pump.track.readyState === 'live')
        queueMicrotask(() => onError(error));
      lastProblem = String(error);
      return false;
    }
  };
  const pump = (hasFrameStreams() ? pumpFrames : pumpCanvas)(source, canvas, draw);

  let announceEnd: () => void;
  const ended = new Promise<void>((resolve) => (announceEnd = resolve));
  function stop(): void {
    announceEnd();
    clearInterval(watch);
    pump.stop();
    pump.track.stop();
  }
  const watch = setInterval(() => {
    const sourceEnded = source.readyState === 'ended' && pump.track.readyState === 'live';
    if (sourceEnded || pump.track.readyState === 'ended') stop();
    // Firefox does not deliver this event, hence the promise.
    if (sourceEnded) pump.track.dispatchEvent(new Event('ended'));
  }, WATCH_MILLISECONDS);

  return {
    track: pump.track,
    ended,
    update(changes) {
      checkOptions({ ...current, ...changes });
      current = { ...current, ...changes };
    },
    stop,
  };
}
