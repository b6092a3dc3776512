import { BlurError } from '@gpu-blur/math';
import { setCanvasSize } from '@gpu-blur/sources';
import { sizeOfFrame, type DrawFrame, type Pump } from './pump.js';
import { startWorkerTimer } from './worker-timer.js';

/** A browser that blocks autoplay may allow it after a click, so playing is retried this often. */
const REPLAY_MILLISECONDS = 500;

/** For a source that does not state its frame rate. */
const USUAL_FRAME_RATE = 30;

/** Plays the source in a video element, gives that to `draw`, and captures the canvas that `draw` draws into. */
export class CanvasPump implements Pump {
  readonly track: MediaStreamTrack;
  readonly #context: CanvasRenderingContext2D;
  readonly #draw: DrawFrame;
  readonly #report: (error: BlurError) => void;
  #video: HTMLVideoElement | undefined;
  #frameRate = USUAL_FRAME_RATE;
  #isDrawing = false;
  /** The worker's timer ticked during a draw, so the next draw is due as soon as that one ends. */
  #isBehind = false;
  #stopTimer: (() => void) | undefined;

  /** A hidden page gets no frame callbacks, and its own timers are slowed down. */
  readonly #followVisibility = (): void => {
    this.#stopTimer?.();
    const tick = (): void => {
      this.#isBehind = this.#isDrawing;
      void this.#drawOnce();
    };
    this.#stopTimer =
      document.hidden && this.#video ? startWorkerTimer(tick, 1000 / this.#frameRate) : undefined;
  };

  constructor(context: CanvasRenderingContext2D, draw: DrawFrame, report: (error: BlurError) => void) {
    [this.track] = context.canvas.captureStream().getVideoTracks();
    this.#context = context;
    this.#draw = draw;
    this.#report = report;
  }

  connect(source: MediaStreamTrack): void {
    this.stop();
    const srcObject = new MediaStream([source]);
    this.#video = Object.assign(document.createElement('video'), {
      muted: true,
      playsInline: true,
      srcObject,
    });
    this.#frameRate = source.getSettings().frameRate || USUAL_FRAME_RATE;
    this.#play(this.#video);
    document.addEventListener('visibilitychange', this.#followVisibility);
    this.#followVisibility();
  }

  stop(): void {
    if (this.#video) this.#video.srcObject = null;
    this.#video = undefined;
    document.removeEventListener('visibilitychange', this.#followVisibility);
    this.#followVisibility();
  }

  #play(video: HTMLVideoElement): void {
    const failed = (cause: Error): void => {
      if (video !== this.#video) return;
      const why =
        cause.name === 'NotAllowedError'
          ? 'the browser blocks autoplay. It starts once the user has clicked on the page or has allowed autoplay'
          : cause.message;
      // Playing is aborted when the source ends.
      if (cause.name !== 'AbortError')
        this.#report(new BlurError('invalid-source', `The track cannot be played: ${why}.`, { cause }));
      setTimeout(() => video === this.#video && this.#play(video), REPLAY_MILLISECONDS);
    };
    video.play().then(() => this.#awaitFrame(video), failed);
  }

  #awaitFrame(video: HTMLVideoElement): void {
    if (video !== this.#video) return;
    const drawThenWait = (): void => void this.#drawOnce().then(() => this.#awaitFrame(video));
    if (typeof video.requestVideoFrameCallback === 'function') video.requestVideoFrameCallback(drawThenWait);
    else requestAnimationFrame(drawThenWait);
  }

  async #drawOnce(): Promise<void> {
    const video = this.#video;
    if (this.#isDrawing || !video || video.readyState < video.HAVE_CURRENT_DATA || !video.videoWidth) return;
    this.#isDrawing = true;
    if ((await this.#draw(video)) === video) {
      setCanvasSize(this.#context, sizeOfFrame(video));
      this.#context.clearRect(0, 0, video.videoWidth, video.videoHeight);
      this.#context.drawImage(video, 0, 0);
    }
    this.#isDrawing = false;
    if (!this.#isBehind) return;
    this.#isBehind = false;
    await this.#drawOnce();
  }
}
