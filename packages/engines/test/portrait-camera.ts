import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sharedDataFolder } from '@gpu-blur/browsers';
import sharp from 'sharp';

/** Chromium's flags for a fake camera that shows the shared portrait. None if the shared data is missing. */
export async function portraitCameraFlags() {
  const data = sharedDataFolder();
  if (!data) return [];
  const folder = mkdtempSync(join(tmpdir(), 'gpu-blur-camera-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  // A Motion JPEG file is a series of JPEG files, and Chromium loops it.
  const video = join(folder, 'portrait.mjpeg');
  await sharp(join(data, 'portrait.png')).removeAlpha().jpeg({ quality: 95 }).toFile(video);
  return [`--use-file-for-fake-video-capture=${video}`];
}
