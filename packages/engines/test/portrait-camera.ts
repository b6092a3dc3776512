import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sharedDataFolder } from '@gpu-blur/browsers';
import sharp from 'sharp';

/** Y, U and V in BT.601 with a limited range, as a camera gives them. The weights are for red, green and blue from 0 to 1. */
const PLANES = [
  { shrink: 1, offset: 16, weights: [65.481, 128.553, 24.966] },
  { shrink: 2, offset: 128, weights: [-37.797, -74.203, 112] },
  { shrink: 2, offset: 128, weights: [112, -93.786, -18.214] },
];

/** A Y4M video of one frame, which Chromium loops. */
async function videoOf(file) {
  const { width, height } = await sharp(file).metadata();
  const parts = [Buffer.from(`YUV4MPEG2 W${width} H${height} F10:1 Ip A1:1 C420jpeg\nFRAME\n`)];
  for (const { shrink, offset, weights } of PLANES) {
    const rgb = await sharp(file)
      .removeAlpha()
      .resize(width / shrink)
      .raw()
      .toBuffer();
    const valueAt = (_, pixel) =>
      weights.reduce((sum, weight, channel) => sum + (weight * rgb[3 * pixel + channel]) / 255, offset);
    parts.push(Buffer.from(Uint8ClampedArray.from({ length: rgb.length / 3 }, valueAt)));
  }
  return Buffer.concat(parts);
}

/** Chromium's flags for a fake camera that shows the shared portrait. None if the shared data is missing. */
export async function portraitCameraFlags() {
  const data = sharedDataFolder();
  if (!data) return [];
  const folder = mkdtempSync(join(tmpdir(), 'gpu-blur-camera-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const video = join(folder, 'portrait.y4m');
  writeFileSync(video, await videoOf(join(data, 'portrait.png')));
  return [`--use-file-for-fake-video-capture=${video}`];
}
