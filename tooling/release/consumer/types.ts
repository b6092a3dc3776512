import { blurPixels } from '@gpu-blur/cpu';
import '@gpu-blur/element';
import type { BlurOptions } from '@gpu-blur/math';
import { blurToImageData } from '@gpu-blur/webgl';

const options: BlurOptions = { sigma: document.createElement('gpu-blur').sigma };
// @ts-expect-error This fails to fail if the types have fallen back to `any`.
blurPixels(await blurToImageData(new Blob(), options), { edge: 'wrap' });
