import { sharpen } from './unsharp-sample.ts';

window.sharpen = (data, width) => [
  ...sharpen(new ImageData(Uint8ClampedArray.from(data), width), 3, 1.5).data,
];
