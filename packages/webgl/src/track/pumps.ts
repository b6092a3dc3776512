import { BlurError } from '@gpu-blur/math';

/** A browser that blocks autoplay may allow it after a click, so playing is retried this often. */
const REPLAY_MILLISECONDS = 500;

/** Blurs one frame into the output canvas, or into a bitmap that the pump closes. Undefined if that failed. */
export type DrawFrame = (
  frame: VideoFrame | HTMLVideoElement,
) => Promise<HTMLCanvasElement | ImageBitmap | undefined>;

/** Moves frames from a source to a new track, one at a time: those that arrive meanwhile are dropped. */
interface Pump {
  track: MediaStreamTrack;
  stop(): void;
}

/** Chromium's frame streams, which TypeScript's DOM types lack. */
interface FrameStreams {
  MediaStreamTrackProcessor: new (init: { track: MediaStreamTrack; maxBufferSize: number }) => {
    readable: ReadableStream<VideoFrame>;
  };
  MediaStreamTrackGenerator: new (init: {
    kind: 'video';
  }) => MediaStreamTrack & { writable: WritableStream<VideoFrame> };
}

export function hasFrameStreams(): boolean {
  return 'MediaStreamTrackProcessor' in globalThis && 'MediaStreamTrackGenerator' in globalThis;
}

export function pumpFrames(source: MediaStreamTrack, draw: DrawFrame): Pump {
  const { MediaStreamTrackProcessor, MediaStreamTrackGenerator } = globalThis as unknown as FrameStreams;
  const reader = new MediaStreamTrackProcessor({ track: source, maxBufferSize: 1 }).readable.getReader();
  const track = new MediaStreamTrackGenerator({ kind: 'video' });
  const writer = track.writable.getWriter();

  async function run(): Promise<void> {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      let image: Awaited<ReturnType<DrawFrame>>;
      let blurred: VideoFrame | undefined;
      try {
        image = await draw(next.value);
        blurred = image && new VideoFrame(image, { timestamp: next.value.timestamp });
        if (blurred) await writer.write(blurred);
      } finally {
        next.value.close();
        blurred?.close();
        if (image && 'close' in image) image.close();
      }
    }
  }
  // Writing fails only once the new track has been stopped, which is an ordinary end.
  const ignore = (): void => {};
  const stop = (): void => void reader.cancel().catch(ignore);
  void run()
    .catch(stop)
    .then(() => writer.close())
    .catch(ignore);
  return { track, stop };
}

export function pumpCanvas(
  source: MediaStreamTrack,
  canvas: HTMLCanvasElement,
  draw: DrawFrame,
  report: (error: BlurError) => void,
): Pump {
  const video: HTMLVideoElement = Object.assign(document.createElement('video'), {
    muted: true,
    playsInline: true,
    srcObject: new MediaStream([source]),
  });
  const [track] = canvas.captureStream().getVideoTracks();
  const next = (): void => {
    if (!video.srcObject) return;
    const drawThenNext = (): void => {
      if (video.readyState < video.HAVE_CURRENT_DATA || !video.videoWidth) next();
      else void draw(video).then(next);
    };
    if (typeof video.requestVideoFrameCallback === 'function') video.requestVideoFrameCallback(drawThenNext);
    else requestAnimationFrame(drawThenNext);
  };
  const play = (): void =>
    void video.play().then(next, (cause: Error) => {
      if (!video.srcObject) return;
      const why =
        cause.name === 'NotAllowedError'
          ? 'the browser blocks autoplay. It starts once the user has clicked on the page or has allowed autoplay'
          : cause.message;
      // Playing is aborted when the source ends.
      if (cause.name !== 'AbortError')
        report(new BlurError('invalid-source', `The track cannot be played: ${why}.`, { cause }));
      setTimeout(() => video.srcObject && play(), REPLAY_MILLISECONDS);
    });
  play();
  return { track, stop: () => (video.srcObject = null) };
}
