import { blurPixels } from '@gpu-blur/cpu';
import type { Pixels } from '@gpu-blur/math';
import { divideByAlpha, isOpaque, joinPlanes, splitPlanes } from './planes.js';

/** One of StackBlur's two treatments of alpha. If it fails, the pixels are unchanged. */
export type BlurInPlace = (pixels: Pixels, sigma: number) => void;

function blurClamped(pixels: Pixels, sigma: number | [x: number, y: number]): void {
  blurPixels(pixels, { sigma, edge: 'clamp', output: pixels.data });
}

/** Blurs the stored colours, also those of transparent pixels, and leaves alpha as it is. */
export const blurRgb: BlurInPlace = (pixels, sigma) => {
  if (isOpaque(pixels)) return blurClamped(pixels, sigma);
  const planes = splitPlanes(pixels);
  blurClamped(planes.color, sigma);
  joinPlanes(planes, pixels);
};

/**
 * StackBlur does not premultiply, yet it divides the colour by alpha after each axis. That brightens translucent
 * pixels. It is not the exact blur, but a program that changes its import has to keep its look.
 */
export const blurRgba: BlurInPlace = (pixels, sigma) => {
  if (isOpaque(pixels)) return blurClamped(pixels, sigma);
  const planes = splitPlanes(pixels);
  const blurAxis = (sigmaX: number, sigmaY: number): void => {
    blurClamped(planes.color, [sigmaX, sigmaY]);
    blurClamped(planes.alpha, [sigmaX, sigmaY]);
    divideByAlpha(planes);
  };
  blurAxis(sigma, 0);
  blurAxis(0, sigma);
  joinPlanes(planes, pixels);
};
