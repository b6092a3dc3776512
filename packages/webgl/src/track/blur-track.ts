import { BlurError, type LenientOptions } from '@gpu-blur/math';
import { show } from '@gpu-blur/math/internal';
import { setCanvasSize, YuvConverter } from '@gpu-blur/sources';
import { gpuIsSoftware } from '../functions/shared-context.js';
import { drawBlurred } from './draw-frame.js';
import { checkTrackOptions, withoutNulls, type TrackOptions } from './options.js';
import { hasFrameStreams, pumpCanvas, pumpFrames, type DrawFrame } from './pumps.js';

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

/** Stopping or disabling a track fires no event, so both tracks are polled this often. */
const WATCH_MILLISECONDS = 200;

/** Turns a video track, such as a camera's, into a blurred one. Frames that it cannot keep up with are dropped. */
export function blurTrack(
  source: MediaStreamTrack,
  options?: LenientOptions<TrackOptions>,
): Promise<BlurredTrack>;
/** The same, with exactly typed options. */
export function blurTrack(source: MediaStreamTrack, options?: TrackOptions): Promise<BlurredTrack>;
export async function blurTrack(
  source: MediaStreamTrack,
  options?: LenientOptions<TrackOptions>,
): Promise<BlurredTrack> {
  let current = withoutNulls(options);
  checkTrackOptions(current);
  if (source?.kind !== 'video' || source.readyState !== 'live') {
    const given = source?.kind ? `a ${source.kind} track that is ${source.readyState}` : show(source);
    throw new BlurError(
      'invalid-source',
      `blurTrack needs a live video track, such as stream.getVideoTracks()[0], but got ${given}.`,
    );
  }
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  // One black pixel first, so that a machine that cannot blur fails here and not silently on every frame.
  await drawBlurred(
    { context, takesBitmap: false },
    { data: Uint8Array.of(0, 0, 0, 255), width: 1, height: 1 },
    { ...current, mask: undefined, sigmaMap: undefined, regions: undefined, resize: undefined },
  );
  const { width = 2, height = 2 } = source.getSettings();
  Object.assign(canvas, { width, height });

  let lastProblem = '';
  function report(error: unknown): void {
    const { onError } = current;
    if (String(error) !== lastProblem && pump.track.readyState === 'live')
      queueMicrotask(() => (onError || console.warn)(error));
    lastProblem = String(error);
  }
  const blackOut = (): void => context.fillRect(0, 0, canvas.width, canvas.height);
  const converter = new YuvConverter();
  async function blurFrame(frame: VideoFrame | HTMLVideoElement): Promise<ImageBitmap | undefined> {
    const options = current;
    // The frame is converted first, since the mask may be a canvas that must be read as soon as it is returned.
    const pixels = 'format' in frame && gpuIsSoftware() ? await converter.convert(frame) : undefined;
    const mask =
      typeof options.mask === 'function' ? ((await options.mask(frame)) ?? undefined) : options.mask;
    return drawBlurred({ context, takesBitmap: hasFrameStreams() }, pixels ?? frame, { ...options, mask });
  }
  const draw: DrawFrame = async (frame) => {
    try {
      const bitmap = source.enabled ? await blurFrame(frame) : undefined;
      lastProblem = '';
      // The canvas follows the bitmap's size, so that a later black frame has the same size.
      if (bitmap) setCanvasSize(context, bitmap);
      // The source may have been disabled while the mask was made.
      if (source.enabled) return bitmap ?? canvas;
      bitmap?.close();
      blackOut();
      return canvas;
    } catch (error) {
      report(error);
      return undefined;
    }
  };
  const pump = hasFrameStreams() ? pumpFrames(source, draw) : pumpCanvas(source, canvas, draw, report);

  let announceEnd: () => void;
  const ended = new Promise<void>((resolve) => (announceEnd = resolve));
  function stop(): void {
    announceEnd();
    clearInterval(watch);
    pump.stop();
    pump.track.stop();
  }
  const watch = setInterval(() => {
    // Firefox sends no frames at all from a disabled track.
    if (!source.enabled) blackOut();
    const sourceEnded = source.readyState === 'ended' && pump.track.readyState === 'live';
    if (sourceEnded || pump.track.readyState === 'ended') stop();
    // Firefox does not deliver this event, which is why the `ended` promise exists.
    if (sourceEnded) pump.track.dispatchEvent(new Event('ended'));
  }, WATCH_MILLISECONDS);

  return {
    track: pump.track,
    ended,
    update(changes) {
      const updated = { ...current, ...withoutNulls(changes) };
      checkTrackOptions(updated);
      current = updated;
    },
    stop,
  };
}
