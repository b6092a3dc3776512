import { createRequire } from 'node:module';
import { blurPixels, blurPixelsAsync } from '@gpu-blur/cpu';
import '@gpu-blur/element';
import '@gpu-blur/webgl';
import { errorOf, picture } from './picture.js';

const required = createRequire(import.meta.url)('@gpu-blur/cpu');

console.log(
  JSON.stringify([
    errorOf(blurPixels(picture, { sigma: 5 }), 5),
    errorOf(required.blurPixels(picture, { sigma: 2 }), 2),
    errorOf(await blurPixelsAsync(picture, { sigma: 9 }), 9),
  ]),
);
