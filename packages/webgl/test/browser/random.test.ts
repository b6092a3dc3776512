import { randomConformance, randomReuse } from '@gpu-blur/testing/random';
import { BlurPicture, blurToImageData } from '@gpu-blur/webgl';
import { throughBitmap, throughRenderer } from './entry-points.js';
import { blurInCells } from './in-cells.js';
import { watchPool } from './poison.js';

const poison = watchPool();

// Random regions often miss the image.
console.warn = () => {};

describe('blurToImageData', () => randomConformance(it, { blur: blurToImageData, poison }, [21, 22, 23]));
describe('blur (long)', () => randomConformance(it, { blur: throughBitmap, poison }, [24, 25]));
describe('BlurRenderer', () => randomConformance(it, { blur: throughRenderer(), poison }, [26, 27, 28]));
describe('the plans for large frames (long)', () =>
  randomConformance(it, { blur: blurInCells, poison }, [29, 30]));

describe('BlurRenderer with a version (long)', () => randomReuse(it, throughRenderer({ version: 1 }), 31));

describe('BlurPicture (long)', () => {
  let held;
  after(() => held?.dispose());
  randomReuse(it, (image, options) => (held ??= new BlurPicture(image)).blurToImageData(options), 32);
});
