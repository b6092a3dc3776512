// Helpers for the cases that run both in Node, on @napi-rs/canvas, and in the browsers.
import type { ReferencePixels } from '@gpu-blur/math';
import type { TestImage } from '@gpu-blur/testing';

export type CreateCanvas = (width: number, height: number) => HTMLCanvasElement;
export type Test = (name: string, run: () => unknown) => void;

export function contextWith(create: CreateCanvas, image: TestImage): CanvasRenderingContext2D {
  const context = create(image.width, image.height).getContext('2d');
  const imageData = context.createImageData(image.width, image.height);
  imageData.data.set(image.data);
  context.putImageData(imageData, 0, 0);
  return context;
}

export function pixelsOn(canvas: HTMLCanvasElement): TestImage {
  const { width, height } = canvas;
  return { data: canvas.getContext('2d').getImageData(0, 0, width, height).data, width, height };
}

/** Premultiplies pixels, so that `measureError` can compare others with them. */
export function asReference({ data, width, height }: TestImage): ReferencePixels {
  const scaled = Float64Array.from(data);
  for (let index = 0; index < data.length; index++) if (index % 4 < 3) scaled[index] *= data[index | 3] / 255;
  return { data: scaled, width, height };
}

export function cropped<Image extends TestImage | ReferencePixels>(
  image: Image,
  left: number,
  top: number,
  width: number,
  height: number,
): Image {
  const data = image.data.slice(0, 4 * width * height);
  for (let y = 0; y < height; y++) {
    const start = 4 * ((top + y) * image.width + left);
    data.set(image.data.subarray(start, start + 4 * width), 4 * y * width);
  }
  return { data, width, height } as Image;
}
