// Runs both in the insecure page and as its worker.
import { expectBlurOf, translucent } from '@gpu-blur/testing';
import { imageDataOf, pixelsOf } from '@gpu-blur/testing/browser';
import { blur } from '@gpu-blur/webgl';
import { isBlink, isGecko, isWebKitGtk } from '@gpu-blur/sources';

export async function report() {
  try {
    const image = translucent(40, 30);
    const bitmap = await createImageBitmap(imageDataOf(image));
    expectBlurOf(pixelsOf(await blur(bitmap, { sigma: 3 })), image, { sigma: 3 });
    return { isSecureContext, isBlink: isBlink(), isGecko: isGecko(), isWebKitGtk: isWebKitGtk() };
  } catch (error) {
    return String(error);
  }
}

if (typeof document === 'undefined') postMessage(await report());
