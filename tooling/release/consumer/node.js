import { blurPixels, blurPixelsAsync } from '@gpu-blur/cpu';
import '@gpu-blur/element';
import '@gpu-blur/webgl';
import { errorOf, picture } from './picture.js';

console.log(
  JSON.stringify([
    errorOf(blurPixels(picture, { sigma: 5 }), 5),
    errorOf(await blurPixelsAsync(picture, { sigma: 9 }), 9),
  ]),
);
