import type { DrawFrame, Pump } from './pump.js';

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

const ignore = (): void => {};

/** Gives each frame to `draw` as a VideoFrame. It keeps running while the page is hidden. */
export class StreamPump implements Pump {
  readonly track: MediaStreamTrack;
  readonly #draw: DrawFrame;
  readonly #writer: WritableStreamDefaultWriter<VideoFrame>;
  #reader: ReadableStreamDefaultReader<VideoFrame> | undefined;
  /** Settles when the last frame of every earlier source is done. */
  #running = Promise.resolve();
  /** The timestamp of the last frame that was sent, in microseconds, and when that was, in milliseconds. */
  #last: { timestamp: number; sentAt: number } | undefined;

  constructor(draw: DrawFrame) {
    const generator = new (globalThis as unknown as FrameStreams).MediaStreamTrackGenerator({
      kind: 'video',
    });
    this.track = generator;
    this.#writer = generator.writable.getWriter();
    this.#draw = draw;
  }

  connect(source: MediaStreamTrack): void {
    const { MediaStreamTrackProcessor } = globalThis as unknown as FrameStreams;
    const reader = new MediaStreamTrackProcessor({ track: source, maxBufferSize: 1 }).readable.getReader();
    this.stop();
    this.#reader = reader;
    this.#running = this.#running
      .then(() => this.#run(reader))
      // Writing fails only once the new track has been stopped, which is an ordinary end.
      .catch(() => reader.cancel().catch(ignore))
      .then(() => (this.#reader === reader ? this.#writer.close() : undefined))
      .catch(ignore);
  }

  stop(): void {
    void this.#reader?.cancel().catch(ignore);
  }

  async #run(reader: ReadableStreamDefaultReader<VideoFrame>): Promise<void> {
    // Each source has its own clock, and an encoder drops frames whose timestamps go back.
    let shift: number | undefined;
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      const frame = next.value;
      let image: Awaited<ReturnType<DrawFrame>>;
      let sent: VideoFrame | undefined;
      try {
        image = await this.#draw(frame);
        if (!image) continue;
        shift ??= this.#last ? this.#timeNow(this.#last) - frame.timestamp : 0;
        sent = new VideoFrame(image, { timestamp: frame.timestamp + shift });
        this.#last = { timestamp: sent.timestamp, sentAt: performance.now() };
        await this.#writer.write(sent);
      } finally {
        frame.close();
        sent?.close();
        if (image && 'close' in image) image.close();
      }
    }
  }

  #timeNow({ timestamp, sentAt }: { timestamp: number; sentAt: number }): number {
    return timestamp + Math.ceil(1000 * (performance.now() - sentAt)) + 1;
  }
}
