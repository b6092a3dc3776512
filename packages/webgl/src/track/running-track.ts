import type { Size } from '@gpu-blur/math';
import { checkOptions, resultSize } from '@gpu-blur/math/internal';
import { setCanvasSize } from '@gpu-blur/sources';
import { pause } from '../device/pause.js';
import { CanvasPump } from './canvas-pump.js';
import { FrameBlur } from './frame-blur.js';
import type { TrackOptions } from './options.js';
import { sizeOfFrame, type DrawFrame, type Pump } from './pump.js';
import { hasFrameStreams, StreamPump } from './stream-pump.js';

/** Stopping or disabling a track fires no event, so both tracks are polled this often. */
const WATCH_MILLISECONDS = 200;

/** How long to wait for the first frame of a source that does not state its size. */
const FIRST_FRAME_MILLISECONDS = 1000;

/** The life of one blurred track: its source, its options, its errors and its end. */
export class RunningTrack {
  readonly track: MediaStreamTrack;
  readonly ended: Promise<void>;
  readonly #context: CanvasRenderingContext2D;
  readonly #frames: FrameBlur;
  readonly #pump: Pump;
  readonly #watch: ReturnType<typeof setInterval>;
  #options: TrackOptions;
  #source: MediaStreamTrack | undefined;
  #sourceSize: Size | undefined;
  /** Aborting it drops the frame that is waiting for its mask or its background. */
  #waiting: AbortController | undefined;
  #lastProblem = '';
  #announceEnd = (): void => {};
  #announceFrame = (): void => {};

  constructor(context: CanvasRenderingContext2D, options: TrackOptions) {
    this.#context = context;
    this.#options = options;
    this.#frames = new FrameBlur(context, hasFrameStreams());
    this.#pump = hasFrameStreams()
      ? new StreamPump(this.#draw)
      : new CanvasPump(context, this.#draw, (error) => this.#report(error));
    this.track = this.#pump.track;
    this.ended = new Promise((resolve) => (this.#announceEnd = resolve));
    this.#watch = setInterval(() => this.#checkTracks(), WATCH_MILLISECONDS);

    // A browser learns a generated track's size only from its frames, but a call's SDK reads it before the first one.
    const nativeSettings = this.track.getSettings.bind(this.track);
    this.track.getSettings = () => {
      const size = this.#size;
      return { ...nativeSettings(), ...(size && { ...size, aspectRatio: size.width / size.height }) };
    };
  }

  get options(): TrackOptions {
    return this.#options;
  }

  set options(options: TrackOptions) {
    // A mask or a background that hangs must not hold up its replacement.
    if (options.mask !== this.#options.mask || options.background !== this.#options.background)
      this.#waiting?.abort();
    this.#options = options;
  }

  /** Resolves once the size of the new frames is known. */
  async connect(source: MediaStreamTrack): Promise<void> {
    const { width, height } = source.getSettings();
    const isFirst = !this.#source;
    this.#pump.connect(source);
    this.#waiting?.abort();
    this.#frames.mask.forget();
    this.#source = source;
    if (width && height) this.#sourceSize = { width, height };
    if (isFirst) setCanvasSize(this.#context, this.#size ?? { width: 2, height: 2 });
    if (width && height) return;
    await Promise.race([
      new Promise<void>((resolve) => (this.#announceFrame = resolve)),
      pause(FIRST_FRAME_MILLISECONDS),
    ]);
  }

  stop(): void {
    this.#announceEnd();
    clearInterval(this.#watch);
    this.#waiting?.abort();
    this.#pump.stop();
    this.track.stop();
  }

  get #size(): Size | undefined {
    return this.#sourceSize && resultSize(checkOptions(this.#options), this.#sourceSize);
  }

  readonly #draw: DrawFrame = async (frame) => {
    const { signal } = (this.#waiting = new AbortController());
    this.#sourceSize = sizeOfFrame(frame);
    this.#announceFrame();
    let image: Awaited<ReturnType<DrawFrame>>;
    try {
      if (this.#source?.enabled) image = await this.#frames.blur(frame, this.#options, signal);
      this.#lastProblem = '';
    } catch (error) {
      if (!signal.aborted) this.#report(error);
    }
    // The source may have been disabled while the mask was made.
    if (this.#source?.enabled) return image;
    if (image instanceof ImageBitmap) image.close();
    return this.#blackOut();
  };

  #blackOut(): HTMLCanvasElement {
    const { canvas } = this.#context;
    setCanvasSize(this.#context, this.#size ?? canvas);
    this.#context.fillRect(0, 0, canvas.width, canvas.height);
    return canvas;
  }

  #report(error: unknown): void {
    const { onError } = this.#options;
    if (String(error) !== this.#lastProblem && this.track.readyState === 'live')
      queueMicrotask(() => (onError || console.warn)(error));
    this.#lastProblem = String(error);
  }

  #checkTracks(): void {
    if (!this.#source?.enabled) {
      this.#waiting?.abort();
      // Firefox sends no frames at all from a disabled track.
      this.#blackOut();
    }
    const sourceEnded = this.#source?.readyState === 'ended' && this.track.readyState === 'live';
    if (sourceEnded || this.track.readyState === 'ended') this.stop();
    // Firefox does not deliver this event, which is why the `ended` promise exists.
    if (sourceEnded) this.track.dispatchEvent(new Event('ended'));
  }
}
