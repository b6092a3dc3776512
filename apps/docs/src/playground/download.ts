export const FORMATS = {
  PNG: { type: 'image/png', extension: 'png', maxSide: Infinity },
  JPEG: { type: 'image/jpeg', extension: 'jpg', maxSide: 65_500 },
  WebP: { type: 'image/webp', extension: 'webp', maxSide: 16_383 },
} as const;

export type Format = keyof typeof FORMATS;

/** Lower qualities show blocks and bands in the smooth gradients of a blur. */
const QUALITY = 0.95;

/** A browser reads the file after the click has returned, and gives no sign when it has finished. */
const KEEP_FILE_MS = 60_000;

async function encode(image: ImageData, format: Format): Promise<Blob> {
  const { type, maxSide } = FORMATS[format];
  const { width, height, colorSpace } = image;
  // Chromium would crop the image without saying so.
  if (Math.max(width, height) > maxSide)
    throw new Error(`${format} holds at most ${maxSide} pixels a side. Choose PNG.`);
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { colorSpace });
  context?.putImageData(image, 0, 0);
  if (context && format === 'JPEG') {
    // JPEG has no alpha, and the browser would make transparent parts black.
    context.globalCompositeOperation = 'destination-over';
    context.fillStyle = '#fff';
    context.fillRect(0, 0, width, height);
  }
  const file = context && (await new Promise<Blob | null>((done) => canvas.toBlob(done, type, QUALITY)));
  if (!file) throw new Error('This browser cannot save an image so large.');
  // A browser that lacks an encoder writes a PNG instead.
  if (file.type !== type) throw new Error(`This browser cannot write ${format}. Choose another format.`);
  return file;
}

export async function download(image: ImageData, sourceName: string, format: Format): Promise<void> {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(await encode(image, format));
  link.download = `${sourceName.replace(/\.\w+$/, '')}-blurred.${FORMATS[format].extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_FILE_MS);
}
