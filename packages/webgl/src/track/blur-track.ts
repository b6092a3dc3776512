import { BlurError, type LenientOptions } from '@gpu-blur/math';
import { show } from '@gpu-blur/math/internal';
import { drawBlurred } from './draw-frame.js';
import { checkTrackOptions, withoutNulls, type TrackOptions } from './options.js';
import { RunningTrack } from './running-track.js';

/** A running blur of a video track. */
export interface BlurredTrack {
  /** The blurred video. It ends when the source does. */
  readonly track: MediaStreamTrack;
  /** Settles when the blurred track has ended, for any reason. */
  readonly ended: Promise<void>;
  /** Changes the given options from the next frame on. Throws, and changes nothing, if they are not valid. */
  update(options: TrackOptions): void;
  /**
   * Takes the frames from another source, such as a second camera, and keeps the same `track`. It does not stop the old
   * source. Stop that one afterwards, since the blurred track ends with its source.
   */
  setSource(source: MediaStreamTrack): Promise<void>;
  /** Ends the blurred track. The source keeps running. */
  stop(): void;
}

function checkTrack(source: MediaStreamTrack, caller: string): void {
  if (source?.kind === 'video' && source.readyState === 'live') return;
  const given = source?.kind ? `a ${source.kind} track that is ${source.readyState}` : show(source);
  throw new BlurError(
    'invalid-source',
    `${caller} needs a live video track, such as stream.getVideoTracks()[0], but got ${given}.`,
  );
}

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
  const checked = withoutNulls(options);
  checkTrackOptions(checked);
  checkTrack(source, 'blurTrack');
  const context = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  // One black pixel first, so that a machine that cannot blur fails here and not silently on every frame.
  await drawBlurred(
    { context, takesBitmap: false },
    { data: Uint8Array.of(0, 0, 0, 255), width: 1, height: 1 },
    {
      ...checked,
      mask: undefined,
      sigmaMap: undefined,
      background: undefined,
      regions: undefined,
      resize: undefined,
    },
  );
  const running = new RunningTrack(context, checked);
  try {
    await running.connect(source);
  } catch (error) {
    running.stop();
    throw error;
  }

  return {
    track: running.track,
    ended: running.ended,
    update(changes) {
      const updated = { ...running.options, ...withoutNulls(changes) };
      checkTrackOptions(updated);
      running.options = updated;
    },
    async setSource(next) {
      checkTrack(next, 'setSource');
      if (next === running.track)
        throw new BlurError('invalid-source', 'A blurred track cannot be its own source.');
      if (running.track.readyState === 'ended')
        throw new BlurError(
          'disposed',
          'The blurred track has ended. Call setSource before you stop the old source.',
        );
      await running.connect(next);
    },
    stop: () => running.stop(),
  };
}
