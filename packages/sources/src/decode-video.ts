import { BlurError } from '@gpu-blur/math';
import { checkSize } from '@gpu-blur/math/internal';
import type { Decoded, Rotated } from './types.js';
import { isBlink, isGecko } from './browser.js';

// A frame may be shown at another size and rotation than it is stored in. `drawImage` always gives the shown image, but
// a direct upload may not. Firefox's upload ignores a rotation that no API reveals, and premultiplies twice.

const OPAQUE_FORMAT = /^(I4\d\d(P\d+)?|NV12|RGBX|BGRX)$/;

/** A video hides its stored size, so the upload has to detect a mismatch. */
export function decodeVideo(video: HTMLVideoElement, name: string): Decoded {
  if (video.readyState < video.HAVE_CURRENT_DATA)
    throw new BlurError(
      'invalid-source',
      `The ${name} video has no frame yet. Wait for its loadeddata event.`,
    );
  const size = { width: video.videoWidth, height: video.videoHeight };
  checkSize(size, name);
  const videoKind = (video.srcObject as MediaStream | null)?.id ?? video.currentSrc;
  return { name, content: video, ...size, videoKind, mustBeDrawn: isGecko() };
}

export function decodeFrame(frame: VideoFrame & Rotated, name: string): Decoded {
  const size = { width: frame.displayWidth, height: frame.displayHeight };
  checkSize(size, `${name} (a closed VideoFrame?)`);
  const isShownAs = (width?: number, height?: number): boolean =>
    width === size.width && height === size.height;
  const scaled = !isShownAs(frame.visibleRect?.width, frame.visibleRect?.height);
  // WebKit uploads what lies outside the visible part too.
  const uncropped = !isBlink() && !isShownAs(frame.codedWidth, frame.codedHeight);
  const mustBeDrawn = isGecko() || scaled || uncropped || !!frame.rotation || frame.flip;
  return {
    name,
    content: frame,
    ...size,
    videoKind: String(frame.format),
    opaque: OPAQUE_FORMAT.test(String(frame.format)),
    mustBeDrawn,
  };
}
