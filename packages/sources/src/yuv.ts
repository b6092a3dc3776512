import type { Rotated } from './types.js';
import { PLAIN_TRANSFERS } from './video-colors.js';

/** The shares of red and of blue in luma. */
const MATRICES: Record<string, { red: number; blue: number } | undefined> = {
  bt709: { red: 0.2126, blue: 0.0722 },
  smpte170m: { red: 0.299, blue: 0.114 },
  bt470bg: { red: 0.299, blue: 0.114 },
};

/** What a level of luma above `black` adds to every channel, and what a level of chroma above 128 adds to one. */
export interface YuvGains {
  black: number;
  luma: number;
  redFromV: number;
  greenFromU: number;
  greenFromV: number;
  blueFromU: number;
}

/** Undefined unless the frame is stored just as it is shown, in colours that a matrix alone converts. */
export function gainsOf(frame: VideoFrame & Rotated): YuvGains | undefined {
  const { matrix, primaries, transfer, fullRange } = frame.colorSpace;
  const shares = MATRICES[String(matrix)];
  const isUpright = frame.rotation === 0 && !frame.flip;
  const fits =
    frame.visibleRect?.width === frame.displayWidth && frame.visibleRect.height === frame.displayHeight;
  const hasPlainColours = primaries === 'bt709' && PLAIN_TRANSFERS.includes(String(transfer));
  const hasPlanes = frame.format === 'NV12' || frame.format === 'I420';
  if (!shares || !hasPlanes || !isUpright || !fits || !hasPlainColours) return undefined;

  const { red, blue } = shares;
  const chroma = fullRange ? 2 : 255 / 112;
  const [redFromV, blueFromU] = [chroma * (1 - red), chroma * (1 - blue)];
  return {
    black: fullRange ? 0 : 16,
    luma: fullRange ? 1 : 255 / 219,
    redFromV,
    greenFromU: (-blue * blueFromU) / (1 - red - blue),
    greenFromV: (-red * redFromV) / (1 - red - blue),
    blueFromU,
  };
}
